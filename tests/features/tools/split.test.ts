import { strFromU8, unzipSync } from "fflate";
import { runNow } from "../../../src/core/progress";
import { parsePastedCells } from "../../../src/data/tables/table";
import { Merge, Template } from "../../../src/features/merge";
import { splitDocument } from "../../../src/features/split";
import { buildDocx, showDocx } from "../../support/markup";
import { withPart } from "../../support/with-part";
import { adding, character, code, control, end, p, partText, rawDocx, run, start } from "../fill/documents";

const split = (bytes: Uint8Array, rule) =>
  runNow(splitDocument(bytes, rule)).parts.map((part) => ({ name: part.name, bytes: part.bytes() }));
const everything = (bytes: Uint8Array) =>
  Object.entries(unzipSync(bytes))
    .map(([name, content]) => name + strFromU8(content))
    .join("");
const h = (level: number, text: string) => `<p style="heading ${level}">${text}</p>`;
const last = (text: string) => `<p section="nextPage">${text}</p>`;
const name = '<field code="MERGEFIELD Name">n</field>';

test.each([
  [1, [`Dear ${name}<note>About ${name}</note>`, `<table><tr><td>${name}</td></tr></table>`, ""]],
  [2, [last(`Cover for ${name}`), `<comment text="c">Text</comment> for ${name}`]],
])("splitting a combined merge every %i sections gives the text of separate files", (sections, lines) => {
  const template = runNow(Template.open(buildDocx(lines, { header: [`For ${name}`], footer: ["Same"] })));
  const merge = () =>
    new Merge(template, parsePastedCells("Name\tId\nAnn\t1\nBo\t2\nCy\t3", { locale: "en" }), { locale: "en" });
  const text = ({ bytes }) =>
    showDocx(bytes).flatMap((line) => (/^(header|footer): $/.test(line) ? [] : line.replace(/ section="\w+"/, "")));
  expect(split(runNow(merge().combined()), { sections }).map(text)).toEqual([...merge().files({})].map(text));
});

test.each([
  [["Front", h(1, "One"), h(2, "Sub"), h(1, ""), h(1, "Two")], { headingLevel: 1 }, ["Front", "One", "Two"]],
  [["", h(1, "One"), h(2, "Sub")], { headingLevel: 2 }, ["One", "Sub"]],
  [[last("a"), last("b"), last("c"), ""], { sections: 2 }, ["a", "c"]],
  [
    [last("../a:b"), last("CON"), last("con"), last("<img/>"), `${"word ".repeat(30)}`],
    { sections: 1 },
    ["___a_b", "_CON", "_con (2)", "Part 4", "word ".repeat(12).trim()],
  ],
  [[`<block-control tag="t">${h(1, "One")}${h(1, "Two")}</block-control>`], { headingLevel: 1 }, ["One", "Two"]],
])("names %#", (lines, rule, names) => {
  expect(split(buildDocx(lines), rule).map((part) => part.name)).toEqual(names.map((stem) => `${stem}.docx`));
});

test.each([
  [[last("a"), h(1, "b"), h(1, "c")], { sections: 1 }],
  [[h(1, "a"), h(1, "b")], { headingLevel: 1 }],
  [[h(1, "a"), h(1, "b"), last("c"), ""], { headingLevel: 1 }],
  [["Cover", h(1, "Title"), h(2, "a"), h(2, "b")], { headingLevel: 2 }],
  [["Cover", h(2, "a")], { headingLevel: 2 }],
])("without a rule, %j is split by %j", (lines, rule) => {
  expect(runNow(splitDocument(buildDocx(lines))).rule).toEqual(rule);
});

test("a part holds nothing of another", () => {
  const secret =
    '<comment text="SECRET">SECRET</comment><note>SECRET</note><endnote>SECRET</endnote><link href="https://SECRET.example">l</link><img/>';
  const own = '<comment text="mine">Two</comment><note>my note</note>';
  const thumbnail = {
    source: "",
    type: "http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail",
  };
  const withThumbnail = adding(
    buildDocx([h(1, "One"), secret, "<pagebreak/>", h(1, own)], { header: ["Head"] }),
    "docProps/thumbnail.jpeg",
    "SECRET",
    thumbnail,
  );
  const original = adding(
    withThumbnail,
    "docProps/app.xml",
    "<Properties><TitlesOfParts>SECRET</TitlesOfParts></Properties>",
    { source: "", type: "extended-properties" },
  );
  const [first, second] = split(original, { headingLevel: 1 });
  expect(showDocx(first.bytes)).toEqual([h(1, "One"), secret, "", "header: Head"]);
  expect(showDocx(second.bytes)).toEqual([h(1, own), "header: Head"]);
  expect(everything(second.bytes)).not.toMatch(/SECRET|dot\.gif|thumbnail/);
  expect(everything(first.bytes)).toContain("word/media/dot.gifGIF");
  expect(unzipSync(second.bytes)["word/styles.xml"]).toEqual(unzipSync(original)["word/styles.xml"]);
});

test("a section keeps the header that it inherited", () => {
  const original = withPart(buildDocx([last("a"), "b"], { header: ["Head"] }), "word/document.xml", (xml) => {
    const [reference] = /<w:headerReference[^>]*>/.exec(xml)!;
    return xml.replace(reference, "").replace("<w:sectPr>", `$&${reference}`);
  });
  expect(split(original, { sections: 1 }).map(({ bytes }) => showDocx(bytes))).toEqual([
    ["a", "header: Head"],
    ["b", "header: Head"],
  ]);
});

const ownHeader = (bytes: Uint8Array, text: string) =>
  adding(bytes, `word/${text}.xml`, `<w:hdr ${/xmlns:w="[^"]*"/.exec(partText(bytes))}>${p(run(text))}</w:hdr>`, {
    type: "header",
  });
const reference = (text: string, type = "default") => `<w:headerReference w:type="${type}" r:id="word${text}xml"/>`;
const heading = (text: string) => p('<w:pPr><w:outlineLvl w:val="0"/></w:pPr>', run(text));
const withSection = (body: string, section: string) =>
  withPart(rawDocx(body), "word/document.xml", (xml) =>
    xml.replace(/<w:sectPr(?!.*<w:sectPr).*<\/w:body>/, `<w:sectPr>${section}</w:sectPr></w:body>`),
  );

test.each([
  [
    "the blank start of the next section",
    heading("a") + p(`<w:pPr><w:sectPr>${reference("ONE")}</w:sectPr></w:pPr>`) + p() + heading("b"),
    reference("TWO"),
    [["ONE"], ["TWO"]],
  ],
  [
    "a cut within a section that has a first page",
    heading("a") + heading("b"),
    `${reference("ONE", "first")}${reference("TWO")}<w:titlePg/>`,
    [["ONE", "TWO"], ["TWO"]],
  ],
])("%s brings no header of another part", (_, body, section, expected) => {
  const parts = split(["ONE", "TWO"].reduce(ownHeader, withSection(body, section)), { headingLevel: 1 });
  expect(parts.map(({ bytes }) => ["ONE", "TWO"].filter((text) => everything(bytes).includes(text)))).toEqual(expected);
});

test("the page breaks around a part go, and those within it stay", () => {
  const lines = [h(1, "One"), "a<pagebreak/>b<pagebreak/> ", "<pagebreak/>", h(1, "<pagebreak/>Two:")];
  expect(split(buildDocx(lines), { headingLevel: 1 }).map(({ name, bytes }) => [name, showDocx(bytes)])).toEqual([
    ["One.docx", [h(1, "One"), "a<pagebreak/>b ", ""]],
    ["Two.docx", [h(1, "Two:")]],
  ]);
});

test("the stored text of a bound control goes only to the parts that show it", () => {
  const bound = (step: string) => p(control(step, `<w:dataBinding w:xpath="/pay/${step}"/>`, run("x")));
  const body = heading("a") + bound("low") + bound("@year") + heading("b") + bound("high") + bound("@year");
  const stored = (low: string, high: string) => `<pay year="2030">${low}${high}<unbound>3</unbound></pay>`;
  const original = adding(rawDocx(body), "customXml/item1.xml", stored("<low>1</low>", "<high>2</high>"), {
    type: "customXml",
  });
  expect(split(original, { headingLevel: 1 }).map(({ bytes }) => partText(bytes, "customXml/item1.xml"))).toEqual([
    expect.stringContaining(stored("<low>1</low>", "<high/>")),
    expect.stringContaining(stored("<low/>", "<high>2</high>")),
  ]);
});

test("no field is cut in two, and no bookmark is left with one end", () => {
  const ending = "<w:pPr><w:sectPr/></w:pPr>";
  const body =
    p(ending, run("a"), character("begin"), code("INDEX"), character("separate")) +
    p(ending, start(1, "A"), character("end")) +
    p(run("b"), end(1));
  const parts = split(rawDocx(body), { sections: 1 }).map(({ bytes }) => partText(bytes));
  expect(parts.map((xml) => xml.match(/<w:(fldChar|bookmark)/g)?.length)).toEqual([3, undefined]);
});

test.each([
  [undefined, /no section break or heading/],
  [{ sections: 1 }, /only one section/],
  [{ headingLevel: 1 }, /no heading/],
  [{ sections: 0 }, /whole number/],
  [{ headingLevel: 10 }, /1 to 9/],
])("%j is refused", (rule, message) => {
  expect(() => split(buildDocx(["a", "b"]), rule)).toThrow(message);
});
