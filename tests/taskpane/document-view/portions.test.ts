import { runNow } from "../../../src/core/progress";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { cutIntoPortions } from "../../../src/taskpane/document-view/portions";
import { buildDocx } from "../../support/markup";

const TEXTS = Array.from({ length: 100 }, (_, index) => `${index} ${"word ".repeat(400)}`);

function bodiesOf(lines) {
  const portions = runNow(cutIntoPortions(DocxPackage.open(buildDocx(lines))));
  return Array.from({ length: portions.count }, (_, index) => {
    const docx = DocxPackage.open(portions.bytesOf(index));
    return docx.xml(docx.main).child("w:body");
  });
}

test.each([
  ["paragraphs", TEXTS],
  ["one table", [`<table>${TEXTS.map((text) => `<tr><td>${text}</td></tr>`).join("")}</table>`]],
  [
    "one content control",
    [`<block-control tag="all">${TEXTS.map((text) => `<p>${text}</p>`).join("")}</block-control>`],
  ],
])("a long document of %s is cut with nothing lost or repeated", (_, lines) => {
  const bodies = bodiesOf(lines);
  expect(bodies).toHaveLength(3);
  expect(bodies.flatMap((body) => body.descendants("w:p").map((paragraph) => paragraph.text()))).toEqual(TEXTS);
});

test("a portion is laid out like the section that it is in", () => {
  const bodies = bodiesOf([...TEXTS, '<p section="oddPage">End of the first section</p>', "The second"]);
  expect(bodies.map((body) => body.child("w:sectPr").value("w:type"))).toEqual(["oddPage", "oddPage", undefined]);
});

test("an empty document is one empty portion", () => {
  expect(bodiesOf([]).map((body) => body.text())).toEqual([""]);
});
