import { quoteCell } from "../../data/csv/delimited";
import { type ParsedList, parseList } from "../../data/lists/list";

/** A term and the sign after it, where no separator of columns comes first. */
const TYPED = /^([^\t=;,:"]{1,100}?|\s*"[^"\t]{1,100}")(?:\s*:\s+|\s+[-–—]\s+)(?=[^\t=]*$)(\S.*)$/;

export function parseGlossaryList(text: string): ParsedList {
  return parseList(inColumns(text), { kind: "glossary" });
}

/** Puts a tab in `Term: definition` lines, if that is how most of the list is written. */
function inColumns(text: string): string {
  if (!/:\s|\s[-–—]\s/.test(text)) return text;
  const lines = text.split(/\r\n?|\n/);
  const typed = lines.map((line) => TYPED.exec(line.replace(/^\uFEFF?\s*(?:[•*-]|\d{1,3}[.)])\s+/, "")));
  if (typed.filter(Boolean).length * 2 < lines.filter((line) => line.trim() !== "").length) return text;
  return lines
    .map((line, index) => (typed[index] ? `${typed[index][1]}\t${quoteCell(typed[index][2]!)}` : line))
    .join("\n");
}
