import type { ReplaceEdit } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import { paragraphsOf } from "../../core/paragraph";
import type { Paragraph, Story } from "../../core/snapshot";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../editable-text";
import type { Conventions } from "./locales";
import { type Prose, proseOf } from "./prose";
import { type QuoteKind, type QuoteMark, readQuotations } from "./quotations";
import type { Replacement, Rule } from "./rule";
import { runRule } from "./run-rule";

/** One pass a rule, so that each sees the work of those before it and its changes can be unticked on their own. */
export function passesFor(rules: Rule[], conventions: Conventions, context: OperationContext<unknown>): Pass[] {
  const known: { paragraph: Paragraph; prose: Prose }[] = [];
  const read = (paragraph: Paragraph): Prose => {
    if (known[paragraph.id]?.paragraph !== paragraph) known[paragraph.id] = { paragraph, prose: proseOf(paragraph) };
    return known[paragraph.id]!.prose;
  };
  return rules.map((rule) => {
    // Worked out for a whole story at once, and only if the rule asks.
    const quotations = new Map<QuoteKind, Map<number, QuoteMark[]>>();
    const quotesIn = ({ id }: Paragraph, story: Story, kind: QuoteKind): QuoteMark[] => {
      if (!quotations.has(kind)) quotations.set(kind, quotesOf(paragraphsOf(context.snapshot, story), kind, read));
      return quotations.get(kind)!.get(id)!;
    };
    return {
      paragraph(paragraph, story) {
        const reports = runRule(rule, read(paragraph), () => ({
          conventions,
          isListItem: paragraph.holds.includes("list"),
          quotes: (kind) => quotesIn(paragraph, story, kind),
        }));
        if (!reports) return;
        for (const { span, message } of reports.doubts) context.finding(message, { paragraph: paragraph.id, ...span });
        for (const replacements of reports.fixes) propose(rule, replacements, paragraph, context);
      },
      storyEnd: () => quotations.clear(),
    };
  });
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

function propose(
  rule: Rule,
  replacements: Replacement[],
  paragraph: Paragraph,
  context: OperationContext<unknown>,
): void {
  const edits = replacements.map((each): ReplaceEdit => ({ kind: "replace", paragraph: paragraph.id, ...each }));
  const removesSpace = ({ start, end, text }: ReplaceEdit): boolean =>
    !/\s/.test(text) && /\s/.test(paragraph.text.slice(start, end));
  const risky = edits.find((edit) => deletionsTouching(paragraph, edit).length > 0 && removesSpace(edit));
  if (risky) context.finding(SPACE_KEPT_FOR_DELETION, risky);
  else context.change({ rule: rule.id, summary: rule.description.replace(/\.$/, ""), edits });
}
