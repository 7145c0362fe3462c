import { DocxPackage } from "../../../src/docx/package/docx-package";
import { letterToAttach } from "../../../src/features/mail/attached-letter";
import { buildDocx, showDocx } from "../../support/markup";
import { DRAFT } from "../clean/documents";
import { buildTemplate, partText } from "../merge/support";
import { messagesOf } from "./support";

function everything(bytes) {
  const docx = DocxPackage.open(bytes);
  return docx.names().map((name) => name + partText(docx, name));
}

test.each([
  [['a<comment text="secret">b</comment>'], ["ab"], /^Comments/],
  [["a<del>secret</del><ins>b</ins>"], ["ab"], /tracked changes/],
  [['<p mark="del">a</p>', "b"], ["ab"], /tracked changes/],
  [["a<del><note>secret</note><img/></del>"], ["a"], /tracked changes/],
  [['a<hidden>secret<img/><link href="https://example.org/secret">b</link></hidden>'], ["a"], /^Hidden/],
  [['a<hidden><field code="AUTHOR secret">b</field></hidden>'], ["a"], /^Hidden/],
  [['<field code="PAGE">1<hidden>secret</hidden></field>'], ['<field code="PAGE">1</field>'], /^Hidden/],
  [["<box>a<hidden>secret</hidden></box>"], ["<box>a</box>"], /^Hidden/],
])("%j", (lines, expected, note) => {
  const notes = new Set<string>();
  const bytes = letterToAttach(buildDocx(lines), notes);
  expect([showDocx(bytes), [...notes]]).toEqual([expected, [expect.stringMatching(note)]]);
  expect(everything(bytes).filter((text) => /secret|media\//.test(text))).toEqual([]);
});

test("a letter with none of these is attached as it is", () => {
  const bytes = buildDocx(["a<note>b</note><img/>"]);
  expect(letterToAttach(bytes, new Set())).toBe(bytes);
});

test("the template's author, description and variables do not go out", () => {
  expect(everything(letterToAttach(DRAFT, new Set())).join()).not.toMatch(/Varga|Orsted|4471/);
});

test("hidden fields act, but neither their values nor a header's hidden text go out", () => {
  const lines = ['<hidden>{SKIPIF «Risk» = ""}{SET Rate 5}«Risk»</hidden>Rate {REF Rate}<note>Fixed</note><img/>'];
  const template = buildTemplate(lines, { header: ["Top<hidden>secret</hidden>"] });
  const rows = ["Mail,Risk", "a@example.org,secret", "b@example.org,"];
  const { messages } = messagesOf(rows, { attachLetter: true }, {}, template as any);
  const letters = messages.map(({ letter }) => letter!.read());
  expect(letters.map((bytes) => showDocx(bytes))).toEqual([["Rate 5<note>Fixed</note><img/>", "header: Top"]]);
  expect(everything(letters[0]).join()).toMatch(/^(?![^]*secret)(?=[^]*Top)[^]*media\//);
  expect(JSON.stringify(messages[0].body)).not.toContain("secret");
});
