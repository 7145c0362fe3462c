import { InputError } from "../../../core/errors";
import type { Cell } from "../../../data/tables/cell";
import { columnFinder, requireColumn } from "../../../data/tables/columns";
import { escapeArgument, mergeField } from "../../../fields/notation";
import { type Field, type Piece, textPiece } from "../../../fields/pieces";
import { addressColumnNames } from "../address-names";

// What a label says is written like a file's name or a subject: "{First} {Last}", a line at a time.

/** A line's fixed text, and the columns between. */
export type Line = (string | { column: number })[];

const COLUMN = /\{\{?([^{}]+)\}\}?/;
const SEPARATOR = /^[\s,;/|·–-]+$/;

/** The lines of an address, from the columns that have the usual names, in the order of the locale's country. */
export function addressLines(columns: readonly string[], locale: string): string[] {
  const find = columnFinder(columns);
  const field = (role: string): string | undefined => {
    const index = addressColumnNames(role, new Map())
      .map(find)
      .find((each) => each !== undefined);
    return index === undefined ? undefined : `{${columns[index]}}`;
  };
  const line = (...roles: string[]): string => roles.map(field).filter(Boolean).join(" ");
  const { language, region } = new Intl.Locale(locale).maximize();
  const town =
    region === "GB" || region === "IE"
      ? [line("City"), line("State"), line("Postal Code")]
      : language === "en" || region === "US" || region === "CA"
        ? [[line("City"), line("State", "Postal Code")].filter(Boolean).join(field("State") ? ", " : " ")]
        : [line("Postal Code", "City", "State")];
  return [
    line("Courtesy Title", "First Name", "Last Name", "Suffix"),
    line("Company"),
    line("Address 1", "Hausnummer"),
    line("Address 2"),
    line("Address 3"),
    ...town,
    line("Country or Region"),
  ].filter(Boolean);
}

export function readLines(lines: readonly string[], columns: readonly string[]): Line[] {
  const text = lines.join("\n").trim();
  if (text === "") throw new InputError(`Say what goes on a label, such as {${columns[0]}}.`, { option: "lines" });
  return text.split(/\r\n?|\n/).map((line) =>
    line.split(COLUMN).flatMap((part, index): Line => {
      if (index % 2 === 1) return [{ column: requireColumn(part, columns, "lines") }];
      if (/[{}]/.test(part)) throw new InputError(`The line ${line} has a brace with no partner.`, { option: "lines" });
      return part === "" ? [] : [part];
    }),
  );
}

/** How many lines a record's label has: one that only empty columns leave blank goes, and a value may have several. */
export function lineCount(lines: readonly Line[], row: readonly Cell[]): number {
  const texts = lines.flatMap((line) => {
    const parts = line.filter((_, at) => !isSeparator(line, at));
    const text = parts.map((part) => (typeof part === "string" ? part : row[part.column]!.text)).join("");
    return text.trim() === "" && line.some((part) => typeof part !== "string") ? [] : text.split("\n");
  });
  return texts.length;
}

/** One field, which gives nothing on the labels after the last record, not even the fixed text. */
export function labelField(lines: readonly Line[], columns: readonly string[]): Field {
  const fieldsOf = (parts: Line): Field[] =>
    parts.flatMap((part) => (typeof part === "string" ? [] : mergeField(columns[part.column]!)));
  const content = lines.flatMap((line, index) => [
    textPiece(index > 0 ? "\n" : ""),
    ...line.flatMap((part, at): Piece | Piece[] => {
      if (typeof part !== "string") return fieldsOf([part]);
      const text = textPiece(escapeArgument(part));
      if (!isSeparator(line, at)) return text;
      return unlessEmpty(fieldsOf(line.slice(0, at)), [unlessEmpty(fieldsOf([line[at + 1]!]), [text])]);
    }),
  ]);
  return unlessEmpty([fieldOf(textPiece(" MERGEREC "))], content);
}

/** A space or comma between two columns, which is shown only between two values. */
function isSeparator(line: Line, at: number): boolean {
  const part = line[at];
  return typeof part === "string" && at > 0 && at < line.length - 1 && SEPARATOR.test(part);
}

export function fieldOf(...code: Piece[]): Field {
  return { kind: "field", code, result: [] };
}

function unlessEmpty(tested: readonly Piece[], shown: readonly Piece[]): Field {
  return fieldOf(textPiece(' IF "'), ...tested, textPiece('" <> "" "'), ...shown, textPiece('" '));
}
