import { alphabetic, roman } from "../../core/helpers/numerals";
import { memoize } from "../../core/helpers/collections";
import { localeFacts } from "../../data/values/locale";
import { roundDecimal } from "./decimal";
import { cardinalText, dollarText, ordinal, ordinalText } from "./number-words";
import { NUMERALS } from "./numerals";
import { SwitchError } from "./switch-error";

type TextFormat = (text: string, locale: string) => string;
type NumberFormat = (value: number, locale: string) => string | undefined;

export type GeneralFormat = { ofText: TextFormat } | { ofNumber: (value: number, locale: string) => string };

const upper: TextFormat = (text, locale) => text.toLocaleUpperCase(localeFacts(locale).language);
const lower: TextFormat = (text, locale) => text.toLocaleLowerCase(localeFacts(locale).language);
const shiftCode = (by: number) => (character: string) => String.fromCharCode(character.charCodeAt(0) + by);
const FULL_WIDTH = 0xfee0;

const TEXT_FORMATS = new Map<string, TextFormat>([
  ["upper", upper],
  ["lower", lower],
  ["firstcap", (text, locale) => text.replace(/[\p{L}\p{N}]/u, (first) => upper(first, locale))],
  ["caps", (text, locale) => text.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, (word) => capitalize(word, locale))],
  ["dbchar", (text) => text.replace(/[!-~]/g, shiftCode(FULL_WIDTH))],
  ["sbchar", (text) => text.replace(/[！-～]/g, shiftCode(-FULL_WIDTH))],
]);

/** `SMITH` becomes `Smith`, while `McLean` keeps its inner capital. */
function capitalize(word: string, locale: string): string {
  const first = String.fromCodePoint(word.codePointAt(0)!);
  const rest = word.slice(first.length);
  return upper(first, locale) + (/\p{Ll}/u.test(word) ? rest : lower(rest, locale));
}

const WHOLE_NUMBER_FORMATS = new Map<string, NumberFormat>([
  ...Object.entries(NUMERALS),
  ["roman", roman],
  ["alphabetic", alphabetic],
  ["cardtext", cardinalText],
  ["ordtext", ordinalText],
  ["ordinal", ordinal],
]);

/** What a `\*` argument does to a value; nothing for those that only concern character formatting. */
export const generalFormat = memoize((argument): GeneralFormat | undefined => {
  const name = argument.toLowerCase();
  if (/^(mergeformat(inet)?|charformat)$/.test(name)) return undefined;
  const ofText = TEXT_FORMATS.get(name);
  if (ofText) return { ofText };
  const keepsCents = name === "dollartext";
  const format = keepsCents ? dollarText : WHOLE_NUMBER_FORMATS.get(name);
  if (!format) throw new SwitchError(`The format \\* ${argument} is unknown or not supported.`);
  const capitals = /^[RA]/.test(argument) && (name === "roman" || name === "alphabetic");
  return {
    ofNumber(value, locale) {
      const text = attempt(format, roundDecimal(value, keepsCents ? 2 : 0), locale);
      if (text === undefined) throw new SwitchError(`The number ${value} cannot be shown as \\* ${argument}.`);
      return capitals ? text.toUpperCase() : text;
    },
  };
});

function attempt(format: NumberFormat, value: number, locale: string): string | undefined {
  try {
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? format(value, locale) : undefined;
  } catch (error) {
    // n2words has no ordinal for zero or less.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
