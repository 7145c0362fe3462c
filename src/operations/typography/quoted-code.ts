import { isEditable } from "../../analysis/prose/editable";
import { maskedText } from "../../analysis/prose/mask";
import { runAt } from "../../core/document/paragraph";
import type { OperationContext, Pass } from "../../core/operation";
import { foundIn } from "../../text/matches";

/** No rule sees the marks in what only looks like code, so a last pass says that they were left. */
export function noteQuotesInCode(context: OperationContext): Pass {
  let count = 0;
  let example: string | undefined;
  return {
    paragraph(paragraph) {
      const { locked } = maskedText(paragraph);
      if (!locked) return;
      for (const place of foundIn(paragraph, /["']/g)) {
        const index = place.start;
        if (!locked[index] || !isEditable(runAt(paragraph, index)!) || !context.inScope(place)) continue;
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
