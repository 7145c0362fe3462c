import type { ReplaceEdit } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import { paragraphsOf } from "../../core/paragraph";
import type { Paragraph, Story } from "../../core/snapshot";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../editable-text";
import type { Conventions } from "./locales";
import { type Prose, proseOf } from "./prose";
import { type QuoteKind, type QuoteMark, readQuotations } from "./quotations";
import type { Replacement, Rule } from "./rule";
import { type Reports, runRule } from "./run-rule";

/**
 * One pass a rule, so that each sees the work of those before it and its changes can be unticked on their own.
 * A late rule can uncover work for an early one, so the paragraphs that changed go round once more.
 */
export function passesFor(rules: Rule[], conventions: Conventions, context: OperationContext<unknown>): Pass[] {
  const known: { paragraph: Paragraph; prose: Prose }[] = [];
  const read = (paragraph: Paragraph): Prose => {
    if (known[paragraph.id]?.paragraph !== paragraph) known[paragraph.id] = { paragraph, prose: proseOf(paragraph) };
    return known[paragraph.id]!.prose;
  };
  const changed = new Set<number>();
  const passOf = (rule: Rule, isRepeat: boolean): Pass => {
    // Worked out for a whole story at once, and only if the rule asks.
    const quotations = new Map<QuoteKind, Map<number, QuoteMark[]>>();
    const quotesIn = ({ id }: Paragraph, story: Story, kind: QuoteKind): QuoteMark[] => {
      if (!quotations.has(kind)) quotations.set(kind, quotesOf(paragraphsOf(context.snapshot, story), kind, read));
      return quotations.get(kind)!.get(id)!;
    };
    return {
      paragraph(paragraph, story) {
        if (isRepeat && !changed.has(paragraph.id)) return;
        const reports = runRule(rule, read(paragraph), () => ({
          conventions,
          isListItem: paragraph.holds.includes("list"),
          quotes: (kind) => quotesIn(paragraph, story, kind),
        }));
        if (!reports) return;
        const { fixes, doubts } = sparingDeletions(reports, paragraph);
        const summary = rule.description.replace(/\.$/, "");
        for (const replacements of fixes) {
          const edits = replacements.map((each): ReplaceEdit => ({
            kind: "replace",
            paragraph: paragraph.id,
            ...each,
          }));
          context.change({ rule: rule.id, summary, edits });
          changed.add(paragraph.id);
        }
        if (isRepeat) return;
        for (const { span, message } of doubts) context.finding(message, { paragraph: paragraph.id, ...span });
      },
      storyEnd: () => quotations.clear(),
    };
  };
  return [false, true].flatMap((isRepeat) => rules.map((rule) => passOf(rule, isRepeat)));
}

/** By paragraph id. A quotation runs on through paragraphs, but not into or out of a table cell. */
function quotesOf(
  paragraphs: Paragraph[],
  kind: QuoteKind,
  read: (each: Paragraph) => Prose,
): Map<number, QuoteMark[]> {
  const passages: Paragraph[][] = [];
  for (const paragraph of paragraphs) {
    if (paragraph.follows !== "paragraph" || passages.length === 0) passages.push([]);
    passages.at(-1)!.push(paragraph);
  }
  return new Map(
    passages.flatMap((passage) => {
      const texts = passage.map((paragraph) => read(paragraph).text);
      return readQuotations(texts, kind).map((quotes, index) => [passage[index]!.id, quotes] as const);
    }),
  );
}

/** A fix that takes away the space beside a tracked deletion becomes a doubt. */
function sparingDeletions({ fixes, doubts }: Reports, paragraph: Paragraph): Reports {
  const isRisky = (each: Replacement): boolean =>
    deletionsTouching(paragraph, each).length > 0 &&
    !/\s/.test(each.text) &&
    /\s/.test(paragraph.text.slice(each.start, each.end));
  const kept = fixes
    .flat()
    .filter(isRisky)
    .map(({ start, end }) => ({ span: { start, end }, message: SPACE_KEPT_FOR_DELETION }));
  return { fixes: fixes.filter((fix) => !fix.some(isRisky)), doubts: doubts.concat(kept) };
}
