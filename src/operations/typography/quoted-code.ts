import { isProse } from "../../analysis/prose/editable";
import { maskedText } from "../../analysis/prose/mask";
import { isAboutCode } from "../../analysis/roles/code";
import { defineLastingFact } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import { commonest } from "../../core/helpers/collections";
import type { OperationContext, Pass } from "../../core/operation";

/** What the whole document shows about its quotations. */
export interface QuotingHabits {
  /** It is a programmer's manual, so a quoted word may be a value. */
  isAboutCode: boolean;
  /** The opening mark of most quotations of several words. */
  usualMark?: string;
}

/** Escapes, format specifiers and signs alone: '\n', '!r', "%s", "?". Not a currency, a dash or dots. */
const ONLY_CODE = /\\|^[!%#$@][A-Za-z({]|^\{.*['"].*\}$|^(?![$&%]$|\.\.\.|--)[!-/:-@[-`{-~]+$/;
/** "GET", "utf-8", "200 OK", "a/b", 'f'. */
const LIKE_A_VALUE = /^[A-Z]{2,}$|^[a-z]$|^\S*[\d_/{=]\S*$|^\d+ [A-Z]/;

export const quotingHabits = defineLastingFact((snapshot): QuotingHabits => {
  if (!isAboutCode(snapshot)) return { isAboutCode: false };
  const counts = new Map<string, number>();
  for (const paragraph of snapshot.paragraphs) {
    for (const [, mark] of maskedText(paragraph).text.matchAll(/(?<![^\s(])(["'“‘«„»])\s?\p{L}{1,20} \p{L}/gu)) {
      counts.set(mark!, (counts.get(mark!) ?? 0) + 1);
    }
  }
  return { isAboutCode: true, usualMark: commonest(counts) };
});

/** Whether straight quotes around `content` may be those of a programming language, which must stay straight. */
export function mayBeCode(mark: string, content: string, habits: () => QuotingHabits): boolean {
  if (content.length > 60) return false;
  if (ONLY_CODE.test(content)) return true;
  // Where the writer's own quotations have typographic marks, straight ones were typed on purpose.
  if (habits().isAboutCode && !/["']/.test(habits().usualMark ?? mark)) return true;
  const isOneWord = !/\s|^\p{Lu}\p{Ll}|\p{L}[.,;:!?]$/u.test(content);
  const isValue = LIKE_A_VALUE.test(content);
  if ((!isOneWord && !isValue) || !habits().isAboutCode) return false;
  return isValue || mark !== (habits().usualMark ?? mark);
}

/** No rule sees the marks in what only looks like code, so a last pass says that they were left. */
export function noteQuotesInCode(context: OperationContext<unknown>): Pass {
  let count = 0;
  let example: string | undefined;
  return {
    paragraph(paragraph) {
      const { locked } = maskedText(paragraph);
      if (!locked) return;
      for (const { index } of paragraph.text.matchAll(/["']/g)) {
        const place = { paragraph: paragraph.id, start: index, end: index + 1 };
        if (!locked[index] || !isProse(runAt(paragraph, index)!) || !context.inScope(place)) continue;
        count++;
        example ??= wordsAround(paragraph.text, index);
      }
    },
    end() {
      if (count === 0) return;
      const marks = count === 1 ? "1 straight mark was" : `${count} straight marks were`;
      context.note(`${marks} left in what looks like code, an address or a measure, as in: ${example}`);
    },
  };
}

/** A few words on either side of the mark. One that would be cut is left out, unless it touches the mark. */
function wordsAround(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - 15), index + 25];
  const [before, after] = [text.slice(start, index), text.slice(index, end)];
  const cutsStart = /\S/.test(text[start - 1] ?? "");
  const cutsEnd = /\S/.test(text[end] ?? "");
  return ((cutsStart ? before.replace(/^\S*\s/, "") : before) + (cutsEnd ? after.replace(/\s\S*$/, "") : after)).trim();
}
