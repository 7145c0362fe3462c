import { lexiconOf } from "../../analysis/language";
import { roleOf } from "../../analysis/roles";
import { runAt } from "../../core/document/paragraph";
import { replacing } from "../../core/edits";
import { memoize } from "../../core/helpers/collections";
import type { Span } from "../../core/snapshot";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { partNamer } from "../../text/part-numbers";
import { inCaseOf, isCapitalised, textAfter, textBefore } from "../../text/words";
import type { SlipCheck } from "./slip";

/** A date as it is written. One in figures alone can be read with the day or the month first. */
interface WrittenDate extends Span {
  year?: number;
  readings: { month: number; day: number }[];
}

type Lookup = (word: string) => { index: number; names: string[] } | undefined;

const NUMBER = /(?<![\w.,/:-])\d+/g;
const IN_FIGURES = /^(?:(\d\d?)([./-])(\d\d?)\2((?:19|20)\d\d)|((?:19|20)\d\d)-(\d\d)-(\d\d))(?![\w/-]|\.\d)/;
const YEAR = String.raw`(?:\.?,?\s+([12]\d{3})(?!\d))?`;
const MONTH_AFTER = phrase(
  (any) => String.raw`^(?:${any.dayOrdinals}|\d+\.?)\s+(?:${any.beforeMonths}\s+)?(\p{L}+)${YEAR}`,
);
const DAY = phrase((any) => String.raw`^(?:${any.dayOrdinals}|\d+)(?![\p{L}\d%]|[.,:]\d)${YEAR}`);
const WORD_BEFORE = phrase((any) => String.raw`(?<!\p{L})(\p{L}{3,10})\.?,?\s+(?:${any.beforeDays}\s+)?$`);
/** Britain and its colonies changed calendars in the year before. */
const FIRST_GREGORIAN_YEAR = 1753;
const LEAP_YEAR = 2000;
/** A higher number beside a month is no day, even by mistake. */
const HIGHEST_DAY = 32;

export const dateCheck: SlipCheck = ({ snapshot, finding }) => {
  const lexicon = lexiconOf(snapshot);
  const [monthOf, weekdayOf] = [lookup(lexicon, "months"), lookup(lexicon, "weekdays")];
  const nameOf = partNamer(lexicon);

  return (paragraph) => {
    const { id, text } = paragraph;
    for (const { 0: digits, index } of text.matchAll(NUMBER)) {
      const date = inFigures(text, index) ?? (digits.length <= 2 ? inWords(text, index, lexicon, monthOf) : undefined);
      if (!date || runAt(paragraph, index)?.verbatim || roleOf(snapshot, paragraph) === "code") continue;
      const { start, end, year } = date;
      const { 0: lead = "", 1: word = "" } = WORD_BEFORE(lexicon).exec(textBefore(text, start)) ?? [];
      const days = date.readings.flatMap(({ month, day }) => {
        const utc = new Date(Date.UTC(year ?? LEAP_YEAR, month, day));
        return utc.getUTCMonth() === month ? utc.getUTCDay() : [];
      });
      const written = text.slice(start, end);
      if (days.length === 0) {
        // In "Table 31 June", the number is the table's.
        const message = `There is no such date as “${written}”.`;
        if (!nameOf(lead.trim())) finding(message, { paragraph: id, start, end }, { rule: "date", word: written });
        continue;
      }
      const weekday = weekdayOf(word);
      if (!weekday || (year ?? 0) < FIRST_GREGORIAN_YEAR || days.includes(weekday.index)) continue;
      const right = [...new Set(days)].map((day) => weekday.names[day]!);
      const place = { paragraph: id, start: start - lead.length, end: start - lead.length + word.length };
      const isInFull = word.toLowerCase() === weekday.names[weekday.index]!.toLowerCase();
      const actions = (isInFull && right.length === 1 ? right : []).map((name) => ({
        id: "weekday",
        label: `Write ${name}`,
        summary: "Weekday corrected",
        edits: [replacing(place, inCaseOf(word, name))],
      }));
      const message = `“${written}” is a ${right.join(" or a ")}, not a ${word}.`;
      finding(message, { ...place, end }, { rule: "weekday", word: written, actions });
    }
  };
};

/** Finds a month or weekday by its name, or by three letters or more of it. "may" and "sat" are other words. */
function lookup(lexicon: Lexicon, list: "months" | "weekdays"): Lookup {
  const lists = lexicon.languages.flatMap(({ counting }) => (counting ? [counting[list].split(" ")] : []));
  return memoize((word) => {
    const fits = (name: string): boolean =>
      word.length >= 3 &&
      name.toLowerCase().startsWith(word.toLowerCase()) &&
      (isCapitalised(word) || !isCapitalised(name));
    const names = lists.find((each) => each.filter(fits).length === 1);
    return names && { names, index: names.findIndex(fits) };
  });
}

function inFigures(text: string, start: number): WrittenDate | undefined {
  const match = IN_FIGURES.exec(text.slice(start, start + 13));
  if (!match) return undefined;
  const [first, second] = [Number(match[1] ?? match[7]), Number(match[3] ?? match[6])];
  if (Math.min(first, second) < 1 || Math.min(first, second) > 12 || Math.max(first, second) > 31) return undefined;
  const readings = [
    { day: first, month: second - 1 },
    { day: second, month: first - 1 },
  ];
  // With the year first, the month is nearly always next.
  const isIso = match[5] !== undefined && second <= 12;
  const year = Number(match[4] ?? match[5]);
  return { start, end: start + match[0].length, year, readings: readings.slice(0, isIso ? 1 : 2) };
}

/** "4 March 2025", "4th of March", "4. März", "March 4, 2025". */
function inWords(text: string, offset: number, lexicon: Lexicon, monthOf: Lookup): WrittenDate | undefined {
  const after = textAfter(text, offset);
  const day = parseInt(after);
  if (day < 1 || day > HIGHEST_DAY) return undefined;
  const dated = (start: number, length: number, name = "", year?: string): WrittenDate | undefined => {
    const month = monthOf(name);
    // Without a year, "31 Nov" is a date, but "30 sept" and "June 32" can be anything.
    const isSure = year !== undefined || (day < HIGHEST_DAY && (isCapitalised(name) || month?.names.includes(name)));
    if (!month || !isSure) return undefined;
    const readings = [{ month: month.index, day }];
    return { start, end: offset + length, year: year ? Number(year) : undefined, readings };
  };
  const dayFirst = MONTH_AFTER(lexicon).exec(after);
  const date = dayFirst && dated(offset, dayFirst[0].length, dayFirst[1], dayFirst[2]);
  if (date) return date;
  const [lead, name] =
    /(?<!\p{L}|\d\.?\s)(\p{Lu}\p{L}{2,8})\.?\s$/u.exec(text.slice(Math.max(0, offset - 14), offset)) ?? [];
  const dayLast = lead ? DAY(lexicon).exec(after) : undefined;
  return dayLast ? dated(offset - lead!.length, dayLast[0].length, name, dayLast[1]) : undefined;
}
