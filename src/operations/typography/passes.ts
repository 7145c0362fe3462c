import { passageAround } from "../../analysis/lines";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../../analysis/prose/editable";
import { maskedText, type Prose } from "../../analysis/prose/mask";
import { hasFormat } from "../../core/document/paragraph";
import type { Edit, ReplaceEdit } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import type { Paragraph } from "../../core/snapshot";
import type { Conventions } from "../../languages/locales";
import { learnElisions } from "../../text/quotations/elisions";
import { Passage, type PlaceInPassage } from "./passages";
import { noteQuotesInCode, quotingHabits } from "./quoted-code";
import type { Replacement, Rule } from "./rule";
import { type Reports, runRule } from "./run-rule";

const RAISED = { superscript: true };

/**
 * One pass a rule, so that each sees the work of those before it and its changes can be unticked on their own.
 * A late rule can uncover work for an early one, so the paragraphs that changed go round once more.
 */
export function passesFor(rules: Rule[], conventions: Conventions, context: OperationContext<unknown>): Pass[] {
  const known: { paragraph: Paragraph; prose: Prose }[] = [];
  const read = (paragraph: Paragraph): Prose => {
    const last = known[paragraph.id];
    if (last?.paragraph !== paragraph) known[paragraph.id] = { paragraph, prose: maskedText(paragraph, last?.prose) };
    return known[paragraph.id]!.prose;
  };
  const changed = new Set<number>();
  // What the document shows is learnt once, when a rule first asks.
  const everything = once(() => context.snapshot.paragraphs.map(read));
  const elisions = once(() => learnElisions(everything().map(({ text }) => text)));
  const habits = once(() => quotingHabits(everything()));
  // Worked out for a whole passage when a rule first asks, and kept until a pass changes the text.
  const places = new Map<number, PlaceInPassage>();
  const placeOf = ({ id }: Paragraph): PlaceInPassage => {
    if (!places.has(id)) {
      const ids = passageAround(context.snapshot.paragraphs, id).map((each) => each.id);
      const passage = new Passage(
        ids.map((each) => read(context.snapshot.paragraphs[each]!).text),
        elisions,
      );
      ids.forEach((each, index) => places.set(each, { passage, index }));
    }
    return places.get(id)!;
  };
  const passOf = (rule: Rule, isRepeat: boolean): Pass => {
    let hasChanged = false;
    return {
      paragraph(paragraph) {
        if (isRepeat && !changed.has(paragraph.id)) return;
        const reports = runRule(rule, read(paragraph), () => ({
          source: paragraph.text,
          conventions,
          isListItem: paragraph.holds.includes("list"),
          habits,
          place: () => placeOf(paragraph),
        }));
        if (!reports) return;
        const { fixes, doubts } = sparingDeletions(reports, paragraph);
        const summary = rule.description.replace(/\.$/, "");
        for (const { replacements, doubt } of fixes) {
          if (doubt && isRepeat) continue;
          const edits = replacements.map((each): ReplaceEdit => ({
            kind: "replace",
            paragraph: paragraph.id,
            ...each,
          }));
          context.change({ rule: rule.id, summary, doubt, edits });
          changed.add(paragraph.id);
          hasChanged = true;
        }
        if (isRepeat) return;
        for (const span of reports.raised.filter((each) => !hasFormat(paragraph, each, RAISED))) {
          const edits: Edit[] = [{ kind: "format", paragraph: paragraph.id, ...span, format: RAISED }];
          context.change({ rule: rule.id, summary, edits });
        }
        for (const { span, message } of doubts)
          context.finding(message, { paragraph: paragraph.id, ...span }, { rule: rule.id });
      },
      end: () => void (hasChanged && places.clear()),
    };
  };
  const passes = [false, true].flatMap((isRepeat) => rules.map((rule) => passOf(rule, isRepeat)));
  const setsQuotes = rules.some(({ id }) => id === "double-quotes" || id === "guillemets");
  return setsQuotes ? [...passes, noteQuotesInCode(context, read)] : passes;
}

function once<Value>(workOut: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= workOut());
}

/** A fix that takes away the space beside a tracked deletion becomes a doubt. */
function sparingDeletions({ fixes, doubts }: Reports, paragraph: Paragraph): Omit<Reports, "raised"> {
  const isRisky = (each: Replacement): boolean =>
    deletionsTouching(paragraph, each).length > 0 &&
    !/\s/.test(each.text) &&
    /\s/.test(paragraph.text.slice(each.start, each.end));
  const kept = fixes
    .flatMap(({ replacements }) => replacements)
    .filter(isRisky)
    .map(({ start, end }) => ({ span: { start, end }, message: SPACE_KEPT_FOR_DELETION }));
  return { fixes: fixes.filter((fix) => !fix.replacements.some(isRisky)), doubts: doubts.concat(kept) };
}
