import { memoize } from "../../core/helpers/collections";
import { type LocaleFacts, localeFacts } from "../../data/values/locale";
import { decimalDigits } from "./decimal";
import { parseSections, type Section } from "./number-sections";
import { SwitchError } from "./switch-error";

const sectionsOf = memoize((locale) => memoize((picture) => parseSections(picture, localeFacts(locale))));

/** Word's `\#` switch. */
export function formatNumber(value: number, picture: string, locale: string): string {
  if (!Number.isFinite(value)) throw new SwitchError("The number is too large to show.");
  const [positive, negative, zero] = sectionsOf(locale)(picture);
  const section = (value < 0 ? negative : value === 0 ? zero : undefined) ?? positive!;
  const { whole, fraction } = decimalDigits(value, section.fractionPlaces);
  const sign = section !== negative && !/[1-9]/.test(whole + fraction) ? 0 : Math.sign(value);
  // Word has nowhere to put the minus when the picture has no whole part.
  const minus = sign < 0 && section === positive && !section.signed && section.wholePlaces > 0 ? "-" : "";
  return minus + fill(section, whole, fraction, sign, localeFacts(locale));
}

/**
 * Lays out a telephone, card or postal number digit for digit, if the picture is made for that.
 * Word would take `555-0100` as a subtraction, and round a number of sixteen digits.
 */
export function formatDigits(text: string, picture: string, locale: string): string | undefined {
  const section = sectionsOf(locale)(picture)[0]!;
  if (!section.isMask || !/^[(+]?\d[\d\s()./-]*$/.test(text)) return undefined;
  const digits = text.replace(/\D/g, "");
  const isCode = /^\d+$/.test(text) ? /[1-9]/.test(text) : digits.length === section.wholePlaces || /[^\d.]/.test(text);
  if (!isCode) return undefined;
  const significant = digits.length > section.wholePlaces ? digits.replace(/^0+/, "") : digits;
  return fill(section, significant, "", 1, localeFacts(locale));
}

function fill(section: Section, whole: string, fraction: string, sign: number, locale: LocaleFacts): string {
  const groupAfter = (place: number): string =>
    section.grouped && place >= 3 && (place - 3) % locale.groupSize === 0 ? locale.group : "";
  const digitAt = (place: number): string | undefined => whole[whole.length - 1 - place];
  let shownDecimals = fraction.length;
  while (fraction[shownDecimals - 1] === "0") shownDecimals--;

  let result = "";
  // Counts down through the whole digits to 0, then on through the decimals from -1.
  let place = section.wholePlaces - 1;
  for (const item of section.items) {
    if (item.kind === "text") result += item.text;
    else if (item.kind === "point") result += locale.decimal;
    else if (item.kind === "-" || item.kind === "+")
      result += sign < 0 ? "-" : sign > 0 && item.kind === "+" ? "+" : " ";
    else if (place < 0) {
      const index = -1 - place--;
      result += item.kind === "0" || index < shownDecimals ? fraction[index] : " ";
    } else {
      // The first place takes the digits that have none of their own, unless it is an x.
      if (place === section.wholePlaces - 1 && item.kind !== "x") {
        for (let extra = whole.length - 1; extra > place; extra--) result += digitAt(extra) + groupAfter(extra);
      }
      const digit = digitAt(place) ?? (item.kind === "0" ? "0" : undefined);
      result += digit ? digit + groupAfter(place) : " ";
      place--;
    }
  }
  return result;
}
