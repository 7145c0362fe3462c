import { numbersOf } from "../../analysis/outline/numbers";
import { textAt } from "../../core/document/paragraph";
import type { OperationContext } from "../../core/operation";
import type { Bookmark, Snapshot } from "../../core/snapshot";
import { keyOf, stepsOf } from "../../text/part-numbers";
import { fieldResults } from "../shared/field-results";

const REF = /^\s*REF\s+"?([^\s"\\]+)/i;
/** With one of these, a REF field shows its paragraph's number, and not the bookmark's text. */
const NUMBER_SWITCH = /\\[nrw]\b/i;
/** "3", "Figure 3", "Table 2-1". */
const LABEL = /^(?:\p{L}+\.?\s*)?((?:[A-Z][.-]?)?\d+(?:[.\u2011–-]\d+)*)$/u;

/** Reports REF fields that show another number than Word would give them now. */
export function checkFields({ snapshot, finding }: OperationContext): void {
  const bookmarks = new Map(snapshot.bookmarks.map((each) => [each.name.toLowerCase(), each]));
  for (const paragraph of snapshot.paragraphs) {
    for (const { code, place } of paragraph.holds.includes("field") ? fieldResults(paragraph) : []) {
      const bookmark = bookmarks.get(REF.exec(code)?.[1]!.toLowerCase() ?? "");
      if (!bookmark) continue;
      const shown = textAt(snapshot, place)
        .replace(/[\u200E\u200F]/g, "")
        .trim();
      const now = (NUMBER_SWITCH.test(code) ? changedNumber : changedLabel)(snapshot, bookmark, shown);
      if (!now) continue;
      const message = `This cross-reference shows “${shown}”, but its target is now “${now}”. Select it and press F9.`;
      finding(message, place, { rule: "stale" });
    }
  }
}

/** How much of the number a field shows depends on its switch and its place, so any end of the full number is right. */
function changedNumber(snapshot: Snapshot, { start }: Bookmark, shown: string): string | undefined {
  const number = snapshot.paragraphs[start.paragraph]?.list?.number;
  const [part] = numbersOf(snapshot).in(start.paragraph);
  const steps = stepsOf(shown).filter((step) => /\d|^(?:.|(.)\1|[ivx]+)$/i.test(step));
  if (!number || !part || part.span || steps.length === 0) return undefined;
  const endsWith = (path: string[], end: string[]): boolean => `.${keyOf(path)}`.endsWith(`.${keyOf(end)}`);
  // In full context, Word strings the labels of all levels together, even if that repeats a number.
  const isRight =
    [part.path, number.path].some((path) => endsWith(path, steps)) ||
    (endsWith(steps, part.steps) &&
      steps.every((step) => [...part.path, ...number.path].includes(step)) &&
      steps.length > part.path.length);
  if (isRight) return undefined;
  const above = steps.length > part.steps.length ? number.path.slice(0, -part.steps.length).join(".") : "";
  return above + (above && /^\w/.test(part.text) ? "." : "") + part.text.replace(/\.$/, "");
}

function changedLabel({ paragraphs }: Snapshot, { start, end }: Bookmark, shown: string): string | undefined {
  if (start.paragraph !== end.paragraph) return undefined;
  const now = paragraphs[start.paragraph]!.text.slice(start.offset, end.offset).trim();
  const [before, after] = [shown, now].map((text) => LABEL.exec(text)?.[1]);
  return before && after && keyOf(stepsOf(before)) !== keyOf(stepsOf(after)) ? now : undefined;
}
