import { highlightNamed } from "../../core/document/colors";
import { NO_HIGHLIGHT } from "../../core/edits";
import { InputError } from "../../core/errors";
import type { CharacterFormat } from "../../core/snapshot";
import { isFilled, sampleRows, type TextRow } from "../csv/delimited";
import { cite } from "../warnings";
import { labelledColumns } from "./header";

/** What a row of a replace list looks for, or gives to what it finds. */
export interface Formatting {
  format: CharacterFormat;
  /** A paragraph or character style's name, as typed. */
  style?: string;
}

/** As a sought `highlight`, any colour. */
export const ANY_HIGHLIGHT = "any";

const COLUMNS = ["format", "style", "find format", "find style"] as const;
const SWITCHES = new Map<string, keyof CharacterFormat>([
  ["bold", "bold"],
  ["italic", "italic"],
  ["italics", "italic"],
  ["underline", "underline"],
  ["underlined", "underline"],
  ["small capitals", "smallCaps"],
  ["small caps", "smallCaps"],
  ["superscript", "superscript"],
  ["subscript", "subscript"],
]);

/** The header of a replace list that names columns for formatting. */
export interface FormatHeader {
  separator: string;
  line: number;
  /** The columns of the text to find and of its replacement, which a list that only formats may lack. */
  find: number;
  replace?: number;
  names: string[];
}

export function findFormatHeader(text: string, separators: readonly string[]): FormatHeader | undefined {
  for (const separator of separators) {
    // Only a title may stand above it.
    const row = sampleRows(text, separator, 5).find(({ cells }) => cells.filter(isFilled).length > 1);
    const names = row?.cells.map((cell) => plain(cell).replace(/^replace (?=format$|style$)/, "")) ?? [];
    const [find = names.indexOf("find"), replace] = (row && labelledColumns(row.cells, "replace")) ?? [];
    const hasFormatting = COLUMNS.some((name) => names.includes(name));
    if (hasFormatting && find >= 0) return { separator, line: row!.line, find, replace, names };
  }
  return undefined;
}

export function readFormatColumns(
  { cells, line }: TextRow,
  { names, separator }: FormatHeader,
): { sought?: Formatting; given?: Formatting } {
  const refuse = (text: string, why: string): never => {
    throw new InputError(`${cite(text)} on line ${line} cannot be used: ${why}.`, { option: "list" });
  };
  if (cells.slice(names.length).some(isFilled)) {
    const advice = `Put quotation marks around a cell that holds a "${separator}"`;
    refuse(cells.join(separator), `it has more cells than the header. ${advice}`);
  }
  const [format, style, findFormat, findStyle] = COLUMNS.map((name) => cells[names.indexOf(name)]?.trim() || undefined);
  return {
    sought:
      (findFormat ?? findStyle)
        ? { format: readFormat(findFormat, ANY_HIGHLIGHT, refuse), style: findStyle }
        : undefined,
    given: (format ?? style) ? { format: readFormat(format, "yellow", refuse), style } : undefined,
  };
}

/** "no bold, italic". `highlight` stands for one whose colour is not named. */
function readFormat(cell = "", highlight: string, refuse: (text: string, why: string) => never): CharacterFormat {
  const format: Record<string, boolean | string> = {};
  for (const item of cell.split(/[,;+]| and /i).filter(isFilled)) {
    const [, no, name = ""] = /^(not? )?(.*)$/.exec(plain(item))!;
    const [isHighlight, before, after] = /^(.*?) ?highlight(?:ed)? ?(.*)$/.exec(name) ?? [];
    const color = before || after;
    const key = isHighlight ? "highlight" : SWITCHES.get(name);
    const value = !isHighlight ? !no : color ? !no && highlightNamed(color) : no ? NO_HIGHLIGHT : highlight;
    if (!key || (isHighlight && !value)) {
      const known = "bold, italic, underline, small capitals, superscript, subscript and highlight";
      return refuse(item.trim(), `the formats are ${known}, each also with "no", and commas between them`);
    }
    if ((format[key] ?? value) !== value) refuse(cell, "it contradicts itself");
    format[key] = value!;
  }
  return format.superscript && format.subscript ? refuse(cell, "it contradicts itself") : format;
}

function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
}
