import type { Span } from "../../../core/snapshot";
import { trimmed } from "../../../text/sentences";

const CLOSERS: Record<string, string> = { "“": "”", "„": "“”", "«": "»", "‘": "’", "(": ")", "[": "]", "「": "」" };

/** The outermost quotations and brackets, marks included. One that is never closed runs to the end, as in a speech. */
export function enclosuresIn(text: string): (Span & { inside: Span })[] {
  const found: (Span & { inside: Span })[] = [];
  let open: { start: number; closers: string } | undefined;
  for (const { 0: mark, index } of text.matchAll(/["'“”„«»‘’()[\]「」]/g)) {
    const [before, after] = [text[index - 1] ?? " ", text[index + 1] ?? " "];
    // Unless a stop or comma comes first, a single mark may be an apostrophe: "the boys' room".
    const isApostrophe = /['’]/.test(mark) && /[\p{L}\s]/u.test(before) && !closesWord(text, index, open?.start);
    if (open?.closers.includes(mark) && !isApostrophe) {
      found.push({ start: open.start, end: index + 1, inside: trimmed(text, open.start + 1, index) });
      open = undefined;
    } else if (!open) {
      const isStraight = /["']/.test(mark) && /[\s—–]/.test(before) && /[^\s\d]/.test(after);
      const closers = isStraight ? mark : CLOSERS[mark];
      if (closers && !/^['‘](em|tis|twas|til|cause|n)\b/i.test(text.slice(index, index + 8)))
        open = { start: index, closers };
    }
  }
  if (open) found.push({ start: open.start, end: text.length, inside: trimmed(text, open.start + 1, text.length) });
  return found;
}

/** A quoted word or phrase, such as ‘home’, as against speech. */
function closesWord(text: string, index: number, start = 0): boolean {
  if (index - start > 60 || /\p{L}/u.test(text[index + 1] ?? "")) return false;
  return text[index - 1] !== "s" || !/\p{Lu}/u.test(text[start + 1] ?? "");
}
