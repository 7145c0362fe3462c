import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { InputError } from "../../src/core/errors";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { packEntry, readZip, writeZip } from "../../src/docx/package/zip";
import { fix } from "../../src/library";
import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { runs } from "../support/runs";
import { withPart } from "../support/with-part";

const MAIN = "word/document.xml";
const good = buildDocx(
  [
    'Fee = a <b>price</b><note>[[n]]</note> <field code="REF a">Fee</field>',
    "",
    '<table><tr><td><ins>[[a  key]]</ins></td><td><control tag="t">"Fee"</control><box>key\v\v</box></td></tr></table>',
    '<comment text="c">key</comment> <bookmark name="a"><link href="x:y">Fee</link></bookmark><del>d</del> Fee ',
  ],
  { header: ["[[h]]"], settings: "<w:zoom/>" },
);
const everything = ticked({
  tags: {},
  whitespace: {},
  typography: {},
  terms: {},
  keywords: { list: "key", comment: "c", bold: true },
  blankLines: {},
});
const compoundFile = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);
const withMain = (change) => withPart(good, MAIN, change);
const claiming = (size) => writeZip(readZip(good).map((entry) => (entry.name === MAIN ? { ...entry, size } : entry)));

test.each([
  ["an empty file", new Uint8Array(), /empty/],
  ["an old .doc", compoundFile("WordDocument"), /old \.doc/],
  ["an encrypted document", compoundFile("EncryptedPackage"), /encrypted with a password/],
  ["RTF", strToU8("{\\rtf1 a}"), /RTF/],
  ["a PDF", strToU8("%PDF-1.7"), /PDF/],
  ["a truncated file", good.slice(0, -40), /truncated/],
  ["another zip", zipSync({ "a.txt": strToU8("a") }), /no Word document/],
  ["a workbook", withPart(good, "_rels/.rels", (xml) => xml.replace(MAIN, "xl/workbook.xml")), /Excel/],
  ["a part that is there twice", writeZip([...readZip(good), packEntry(MAIN.toUpperCase(), strToU8("<a/>"))]), /twice/],
  ["broken XML", withMain((xml) => xml.replace("</w:r>", "")), /document\.xml cannot be read/],
  ["a DTD", withMain((xml) => xml.replace("<w:document", '<!DOCTYPE a [<!ENTITY e "e">]>$&')), /DTD/],
  ["an entity", withMain((xml) => xml.replace("price", "&e;")), /undefined entity/],
  ["deep nesting", withMain((xml) => xml.replace("<w:body>", `$&${"<w:sdt>".repeat(600)}`)), /depth.*limit of 500/],
  ["a part larger than it claims", claiming(10), /cannot be unpacked/],
  ["a huge part", claiming(300 * 2 ** 20), /document\.xml is over the limit of 200 MB/],
  ["a huge total", claiming(2 ** 31), /unzipped size is over the limit/],
  [
    "too many parts",
    writeZip(Array.from({ length: 20_001 }, (_, index) => packEntry(`${index}`, new Uint8Array(), false))),
    /number of parts/,
  ],
])("%s is refused by name", async (_, bytes, message) => {
  await expect(fix(bytes, everything)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

async function survives(bytes, track = false) {
  try {
    expect(readZip((await fix(bytes, { ...everything, track })).bytes).length).toBeGreaterThan(0);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test("changed bytes give a result or a named error", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(good.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      (changes) => {
        const bytes = good.slice();
        for (const [index, value] of changes) bytes[index] = value;
        return survives(bytes);
      },
    ),
    { seed: 11, numRuns: 200 },
  ));

test("elements that are renamed, moved, doubled or dropped give a result or a named error", () => {
  const change = fc.record({ how: fc.nat(4), one: fc.nat(), other: fc.nat() });
  const part = fc.oneof(
    { weight: 4, arbitrary: fc.constant(MAIN) },
    { weight: 1, arbitrary: fc.constantFrom(...Object.keys(unzipSync(good))) },
  );
  return fc.assert(
    fc.asyncProperty(part, fc.array(change, { minLength: 1, maxLength: 6 }), fc.boolean(), (name, changes, track) => {
      const docx = DocxPackage.open(good);
      for (const { how, one, other } of changes) {
        const nodes = docx.edit(name).descendants();
        if (nodes.length === 0) break;
        const [node, second] = [nodes[one % nodes.length], nodes[other % nodes.length]];
        if (how === 0) node.name = second.name;
        if (how === 1) node.append(second.clone());
        if (how === 2) node.replaceWith(...node.children);
        if (how === 3) node.remove();
        if (how === 4) node.attributeSource = second.attributeSource;
      }
      return survives(docx.save(), track);
    }),
    { seed: 12, numRuns: runs(120) },
  );
});
