import { quoteMarksIn } from "../../analysis/prose";
import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../../analysis/prose/editable";
import { maskedText, type Prose } from "../../analysis/prose/mask";
import { quotingHabits } from "../../analysis/roles/code";
import { firstIndexWhere, hasFormat, textAt } from "../../core/document/paragraph";
import { formatting, replacing } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import type { Paragraph, Place, Span } from "../../core/snapshot";
import type { Conventions } from "../../languages/conventions";
import { blockKindAt } from "./dialogue";
import { doublesHyphens } from "./doubled-hyphens";
import { doubtAbout } from "./places";
import { noteQuotesInCode } from "./quoted-code";
import type { LocalRule, Replacement } from "./rule";
import { RULES } from "./rules";
import { type Outlet, runRule, type Surroundings } from "./run-rule";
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
    doublesHyphens: () => doublesHyphens(snapshot, text),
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
        runRule(rule, (masked[paragraph.id] ??= maskedText(paragraph)), () => {
          const doubt = unsure.has(paragraph.id) && !isAlikeIn(versions) ? UNSURE_LANGUAGE : undefined;
          const outlet = outletFor(context, paragraph, rule, {
            doubt,
            isRepeat,
            onChange: () => (changedIn[paragraph.id] = index),
          });
          return [surroundingsOf(paragraph, settings[setting]!), outlet];
        });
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

/** A repeat makes only sure changes, since all else was handed over in the first round. */
function outletFor(
  { snapshot, change, finding }: OperationContext,
  paragraph: Paragraph,
  { id: rule, description }: LocalRule,
  turn: { doubt?: string; isRepeat: boolean; onChange(): void },
): Outlet {
  const summary = description.replace(/\.$/, "");
  const at = ({ start, end }: Span): Place => ({ paragraph: paragraph.id, start, end });
  const report = (span: Span, message: string): void => void (turn.isRepeat || finding(message, at(span), { rule }));
  const losesSpaceAtDeletion = (each: Replacement): boolean =>
    deletionsTouching(paragraph, each).length > 0 && !/\s/.test(each.text) && /\s/.test(textAt(snapshot, at(each)));
  return {
    doubt: report,
    raise(span) {
      if (!turn.isRepeat && !hasFormat(paragraph, span, RAISED))
        change({ rule, summary, edits: [formatting(at(span), RAISED)] });
    },
    fix(replacements, ownDoubt) {
      const risky = replacements.filter(losesSpaceAtDeletion);
      if (risky.length > 0) return risky.forEach((each) => report(each, SPACE_KEPT_FOR_DELETION));
      const doubt = ownDoubt ?? doubtAbout(replacements, paragraph, snapshot) ?? turn.doubt;
      if (doubt && turn.isRepeat) return;
      turn.onChange();
      change({ rule, summary, doubt, edits: replacements.map((each) => replacing(at(each), each.text)) });
    },
  };
}
