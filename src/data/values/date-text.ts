import { memoize } from "../../core/helpers/collections";
import { calendarNames, type DateOrder, localeFacts } from "./locale";

const DAY = 86_400_000;
/** Day 0 of a spreadsheet, and so the day of a time that has no date. */
const EPOCH = Date.UTC(1899, 11, 30);

const CLOCK =
  /(?:^|[\sT])(\d\d?)(?:(?::|\s?h\s?)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?:\s?([ap])\.?\s?m\.?)?|\s?([ap])\.?m\.?)(?:\s?(?:Z|UTC|GMT|Uhr|[-+]\d\d:?\d\d))?$/i;
const NUMERIC = /^(\d{1,4})(?:([-/]|\. ?)(\d\d?)\2|[年년] ?(\d\d?)[月월] ?)(\d{1,4})[.日일]?$/;
const CONNECTIVES = new Set("st nd rd th of the at er le à de del den am um r г".split(" "));
const WEEKDAY = 0;

export function toSerial(date: Date): number {
  return (date.getTime() - EPOCH) / DAY;
}

export function fromSerial(serial: number): Date {
  return new Date(EPOCH + Math.round(serial * 86_400) * 1000);
}

/**
 * A date, a time or both, as written: a time zone is not converted.
 * `order` decides `03/04/2024`, which gives nothing if it is not a real date that way round.
 */
export function dateWithOrder(text: string, order: DateOrder, locale: string): Date | undefined {
  if (text.length > 60 || text.length < 3 || !/\d/.test(text)) return undefined;
  const clock = CLOCK.exec(text);
  const time = clock ? timeOf(clock) : 0;
  if (time === undefined) return undefined;
  const rest = clock ? text.slice(0, clock.index).replace(/[,\s]+$/, "") : text;
  const day = rest === "" ? EPOCH : (numericDay(rest, order) ?? namedDay(rest, locale));
  return day === undefined ? undefined : new Date(day + time);
}

/** As `dateWithOrder`: in the locale's order, or the other way round where only that is a real date. */
export function parseDate(text: string, locale: string): Date | undefined {
  const { dateOrder } = localeFacts(locale);
  const trimmed = text.trim();
  return (
    dateWithOrder(trimmed, dateOrder, locale) ?? dateWithOrder(trimmed, dateOrder === "mdy" ? "dmy" : "mdy", locale)
  );
}

function timeOf([, hour, minute = "0", second = "0", half, bareHalf]: RegExpExecArray): number | undefined {
  const period = (half ?? bareHalf)?.toLowerCase();
  if (Number(hour) > (period ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const hours = period ? (Number(hour) % 12) + (period === "p" ? 12 : 0) : Number(hour);
  return ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000;
}

function numericDay(text: string, order: DateOrder): number | undefined {
  const match = NUMERIC.exec(text);
  if (!match) return undefined;
  const [first, second, third] = [match[1]!, (match[3] ?? match[4])!, match[5]!];
  if (first.length === 4 || (order === "ymd" && third.length < 4)) return dayOf(first, Number(second), third);
  return order === "mdy" ? dayOf(third, Number(first), second) : dayOf(third, Number(second), first);
}

function namedDay(text: string, locale: string): number | undefined {
  const words = text.toLowerCase().match(/[\p{L}\p{M}]+/gu);
  if (!words) return undefined;
  const names = namesOf(locale);
  let month: number | undefined;
  for (const word of words) {
    const meaning = names.get(word);
    // The last month wins, as Spanish "mar." is both Tuesday and March.
    if (meaning) month = meaning;
    else if (meaning === undefined && !CONNECTIVES.has(word)) return undefined;
  }
  const [first, second, third] = text.match(/\d+/g) ?? [];
  if (!month || !first || third) return undefined;
  if (!second) return first.length === 4 ? dayOf(first, month, "1") : undefined;
  return first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first);
}

function dayOf(year: string, month: number, day: string): number | undefined {
  if ((year.length !== 2 && !/^[1-9]\d{3}$/.test(year)) || day.length > 2) return undefined;
  // Excel's window for two-digit years is 1930 to 2029.
  const century = year.length === 4 ? 0 : Number(year) < 30 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day) ? date.getTime() : undefined;
}

/** Month numbers by name, in the locale and in English. */
const namesOf = memoize((locale) => {
  const names = new Map([["sept", 9]]);
  const add = (name: string, meaning: number): void => {
    for (const word of name.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []) {
      if (CONNECTIVES.has(word)) continue;
      names.set(word, meaning).set(word.normalize("NFD").replace(/[\u0300-\u036F]/g, ""), meaning);
    }
  };
  const calendars = ["en-US", locale].map((each) => calendarNames(each));
  for (const { days, shortDays } of calendars) for (const name of [...days, ...shortDays]) add(name, WEEKDAY);
  for (const { months, monthsOfDay, shortMonths } of calendars) {
    [...months, ...monthsOfDay, ...shortMonths].forEach((name, index) => add(name, (index % 12) + 1));
  }
  return names;
});
