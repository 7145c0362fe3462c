import type { Span } from "../../../core/snapshot";
import type { Lexicon } from "../../../languages/lexicon";
import { type QuoteMark, readQuotations } from "../../../text/quotations/pairing";
import { trimmed } from "../../../text/sentences";

const BRACKETS = /\([^)]*|\[[^\]]*|「[^」]*/g;

/** The outermost quotations and brackets, marks included. One that is never closed runs to the end, as in a speech. */
export function enclosuresIn(text: string, lexicon: Lexicon): (Span & { inside: Span })[] {
  const startsWord = ({ start }: QuoteMark): boolean =>
    /^[^\s—–]/.test(text.charAt(start + 1)) && !/[^\s—–]/.test(text.charAt(start - 1));
  const quotations = (["double", "single"] as const)
    .flatMap((kind) => readQuotations([text], kind, lexicon)[0]!)
    .filter(
      (mark) => mark.role === "open" || (mark.role === "doubtful" && (mark.character === "«" || startsWord(mark))),
    )
    .map(({ start, partner }) => ({ start, close: partner?.start ?? text.length }));
  const brackets = [...text.matchAll(BRACKETS)].map(({ 0: inside, index }) => ({
    start: index,
    close: index + inside.length,
  }));
  const found: (Span & { inside: Span })[] = [];
  for (const { start, close } of [...quotations, ...brackets].sort((a, b) => a.start - b.start)) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    found.push({ start, end: Math.min(close + 1, text.length), inside: trimmed(text, start + 1, close) });
  }
  return found;
}
