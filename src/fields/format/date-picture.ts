import { memoize } from "../../core/helpers/collections";
import { calendarNames, localeFacts, WESTERN } from "../../data/values/locale";

type Part = (date: Date) => string;

const TOKEN = /['‘’]([^'‘’]*)['‘’]?|[aA][mM]\/[pP][mM]|[aA]\/[pP]|[dD]+|M+|[yY]+|h+|H+|m+|[sS]+|[^]/g;

/** Word's `\@` switch. The date has no time zone: its UTC fields are shown. */
export function formatDate(date: Date, picture: string, locale: string): string {
  let result = "";
  for (const part of partsOf(locale)(picture)) result += part(date);
  return result;
}

/** The local time of a moment, as a date without a time zone. */
export function wallClock(moment: Date): Date {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
}

/** What a DATE field shows without a switch. */
export const defaultDatePicture = memoize((locale) => pictureOf(locale, {}));

/** What a TIME field shows without a switch. */
export const defaultTimePicture = memoize((locale) => pictureOf(locale, { timeStyle: "short" }));

function pictureOf(locale: string, options: Intl.DateTimeFormatOptions): string {
  const formatter = new Intl.DateTimeFormat(localeFacts(locale).tag, { ...WESTERN, ...options });
  const hour = formatter.resolvedOptions().hour12 ? "h" : "H";
  const letters: Record<string, string> = { day: "d", month: "M", year: "y", hour, minute: "m" };
  const parts = formatter.formatToParts(Date.UTC(2001, 1, 3, 4, 5)).map(({ type, value }) => {
    if (type === "dayPeriod") return "am/pm";
    const text = value.replace(/\s/g, " ");
    return letters[type]?.repeat(value.length) ?? (/[a-z]/i.test(text) ? `'${text}'` : text);
  });
  return parts.join("");
}

const partsOf = memoize((locale) =>
  memoize((picture) => {
    const tokens = [...picture.matchAll(TOKEN)];
    const hasDay = tokens.some(([token]) => /^dd?$/i.test(token));
    return tokens.map(([token, quoted]): Part =>
      quoted === undefined ? partFor(token, hasDay, locale) : () => quoted,
    );
  }),
);

function partFor(token: string, hasDay: boolean, locale: string): Part {
  const { length } = token;
  const padded =
    (read: (date: Date) => number): Part =>
    (date) =>
      String(read(date)).padStart(Math.min(length, 2), "0");
  if (/^a.*\//i.test(token)) {
    const [morning, afternoon] = length === 3 ? token.split("/") : dayPeriods(locale);
    return (date) => (date.getUTCHours() < 12 ? morning! : afternoon!);
  }
  switch (token[0]) {
    case "d":
    case "D": {
      if (length < 3) return padded((date) => date.getUTCDate());
      const names = calendarNames(locale)[length === 3 ? "shortDays" : "days"];
      return (date) => names[date.getUTCDay()]!;
    }
    case "M": {
      if (length < 3) return padded((date) => date.getUTCMonth() + 1);
      const names = calendarNames(locale)[length === 3 ? "shortMonths" : hasDay ? "monthsOfDay" : "months"];
      return (date) => names[date.getUTCMonth()]!;
    }
    case "y":
    case "Y":
      return (date) => String(date.getUTCFullYear()).slice(length < 3 ? -2 : 0);
    case "h":
      return padded((date) => date.getUTCHours() % 12 || 12);
    case "H":
      return padded((date) => date.getUTCHours());
    case "m":
      return padded((date) => date.getUTCMinutes());
    case "s":
    case "S":
      return padded((date) => date.getUTCSeconds());
    default:
      return () => token;
  }
}

/** Word shows capitals however `am/pm` is typed. */
function dayPeriods(locale: string): string[] {
  const { tag, language } = localeFacts(locale);
  const formatter = new Intl.DateTimeFormat(language === "en" ? "en-US" : tag, {
    ...WESTERN,
    hour: "numeric",
    hour12: true,
  });
  return [9, 15].map(
    (hour) => formatter.formatToParts(hour * 3_600_000).find(({ type }) => type === "dayPeriod")?.value ?? "",
  );
}
