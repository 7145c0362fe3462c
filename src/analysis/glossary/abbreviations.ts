import { stripQuotes } from "../../data/lists/list";
import type { Definition } from "./definition";
import { type Line, placeIn, plainText } from "./lines";
import { isAbbreviation, longFormStart, spellsOut } from "./short-forms";

const BRACKETS = /\(([^()]{2,120})\)/g;
const REACH = 160;

/** Finds `mean sea level (MSL)` and `MSL (mean sea level)`. */
export function abbreviationsIn(line: Line): Definition[] {
  if (!line.text.includes("(")) return [];
  const found: Definition[] = [];
  const add = (short: string, at: number, long: string, start: number, end: number): void => {
    const isPlural = /\p{Lu}s$/u.test(short);
    found.push({
      term: isPlural ? short.slice(0, -1) : short,
      aliases: isPlural ? [short] : undefined,
      definition: plainText(long),
      form: "abbreviation",
      place: placeIn(line, at, at + short.length),
      extent: [placeIn(line, start, end)],
    });
  };
  for (const { 0: whole, 1: content, index } of line.text.matchAll(BRACKETS)) {
    const inside = stripQuotes(content!.split(/[;,]\s/)[0]!.replace(/^(?:or|the|ou|kurz:?|ci-après)\s+/, ""));
    const from = Math.max(0, index - REACH);
    const before = line.text.slice(from, index).replace(/[\s"”»’]+$/, "");
    const end = index + whole.length;
    if (isAbbreviation(inside)) {
      const clause = before.slice(before.search(/(?:[^.;:!?()]|\([^()]*\))*$/));
      const start = longFormStart(clause, inside);
      const long = clause.slice(start);
      if (start !== undefined && !/^[^(]*\)/.test(long) && !long.split(/\W+/).includes(inside))
        add(inside, index + whole.indexOf(inside), long, from + before.length - long.length, end);
      continue;
    }
    const short = before.slice(before.search(/[^\s"“«„‘'’(]*$/));
    const at = from + before.length - short.length;
    const long = [inside, stripQuotes(content!)].find((each) => spellsOut(each, short));
    if (long && !long.split(/\W+/).includes(short)) add(short, at, long, at, end);
  }
  return found;
}
