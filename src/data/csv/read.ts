import { tally } from "../../core/helpers/collections";
import { enforceLimit } from "../../core/limits";
import type { TableSource } from "../tables/build-table";
import { type SourceRow, textCell } from "../tables/cell";
import { LineWarnings } from "../warnings";
import { isFilled, prepareText, sampleRows, splitRows, type TextRow } from "./delimited";

/** In order of preference: a comma is the likeliest to be part of the text. */
const SEPARATORS = ["\t", ";", ",", "|"];

/** Splits delimited text at `known`, or at the separator that it declares or seems to have. */
export function readDelimited(source: string, name: string, known?: string): TableSource {
  const { text, declared } = prepareText(source);
  const separator = declared ?? known ?? chooseSeparator(text);
  const notes = new LineWarnings();
  const rows: SourceRow[] = [];
  let cellCount = 0;
  for (const { line, cells, strayQuote } of splitRows(text, separator)) {
    if (!cells.some(isFilled)) continue;
    if (strayQuote) notes.add(line, "a quotation mark is not closed, and was read as text.");
    // Exporters write ="00123" to make Excel keep the zeros.
    rows.push({
      line,
      cells: cells.map((cell) => textCell(cell[0] === "=" ? cell.replace(/^="([^"]*)"$/, "$1") : cell)),
    });
    enforceLimit("dataCells", (cellCount += cells.length), "The number of cells");
    enforceLimit("records", rows.length - 30, "The number of records");
  }
  rejoinTitle(rows, separator);
  return { name, rows, warnings: notes.list(), separator };
}

/** A typed title such as `Members, by town` is one cell: the rows below have no space after their separators. */
function rejoinTitle([first, next]: SourceRow[], separator: string): void {
  const isProse = ({ cells }: SourceRow): boolean => cells.slice(1).every(({ text }) => text.startsWith(" "));
  if (!first || !next || next.cells.length <= first.cells.length || !isProse(first) || isProse(next)) return;
  first.cells = [textCell(first.cells.map(({ text }) => text).join(separator))];
}

/** The separator that gives the most rows the same width. A tab also serves a file of one column. */
function chooseSeparator(text: string): string {
  let best = { separator: "\t", score: 0 };
  for (const separator of SEPARATORS) {
    const rows = sampleRows(text, separator, 100);
    const split = rows.filter(({ cells, strayQuote }) => cells.length > 1 && !strayQuote);
    const [first] = split;
    if (!first || (separator !== "\t" && isOneColumn(rows, split, separator))) continue;
    const widths = tally(split, ({ cells }) => cells.length);
    const agreeing = Math.max(...widths.values());
    const prose = split.filter(({ cells }) => separator !== "\t" && /^ \S/.test(cells[1]!)).length;
    const score = (agreeing + split.length - prose / 2) / rows.length + Math.min(first.cells.length, 20) / 1000;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

/** Whether the separator is only part of some values, as in `Lee, Ann` or `12,5` under a header that has none. */
function isOneColumn(rows: TextRow[], split: TextRow[], separator: string): boolean {
  const { cells, line, quoted } = split[0]!;
  const below = rows.length - rows.indexOf(split[0]!);
  if (below === rows.length || quoted) return false;
  const isProse = /^\s/.test(cells[1]!) && line === rows[rows.length - below - 1]!.line + 1;
  return isProse || split.length * 2 <= below || /^\D{0,2}[\d\s.,]+\D{0,2}$/.test(cells.join(separator));
}
