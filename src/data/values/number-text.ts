import { type DecimalMark, localeFacts } from "./locale";

/** What a spreadsheet keeps; further digits of a double are noise. */
const SIGNIFICANT_DIGITS = 15;

const CURRENCY =
  "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|" +
  "[Kk]r\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft|lei)";
const AMOUNT = new RegExp(
  `^(\\()?([-+−–])?\\s?(?:${CURRENCY}\\s*)?([-−(])?\\s?([\\d.,](?:[\\d.,'’\\s]*[\\d.,])?)(?:[eE]([-+]\\d{1,3}))?` +
    `\\s?(%)?(?:${CURRENCY})?\\s?([-)])?(?:\\s?${CURRENCY})?$`,
  "u",
);
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d*))?$/,
};

/** The value of a text that is one number, with currency, grouping, percent or accounting brackets. */
export function numberWithMark(text: string, decimal: DecimalMark): number | undefined {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const amount = text.length <= 60 && AMOUNT.exec(/[０-９]/.test(text) ? text.normalize("NFKC") : text);
  if (!amount) return undefined;
  const [, bracket, sign, innerSign, body, exponent = "0", percent, closer] = amount;
  if ((bracket !== undefined || innerSign === "(") !== (closer === ")")) return undefined;
  const [, grouped = "", fraction = ""] = DIGITS[decimal].exec(body!) ?? [];
  const whole = grouped.replace(/\D/g, "");
  // A longer run of digits is an account or card number, which a double would alter.
  if (whole + fraction === "" || whole.replace(/^0+|0+$/g, "").length > SIGNIFICANT_DIGITS) return undefined;
  const value = Number(`${whole}.${fraction}e${Number(exponent) - (percent ? 2 : 0)}`);
  if (!Number.isFinite(value)) return undefined;
  return value && ((sign && sign !== "+") || innerSign || closer) ? -value : value;
}

/** As `numberWithMark`: with the locale's decimal mark, or the other one where only that makes sense. */
export function parseNumber(text: string, locale: string): number | undefined {
  const { decimal } = localeFacts(locale);
  const trimmed = text.trim();
  return numberWithMark(trimmed, decimal) ?? numberWithMark(trimmed, otherMark(decimal));
}

export function otherMark(decimal: DecimalMark): DecimalMark {
  return decimal === "." ? "," : ".";
}

export function withoutNoise(value: number): number {
  return Number.isSafeInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

let longhand: Intl.NumberFormat | undefined;

/** A number with no picture: no float noise, grouping or exponent, and the locale's decimal mark. */
export function plainNumber(value: number, locale: string): string {
  let text = String(withoutNoise(value));
  if (text.includes("e")) {
    longhand ??= new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: SIGNIFICANT_DIGITS });
    text = longhand.format(value);
  }
  return text.replace(".", localeFacts(locale).decimal);
}
