import { type OutlineEntry, outlineOf } from "../analysis/outline/levels";
import { roleOf } from "../analysis/roles";
import { placeOf } from "../core/document/paragraph";
import { styleNamed } from "../core/document/styles";
import { commonest, groupBy, memoize, tally } from "../core/helpers/collections";
import { defineOperation, type OperationContext } from "../core/operation";
import { counted } from "../core/report/report";
import type { Paragraph, Snapshot } from "../core/snapshot";

const DOUBT =
  "It is set like a heading, but the navigation pane and a table of contents miss it. It will take the style’s look.";

export const headings = defineOperation({
  id: "headings",
  label: "Make real headings",
  description: "Suggests heading styles for lines that are only bold or large, and reports skipped levels.",
  purpose: "mark",
  kinds: {
    typed: ["heading without a heading style", "headings without a heading style"],
    byHand: ["heading to style by hand", "headings to style by hand"],
    skipped: ["skipped heading level", "skipped heading levels"],
  },
  flag: "--headings",
  options: {},
  create: (context) => ({
    end() {
      const outline = outlineOf(context.snapshot);
      suggestStyles(outline, context);
      reportSkippedLevels(outline, context);
    },
  }),
});

function suggestStyles(outline: OutlineEntry[], { snapshot, change, finding }: OperationContext): void {
  const styleFor = memoize((level) => usualStyle(outline, Number(level), snapshot));
  const byHand: { paragraph: Paragraph; advice: string }[] = [];
  for (const { paragraph, level } of outline.filter(({ isTyped }) => isTyped)) {
    const style = styleFor(String(level));
    const shown = style.replace(/^heading/, "Heading");
    const present = styleNamed(snapshot, paragraph.style);
    const summary = `Style “${shown}” for “${paragraph.text.trim()}”`;
    if (present?.format?.bold || present?.numbered) {
      // The author has chosen a style for these, and another would lose its look or its numbers.
      const advice = `The style “${paragraph.style}” is used for headings, but has no outline level. Give it one in Word (Modify Style > Format > Paragraph).`;
      byHand.push({ paragraph, advice });
    } else if (styleNamed(snapshot, style)?.numbered && !paragraph.list) {
      const advice = `This looks like a heading, but “${shown}” would give it an automatic number and renumber those after it.`;
      byHand.push({ paragraph, advice });
    } else {
      const edit = { kind: "restyleParagraph", paragraph: paragraph.id, style, clearsFont: true } as const;
      change({ rule: "typed", summary, doubt: DOUBT, edits: [edit] });
    }
  }
  for (const [advice, alike] of groupBy(byHand, (each) => each.advice)) {
    finding(withOthers(advice, alike), placeOf(alike[0]!.paragraph), { rule: "byHand" });
  }
}

/** The style that the document's own headings of that level have, or else Word's. */
function usualStyle(outline: OutlineEntry[], level: number, snapshot: Snapshot): string {
  const fellows = outline.filter((each) => !each.isTyped && each.level === level);
  const styles = fellows.map(({ paragraph }) => paragraph.style);
  const giveLevel = styles.filter((name) => styleNamed(snapshot, name)?.outlineLevel === level);
  const builtIn = `heading ${level + 1}`;
  return commonest(tally(giveLevel, (name) => name)) ?? styleNamed(snapshot, builtIn)?.name ?? builtIn;
}

function reportSkippedLevels(outline: OutlineEntry[], { snapshot, finding }: OperationContext): void {
  const skips = outline.filter(
    ({ paragraph, level, parent, isTyped }, index) =>
      !isTyped &&
      parent &&
      parent === outline[index - 1] &&
      level > parent.level + 1 &&
      roleOf(snapshot, paragraph) === "heading",
  );
  const messageOf = ({ level, parent }: OutlineEntry): string =>
    `A level is skipped: this heading is at level ${level + 1}, directly under one at level ${parent!.level + 1}.`;
  for (const [message, alike] of groupBy(skips, messageOf)) {
    finding(withOthers(message, alike), placeOf(alike[0]!.paragraph), { rule: "skipped" });
  }
}

/** A habit of the document is reported once. */
function withOthers(message: string, { length }: readonly unknown[]): string {
  return length > 1 ? `${message} The same holds in ${counted(length - 1, "other place")}.` : message;
}
