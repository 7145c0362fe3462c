import { lexiconOf } from "../../analysis/language";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../../analysis/prose/editable";
import { maskedText, type Prose } from "../../analysis/prose/mask";
import { quoteMarksIn } from "../../analysis/prose/quotations";
import { firstIndexWhere, hasFormat } from "../../core/document/paragraph";
import type { Edit } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import type { Paragraph } from "../../core/snapshot";
import type { Conventions } from "../../languages/conventions";
import { blockKindAt } from "./dialogue";
import { noteQuotesInCode, quotingHabits } from "./quoted-code";
import type { LocalRule, Replacement } from "./rule";
import { type Reports, runRule, type Surroundings } from "./run-rule";

const RAISED = { superscript: true };

/**
 * One pass a rule, so that each sees the work of those before it and its changes can be unticked on their own.
 * A late rule can uncover work for an early one, so each looks once more at the paragraphs that changed since its turn.
 */
export function passesFor(rules: LocalRule[], conventions: Conventions, context: OperationContext<unknown>): Pass[] {
  const { snapshot } = context;
  const lexicon = lexiconOf(snapshot);
  const masked: Prose[] = [];
  /** By paragraph, the last pass that changed it. */
  const changedIn = new Int32Array(snapshot.paragraphs.length).fill(-1);
  const surroundingsOf = ({ id, text, holds }: Paragraph): Surroundings => ({
    source: text,
    conventions,
    lexicon,
    isListItem: holds.includes("list"),
    habits: () => quotingHabits(snapshot),
    blockAt: (offset) => blockKindAt(snapshot, id, offset, conventions.dialogue!),
    quoteAt(kind, offset) {
      const marks = quoteMarksIn(snapshot, id, kind);
      return marks[firstIndexWhere(marks, (mark) => mark.start > offset) - 1];
    },
  });
  const passes = [...rules, ...rules].map((rule, index): Pass => {
    const isRepeat = index >= rules.length;
    let hasStarted = false;
    return {
      paragraph(paragraph) {
        // What the last pass changed is masked anew all at once, since a rule may read beyond its own paragraph.
        if (!hasStarted && index > 0) {
          for (let id = -1; (id = changedIn.indexOf(index - 1, id + 1)) >= 0;) {
            masked[id] = maskedText(snapshot.paragraphs[id]!, masked[id]);
          }
        }
        hasStarted = true;
        if (isRepeat && changedIn[paragraph.id]! < index - rules.length) return;
        const reports = runRule(rule, (masked[paragraph.id] ??= maskedText(paragraph)), () =>
          surroundingsOf(paragraph),
        );
        if (!reports) return;
        if (paragraph.seams.length > 0) spareDeletions(reports, paragraph);
        // Suggestions, findings and raised letters were handed over in the first round.
        const news = isRepeat
          ? { fixes: reports.fixes.filter(({ doubt }) => !doubt), doubts: [], raised: [] }
          : reports;
        if (news.fixes.length > 0) changedIn[paragraph.id] = index;
        handOver(news, rule, paragraph, context);
      },
    };
  });
  const setsQuotes = rules.some(({ id }) => id === "double-quotes" || id === "guillemets");
  return setsQuotes ? [...passes, noteQuotesInCode(context)] : passes;
}

function handOver(
  reports: Reports,
  { id: rule, description }: LocalRule,
  paragraph: Paragraph,
  context: OperationContext<unknown>,
): void {
  const summary = description.replace(/\.$/, "");
  for (const { replacements, doubt } of reports.fixes) {
    const edits = replacements.map((each): Edit => ({ kind: "replace", paragraph: paragraph.id, ...each }));
    context.change({ rule, summary, doubt, edits });
  }
  for (const span of reports.raised.filter((each) => !hasFormat(paragraph, each, RAISED))) {
    context.change({ rule, summary, edits: [{ kind: "format", paragraph: paragraph.id, ...span, format: RAISED }] });
  }
  for (const { span, message } of reports.doubts)
    context.finding(message, { paragraph: paragraph.id, ...span }, { rule });
}

/** A fix that takes away the space beside a tracked deletion becomes a doubt. */
function spareDeletions(reports: Reports, paragraph: Paragraph): void {
  const isRisky = (each: Replacement): boolean =>
    deletionsTouching(paragraph, each).length > 0 &&
    !/\s/.test(each.text) &&
    /\s/.test(paragraph.text.slice(each.start, each.end));
  const risky = reports.fixes.flatMap(({ replacements }) => replacements).filter(isRisky);
  reports.doubts.push(...risky.map(({ start, end }) => ({ span: { start, end }, message: SPACE_KEPT_FOR_DELETION })));
  reports.fixes = reports.fixes.filter(({ replacements }) => !replacements.some(isRisky));
}
