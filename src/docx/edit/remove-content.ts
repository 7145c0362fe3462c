import { isWhole, pairRanges } from "../model/marks";
import { kindOf } from "../model/vocabulary";
import { childrenOf } from "../model/walk";
import type { XmlElement } from "../xml/element";

// Takes text, rows and controls out of a story for good, and leaves what is around them well-formed.

/** What has no meaning once it is empty. An empty field or equation would even show something new. */
const GOES_WHEN_EMPTY = /^(w:(r|hyperlink|ins|del|moveTo|moveFrom|smartTag|dir|bdo|fldSimple)|m:oMath(Para)?)$/;

/** A bookmark or comment that reaches beyond the node keeps both its ends. */
export function removeContent(node: XmlElement): void {
  const { parent } = node;
  const cut = pairRanges(node.descendants()).filter((range) => !isWhole(range) && range.kind !== "revision");
  node.replaceWith(...(parent?.name === "w:r" ? [] : cut.map(({ start, end }) => (start ?? end)!)));
  const isEmpty = parent?.elements().every((each) => kindOf(each) === "properties" || each.name === "m:oMathParaPr");
  if (isEmpty && GOES_WHEN_EMPTY.test(parent!.name)) removeContent(parent!);
}

/** Leaves only what a content control or custom XML element holds. */
export function unwrapControl(control: XmlElement): void {
  const content = control.child("w:sdtContent") ?? control;
  control.replaceWith(...content.elements().filter((node) => kindOf(node) !== "properties"));
}

/** Removes a row or cell, and the row, table or control that this leaves with none. */
export function removeTablePart(part: XmlElement): void {
  const { parent } = part;
  if (part.name === "w:tr") handOnMergedCells(part);
  removeContent(part);
  const holder = parent?.name === "w:sdtContent" ? parent.parent : parent;
  if (!parent || !holder || !/^w:(tr|tbl|sdt)$/.test(holder.name)) return;
  if (childrenOf(parent, "cell", "row", "table", "paragraph").length === 0) removeTablePart(holder);
}

/** A cell that is merged downwards from this row then starts in the next, and does not join the one above. */
function handOnMergedCells(row: XmlElement): void {
  const starts = [...mergesOf(row)].filter(([, merge]) => merge.get("w:val") === "restart");
  const table = row.ancestor("w:tbl");
  if (starts.length === 0 || !table) return;
  const rows = childrenOf(table, "row");
  const next = rows[rows.indexOf(row) + 1];
  const below = next && mergesOf(next);
  for (const [column] of starts) below?.get(column)?.set("w:val", "restart");
}

/** The `w:vMerge` of each cell that has one, by the grid column in which the cell starts. */
function mergesOf(row: XmlElement): Map<number, XmlElement> {
  const merges = new Map<number, XmlElement>();
  let column = Number(row.child("w:trPr")?.value("w:gridBefore") ?? 0);
  for (const cell of childrenOf(row, "cell")) {
    const merge = cell.child("w:tcPr")?.child("w:vMerge");
    if (merge) merges.set(column, merge);
    column += Number(cell.child("w:tcPr")?.value("w:gridSpan") ?? 1);
  }
  return merges;
}
