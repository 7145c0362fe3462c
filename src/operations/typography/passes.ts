import { quoteMarksIn } from "../../analysis/prose";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../../analysis/prose/editable";
import { maskedText, type Prose } from "../../analysis/prose/mask";
import { quotingHabits } from "../../analysis/roles/code";
import { firstIndexWhere, hasFormat } from "../../core/document/paragraph";
import type { Edit } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import type { Paragraph } from "../../core/snapshot";
import type { Conventions } from "../../languages/conventions";
import { blockKindAt } from "./dialogue";
import { doubtAbout } from "./places";
import { noteQuotesInCode } from "./quoted-code";
import type { LocalRule, Replacement } from "./rule";
import { RULES } from "./rules";
import { type Reports, runRule, type Surroundings } from "./run-rule";
import type { Section } from "./sections";

const RAISED = { superscript: true };
const UNSURE_LANGUAGE = "The document has several languages, and this paragraph does not show which it is in.";

/** How the paragraphs of one language are set. */
export interface Setting {
  section: Section;
  conventions: Conventions;
  rules: LocalRule[];
}

/**
 * One pass a rule, so that each sees the work of those before it and its changes can be unticked on their own.
 * A late rule can uncover work for an early one, so each looks once more at the paragraphs that changed since its turn.
 */
export function passesFor(settings: Setting[], unsure: ReadonlySet<number>, context: OperationContext): Pass[] {
  const { snapshot } = context;
  const settingOf = snapshot.paragraphs.map(({ id }) => settings.findIndex(({ section }) => section.has(id)));
  /** Each rule that runs anywhere, as it is in each setting. */
  const rules = RULES.map(({ id }) => settings.map((setting) => setting.rules.find((rule) => rule.id === id))).filter(
    (versions) => versions.some(Boolean),
  );
  const masked: Prose[] = [];
  /** By paragraph, the last pass that changed it. */
  const changedIn = new Int32Array(snapshot.paragraphs.length).fill(-1);
  const surroundingsOf = ({ id, text, holds }: Paragraph, { section, conventions }: Setting): Surroundings => ({
    source: text,
    conventions,
    lexicon: section.lexicon,
    isListItem: holds.includes("list"),
    habits: () => quotingHabits(snapshot),
    blockAt: (offset) => blockKindAt(snapshot, id, offset, conventions.dialogue!),
    quoteAt(kind, offset) {
      const marks = quoteMarksIn(snapshot, id, kind, section);
      return marks[firstIndexWhere(marks, (mark) => mark.start > offset) - 1];
    },
  });
  const passes = [...rules, ...rules].map((versions, index): Pass => {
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
        const setting = settingOf[paragraph.id]!;
        const rule = versions[setting];
        if (!rule || (isRepeat && changedIn[paragraph.id]! < index - rules.length)) return;
        const reports = runRule(rule, (masked[paragraph.id] ??= maskedText(paragraph)), () =>
          surroundingsOf(paragraph, settings[setting]!),
        );
        if (!reports) return;
        if (paragraph.seams.length > 0) spareDeletions(reports, paragraph);
        for (const fix of reports.fixes) {
          fix.doubt ??= doubtAbout(fix.replacements, paragraph, snapshot);
          if (unsure.has(paragraph.id) && !isAlikeIn(versions)) fix.doubt ??= UNSURE_LANGUAGE;
        }
        // Suggestions, findings and raised letters were handed over in the first round.
        const news = isRepeat
          ? { fixes: reports.fixes.filter(({ doubt }) => !doubt), doubts: [], raised: [] }
          : reports;
        if (news.fixes.length > 0) changedIn[paragraph.id] = index;
        handOver(news, rule, paragraph, context);
      },
    };
  });
  const setsQuotes = rules.flat().some((rule) => rule?.id === "double-quotes" || rule?.id === "guillemets");
  return setsQuotes ? [...passes, noteQuotesInCode(context)] : passes;
}

/** Every language has the rule, and it sets no mark that is a language's own. */
function isAlikeIn(versions: (LocalRule | undefined)[]): boolean {
  return versions.every((rule) => rule && !rule.needs && rule.space === undefined);
}

function handOver(
  reports: Reports,
  { id: rule, description }: LocalRule,
  paragraph: Paragraph,
  context: OperationContext,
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
