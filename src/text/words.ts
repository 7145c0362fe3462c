import { capitalised } from "../core/helpers/strings";
import { inAnyLanguage } from "../languages";

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_\u00AD\u200C\u200D]/u;
/** Scripts written without spaces, where only a dictionary knows where a word ends. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const NEGATION = new RegExp(`^['’]${inAnyLanguage("negations")}$`, "i");
const CONTRACTION = new RegExp(`^${inAnyLanguage("contractions")}$`, "i");
const SEGMENTER_WINDOW = 24;

const OTHER = 1;
const SPACED_LETTER = 2;
const UNSPACED_LETTER = 3;
const knownClasses = new Uint8Array(0x10000);
let segmenter: Intl.Segmenter | undefined;

function classOf(character: string): number {
  return !WORD_CHARACTER.test(character) ? OTHER : UNSPACED.test(character) ? UNSPACED_LETTER : SPACED_LETTER;
}

/** Either half of a surrogate pair has the class of the pair. */
function classAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return OTHER;
  const code = text.charCodeAt(index);
  if (code < 0xd800 || code > 0xdfff) return (knownClasses[code] ||= classOf(text[index]!));
  return classOf(code < 0xdc00 ? text.slice(index, index + 2) : text.slice(Math.max(0, index - 1), index + 1));
}

export function hasWordCharacter(text: string): boolean {
  return WORD_CHARACTER.test(text);
}

export function isWordCharacterAt(text: string, index: number): boolean {
  return classAt(text, index) !== OTHER;
}

/** A quick test that rules out most offsets as the start of a word. */
export function isInsideSpacedWord(text: string, offset: number): boolean {
  return classAt(text, offset - 1) === SPACED_LETTER && classAt(text, offset) === SPACED_LETTER;
}

/** Whether the span stands on its own: not "art" in "party", ".NET" in "ASP.NET" or "can" in "can't". */
export function isWholeWord(text: string, start: number, end: number): boolean {
  if (!isEdge(text, start, start, start - 1) || !isEdge(text, end, end - 1, end)) return false;
  const beforeNegation = NEGATION.test(text.slice(end, end + 2)) && !isWordCharacterAt(text, end + 2);
  const afterApostrophe = start > 1 && "'’".includes(text[start - 1]!) && isWordCharacterAt(text, start - 2);
  return !beforeNegation && !(afterApostrophe && CONTRACTION.test(text.slice(start, end)));
}

function isEdge(text: string, offset: number, inside: number, outside: number): boolean {
  const [inner, outer] = [classAt(text, inside), classAt(text, outside)];
  if (outer === OTHER || /\s/.test(text[inside]!)) return true;
  if (inner !== UNSPACED_LETTER || outer !== UNSPACED_LETTER)
    return inner === UNSPACED_LETTER || outer === UNSPACED_LETTER;
  if (!("Segmenter" in Intl)) return true;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const from = Math.max(0, offset - SEGMENTER_WINDOW);
  return (
    segmenter.segment(text.slice(from, offset + SEGMENTER_WINDOW)).containing(offset - from)?.index === offset - from
  );
}

/** How far a test looks around a place. Bounding it keeps every rule linear. */
const REACH = 48;

export function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - REACH), offset);
}

export function textAfter(text: string, offset: number): string {
  return text.slice(offset, offset + REACH);
}

/** Chinese and Japanese, say, whose lines can end anywhere. Their punctuation counts too. */
export function isUnspaced(character: string): boolean {
  return character >= "\u0E00" && (UNSPACED.test(character) || /[\u3000-\u303F\uFF00-\uFFEF]/.test(character));
}

/** The parts of "e-mail" and "don't" are two words each. */
export function forEachWord(text: string, visit: (start: number, end: number) => void): void {
  for (let end = 0; end < text.length; end++) {
    const start = end;
    while (isWordCharacterAt(text, end)) end++;
    if (end > start) visit(start, end);
  }
}

/** As a word processor counts them: by the spaces between. */
export function countWords(text: string): number {
  return text.match(/\S+/g)?.length ?? 0;
}

/** The form under which a word is looked up. */
export function plainWord(written: string): string {
  return written.toLowerCase().normalize().replaceAll("\u00AD", "");
}

export function isCapitalised(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}

export function isInCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** Every word but the short ones has a capital: "Event of Default". */
export function isTitleCase(text: string): boolean {
  return isCapitalised(text) && !/\s\p{Ll}{5}|\s\p{Ll}+$/u.test(text);
}

/** The parts have a capital where those of the `model` do: "Third Party" makes "Third-Party" of "third-party". */
export function inCaseOf(model: string, text: string): string {
  if (model === model.toUpperCase()) return text.toUpperCase();
  const [modelParts, parts] = [model.split(/[\s\u2010\u2011-]/), text.split(/(?<=[ -])/)];
  const patterns = modelParts.length === parts.length ? modelParts : [model];
  return parts.map((part, index) => (isCapitalised(patterns[index] ?? "") ? capitalised(part) : part)).join("");
}
