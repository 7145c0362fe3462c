import type { Lexicon } from "../../languages/lexicon";

const OPENS_BEFORE = /[\s([{¿¡\uE000—–/-]/;
const CLOSES_AFTER = /[\s.,;:!?…)\]}\uE000\uFFFC—–/-]/;
const QUOTE_CHARACTERS = "\"'“”„‘’‚«»‹›";

/** Whether a mark clearly leads or trails its words, going by the nearest characters that are no quotation marks. */
export function positionOf(text: string, at: number): "leading" | "trailing" | undefined {
  let [from, to] = [at - 1, at + 1];
  while (from > at - 4 && QUOTE_CHARACTERS.includes(text[from] ?? " ")) from--;
  while (to < at + 4 && QUOTE_CHARACTERS.includes(text[to] ?? " ")) to++;
  const [followsGap, precedesGap] = [OPENS_BEFORE.test(text[from] ?? " "), CLOSES_AFTER.test(text[to] ?? " ")];
  // Speech may break off at a dash.
  if (/^[—–-].\s?$/.test(text.slice(at - 1, at + 2)) && at > 1) return "trailing";
  // In « l’“ ami ” », the apostrophe stands for the gap.
  if (followsGap === precedesGap || (precedesGap && /\p{L}['’].\s$/u.test(text.slice(Math.max(0, at - 2), at + 2)))) {
    return undefined;
  }
  return followsGap ? "leading" : "trailing";
}

/** A curly double mark that opens, set after its words, or one that closes, set before them. */
export function isReversed(text: string, at: number): boolean {
  if (text[at] === "“") return positionOf(text, at) === "trailing" && !/^(?:\.\.\.|…|[—–-])/.test(text.slice(at + 1));
  return (
    text[at] === "”" && positionOf(text, at) === "leading" && !/\S[—–-]$/.test(text.slice(Math.max(0, at - 2), at))
  );
}

/**
 * The text with the marks of the lexicon's `turnedQuotes` replaced by those that open and close in English and French,
 * so that „so“ reads as “so”, and »so« as «so». Offsets stay.
 */
export function facingAsUsual(text: string, lexicon: Lexicon): string {
  const pairs = lexicon.languages.flatMap(({ turnedQuotes }) => turnedQuotes ?? []);
  if (pairs.length === 0) return text;
  const open: string[] = [];
  return text.replace(/[“”„‘’‚«»‹›]/g, (mark: string, at: number) => {
    const [opening, closing] = /[«»]/.test(mark) ? "«»" : /[“”„]/.test(mark) ? "“”" : "‘’";
    const position = positionOf(text, at);
    const isInsideWord = /^\p{L}.\p{L}$/u.test(text.slice(at - 1, at + 2));
    if (isInsideWord && closing === "’") return closing;
    const partner = open.findLastIndex((opener) => pairs.includes(opener + mark));
    if (partner >= 0 && position !== "leading") {
      open.length = partner;
      return closing!;
    }
    if (position === "trailing") return pairs.some((pair) => pair[1] === mark) ? closing! : mark;
    // Where its place does not tell, a mark that closes in some languages is taken to close.
    const mayClose = /[»›]/.test(mark) && !position && !/^.(?:\.\.\.|…|[—–])\s?\p{L}/u.test(text.slice(at, at + 6));
    if (mayClose || !pairs.some((pair) => pair[0] === mark)) return mark;
    open.push(mark);
    return opening!;
  });
}
