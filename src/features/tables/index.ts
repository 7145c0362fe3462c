import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { NO_BREAK_HYPHEN, SOFT_HYPHEN } from "../../core/snapshot";
import { writeCsv } from "../../data/csv/write";
import { localeFacts } from "../../data/values/locale";
import { EditableDocument } from "../../docx/edit/editable-document";
import { showsPlaceholder } from "../../docx/model/controls";
import { toggle } from "../../docx/model/formatting";
import { textIn } from "../../docx/model/plain-text";
import { isDeleted, isDeletedRow, rangeOver } from "../../docx/model/range";
import { StyleSheet } from "../../docx/model/styles";
import { childrenOf, containersIn } from "../../docx/model/walk";
import type { XmlElement } from "../../docx/xml/element";

/** Word's own limit; a file that claims more would only fill the memory with empty cells. */
const WIDEST_SPAN = 63;

export interface DocumentTable {
  /** From 1, in document order: the body's, then those of headers, notes and text boxes. */
  number: number;
  where: string;
  /** Every row is as wide as the widest. A merged cell's text is in its first position. */
  rows: string[][];
}

/** A table within a cell is a table of its own, and its text is in that cell too. */
export function* readTables(bytes: Uint8Array): Steps<DocumentTable[]> {
  const document = yield* EditableDocument.open(bytes);
  const styles = new StyleSheet(document.docx.relatedXml("styles"));
  const isUnprinted = (run: XmlElement): boolean => {
    const control = run.ancestor("w:sdt");
    const hidden = styles.runProperty(run.child("w:rPr"), run.ancestor("w:p"), "w:vanish");
    return toggle(hidden?.parent, "w:vanish") === true || (control !== undefined && showsPlaceholder(control));
  };
  const textOf = (cell: XmlElement): string => {
    let text = "";
    const paragraphs: XmlElement[] = [];
    const takeParagraphs = (): string => textIn(rangeOver(paragraphs.splice(0)), isUnprinted);
    for (const block of childrenOf(cell, "paragraph", "table")) {
      if (block.name === "w:p") paragraphs.push(block);
      else
        text +=
          takeParagraphs() +
          rowsOf(block)
            .map((row) => `${row.filter(Boolean).join("\t")}\n`)
            .join("");
    }
    return forSpreadsheet(text + takeParagraphs());
  };
  const known = new Map<XmlElement, string[][]>();
  const rowsOf = (table: XmlElement): string[][] => {
    if (!known.has(table)) known.set(table, gridOf(table, textOf));
    return known.get(table)!;
  };

  const tables: DocumentTable[] = [];
  for (const story of document.snapshot.stories) {
    for (const node of containersIn(document.rootOf(story), "table")) {
      if (isDeleted(node) || rowsOf(node).length === 0) continue;
      const cell = node.ancestor("w:tc");
      const where = cell && document.storyOf(cell) === story ? `${story.label}, in a table` : story.label;
      tables.push({ number: tables.length + 1, where, rows: rowsOf(node) });
      yield;
    }
  }
  return tables;
}

export function tableNumbered(tables: readonly DocumentTable[], number: number): DocumentTable {
  const table = tables[number - 1];
  if (!table)
    throw new InputError(`There is no table ${number}: the document has ${tables.length}.`, { option: "table" });
  return table;
}

/** Excel expects semicolons where the decimal mark is a comma. */
export function separatorFor(locale: string): string {
  return localeFacts(locale).decimal === "," ? ";" : ",";
}

export function tableFile(
  { number, rows }: DocumentTable,
  stem: string,
  separator: string,
): { name: string; bytes: Uint8Array } {
  return { name: `${stem} table ${number}.csv`, bytes: writeCsv(rows, { separator }) };
}

export function describeTable({ number, where, rows }: DocumentTable): string {
  const start = rows.flat().filter(Boolean).slice(0, 3).join(", ").replace(/\s+/g, " ").slice(0, 50);
  return `${number}. ${start || "(empty)"} (${rows.length} × ${rows[0]!.length}${where === "Body" ? "" : `, ${where}`})`;
}

function gridOf(table: XmlElement, textOf: (cell: XmlElement) => string): string[][] {
  const blanks = (count: string | undefined, less = 0): string[] =>
    Array<string>(Math.max(0, Math.min(WIDEST_SPAN, Math.floor(Number(count)) || 0) - less)).fill("");
  const rows = childrenOf(table, "row")
    .filter((row) => !isDeletedRow(row))
    .map((row) => [
      ...blanks(row.child("w:trPr")?.value("w:gridBefore")),
      ...childrenOf(row, "cell").flatMap((cell) => {
        const properties = cell.child("w:tcPr");
        const continues = ["w:vMerge", "w:hMerge"].some(
          (name) => properties?.child(name) && properties.value(name) !== "restart",
        );
        return [continues ? "" : textOf(cell), ...blanks(properties?.value("w:gridSpan"), 1)];
      }),
    ]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => row.concat(Array<string>(width - row.length).fill("")));
}

/** With a plain hyphen, which Excel can read as a minus. */
function forSpreadsheet(text: string): string {
  return text.replaceAll(SOFT_HYPHEN, "").replaceAll(NO_BREAK_HYPHEN, "-").replaceAll("\r", "\n").trim();
}
