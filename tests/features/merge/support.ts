import { runNow } from "../../../src/core/progress";
import { parsePastedCells } from "../../../src/data/tables/table";
import { textElement } from "../../../src/docx/model/run-content";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { element } from "../../../src/docx/xml/element";
import { Merge, Template } from "../../../src/features/merge";
import { buildDocx, type Extras, showDocx } from "../../support/markup";

/** Like `buildDocx`, but braces and «names» become real fields, and | starts a field's old result. */
export function buildTemplate(lines: string[], extras?: Extras): Uint8Array {
  const docx = DocxPackage.open(buildDocx(lines, extras));
  for (const name of docx.names().filter((each) => /^word\/\w+\.xml$/.test(each))) {
    const inResult: boolean[] = [];
    for (const node of docx.edit(name).descendants("w:t")) {
      const character = (type) => element("w:fldChar", { "w:fldCharType": type });
      const convert = (part) => {
        if (part === "{") return (inResult.push(false), character("begin"));
        if (part === "}") return (inResult.pop(), character("end"));
        if (part === "|") return ((inResult[inResult.length - 1] = true), character("separate"));
        return textElement(part, inResult.includes(false) ? "w:instrText" : "w:t");
      };
      const text = node.text().replace(/«([^»]+)»/g, "{ MERGEFIELD $1 |old}");
      node.replaceWith(
        ...text
          .split(/([{|}])/)
          .filter(Boolean)
          .map(convert),
      );
    }
  }
  return docx.save();
}

/** `rows` are tab-separated or comma-separated lines, the column names first. */
export function mergeOf(template: string[] | Uint8Array, rows: string[], options = {}): Merge {
  const opened = runNow(Template.open(Array.isArray(template) ? buildTemplate(template) : template));
  const table = parsePastedCells(rows.join("\n"), { locale: "en-US", headerRow: 1 });
  return new Merge(opened, table, { locale: "en-US", ...options });
}

/** Each file, as the lines of `showDocx`. */
export function merged(template: string[] | Uint8Array, rows: string[], options = {}): string[][] {
  return [...mergeOf(template, rows, options).files()].map(({ bytes }) => showDocx(bytes));
}

export function combined(template: string[] | Uint8Array, rows: string[], options = {}): DocxPackage {
  return DocxPackage.open(runNow(mergeOf(template, rows, options).combined()));
}

export const partText = (docx: DocxPackage, name = docx.main) => new TextDecoder().decode(docx.bytes(name));

/** "a;b" is a row of two cells. */
export const table = (...rows: string[]) =>
  `<table>${rows.map((row) => `<tr><td>${row.split(";").join("</td><td>")}</td></tr>`).join("")}</table>`;

export const attributeOf = (docx: DocxPackage, name: string, attribute: string, part = docx.main) =>
  docx
    .xml(part)
    .descendants(name)
    .map((node) => node.get(attribute));
