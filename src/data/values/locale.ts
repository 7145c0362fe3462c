import { InputError } from "../../core/errors";
import { memoize } from "../../core/helpers/collections";

export type DecimalMark = "." | ",";
export type DateOrder = "dmy" | "mdy" | "ymd";

export interface LocaleFacts {
  tag: string;
  language: string;
  decimal: DecimalMark;
  group: string;
  /** Digits in each group after the last three: 2 in India, else 3. */
  groupSize: number;
  dateOrder: DateOrder;
  dateSeparator: string;
}

/** The tag in its usual spelling (`fr_fr.UTF-8` gives `fr-FR`), or an `InputError`. */
export function checkLocale(locale: string): string {
  try {
    const [tag] = Intl.DateTimeFormat.supportedLocalesOf(locale.trim().split(".")[0]!.replaceAll("_", "-"));
    if (tag) return tag;
  } catch {
    // Malformed: refused below, like an unknown one.
  }
  throw new InputError(`"${locale}" is not a known locale. Use a tag such as en-US, en-GB or fr-FR.`);
}

/** Undefined for a language tag in a document that names no locale. */
export function knownLocale(tag: string | undefined): string | undefined {
  try {
    return tag && checkLocale(tag);
  } catch {
    return undefined;
  }
}

/** Word's pictures mean Western digits and the Gregorian calendar in every locale. */
export const WESTERN = { numberingSystem: "latn", calendar: "gregory", timeZone: "UTC" } as const;

export const localeFacts = memoize((locale): LocaleFacts => {
  const tag = checkLocale(locale);
  const number = new Intl.NumberFormat(tag, WESTERN).formatToParts(123456789.5);
  const mark = (type: string): string => number.find((part) => part.type === type)?.value ?? ",";
  const date = new Intl.DateTimeFormat(tag, WESTERN);
  const first = date.formatToParts(0).find((part) => part.type !== "literal")?.type;
  return {
    tag,
    language: tag.split("-")[0]!,
    decimal: mark("decimal") === "," ? "," : ".",
    // Many fonts lack the narrow no-break space.
    group: mark("group").replace("\u202F", "\u00A0"),
    groupSize: number.filter((part) => part.type === "integer").at(-2)?.value.length ?? 3,
    dateOrder: first === "month" ? "mdy" : first === "year" ? "ymd" : "dmy",
    dateSeparator: /[-./]/.exec(date.format(0))?.[0] ?? "/",
  };
});

export interface CalendarNames {
  months: string[];
  /** As written beside a day, which differs in Slavic languages, Greek and Finnish. */
  monthsOfDay: string[];
  shortMonths: string[];
  /** From Sunday. */
  days: string[];
  shortDays: string[];
}

export const calendarNames = memoize((locale): CalendarNames => {
  const { tag, language } = localeFacts(locale);
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1));
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
  // Office has "Sep" in every English, where Intl has "Sept" in some.
  const formatter = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(language === "en" ? "en-US" : tag, { ...WESTERN, ...options });
  const months = firsts.map(formatter({ month: "long" }).format);
  const withDay = formatter({ day: "numeric", month: "long" });
  return {
    months,
    monthsOfDay: firsts.map((date, index) => {
      const name = withDay.formatToParts(date).find((part) => part.type === "month")?.value;
      return name && !/^\d/.test(name) ? name : months[index]!;
    }),
    shortMonths: firsts.map(formatter({ month: "short" }).format),
    days: week.map(formatter({ weekday: "long" }).format),
    shortDays: week.map(formatter({ weekday: "short" }).format),
  };
});
