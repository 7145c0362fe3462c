import { isOnTitlePage } from "../../analysis/layout/title-pages";
import { isVerbatim } from "../../analysis/roles/code";
import { replacing } from "../../core/edits";
import { defineOperation, type Pass } from "../../core/operation";
import { checkbox } from "../../core/options";
import { isRealShare, percentOf } from "../../core/report/coverage";
import type { Paragraph } from "../../core/snapshot";
import { collapse } from "./collapse";
import { type Context, DOUBTS, isLeftToTrimming, proseMatches, remove } from "./spaces";
import { trim } from "./trim";

/** Joiners are left out: they shape emoji and Arabic and Indic words. */
const INVISIBLE = /[\u00AD\u200B\uFEFF]+/g;

export const whitespace = defineOperation({
  id: "whitespace",
  label: "Clean up whitespace",
  description: "Removes spaces and tabs at the ends of paragraphs, and makes repeated spaces single.",
  purpose: "tidy",
  kinds: {
    trim: ["trailing space", "trailing spaces"],
    "trim-start": ["leading space", "leading spaces"],
    collapse: ["repeated space", "repeated spaces"],
    tabs: ["tab", "tabs"],
    indent: ["indent", "indents"],
    invisible: ["invisible character", "invisible characters"],
    "kept-space": ["space beside a tracked change", "spaces beside tracked changes"],
  },
  flag: "--whitespace",
  options: {
    trim: checkbox("--no-trim-spaces", "Remove spaces at the start and end of paragraphs"),
    collapse: checkbox("--no-collapse-spaces", "Make repeated spaces single"),
    removeIndents: checkbox("--remove-indents", "Remove indents that were set by hand", {
      help: "Indents that come from a style stay, as do those of list items.",
      advanced: true,
    }),
    tabsToSpaces: checkbox("--tabs-to-spaces", "Turn tabs into spaces", { advanced: true }),
    removeInvisible: checkbox("--remove-invisible", "Remove optional hyphens and invisible spaces", { advanced: true }),
  },
  create(context) {
    const { options } = context;
    // Trimming comes first so that outer tabs go in one change, and collapsing last because the others leave spaces.
    const steps = [
      options.removeInvisible && removeInvisible,
      options.trim && trim,
      options.tabsToSpaces && turnTabsIntoSpaces,
      options.collapse && collapse,
      options.removeIndents && removeIndent,
    ].filter((step) => step !== false);
    const characters = { code: 0, all: 0 };
    const noteCode: Pass = {
      paragraph(paragraph) {
        characters.all += paragraph.text.length;
        if (isVerbatim(paragraph)) characters.code += paragraph.text.length;
      },
      end() {
        if (!isRealShare(characters.code, characters.all)) return;
        const share = percentOf(characters.code, characters.all);
        context.note(
          `Whitespace was not checked in ${share} of the text: it is code, or marked "Do not check spelling".`,
        );
      },
    };
    const passes = steps.map((step): Pass => ({ paragraph: (each) => void (isVerbatim(each) || step(context, each)) }));
    return steps.length > 0 ? [noteCode, ...passes] : [];
  },
});

function removeInvisible(context: Context, paragraph: Paragraph): void {
  for (const span of proseMatches(paragraph, INVISIBLE)) {
    remove(context, paragraph, [span], { rule: "invisible", summary: "Soft hyphen or zero-width space removed" });
  }
}

function turnTabsIntoSpaces(context: Context, paragraph: Paragraph): void {
  for (const span of proseMatches(paragraph, /\t+/g)) {
    if (isLeftToTrimming(context, paragraph, span)) continue;
    const edits = [replacing({ paragraph: paragraph.id, ...span }, " ")];
    context.change({
      summary: "Tab turned into a space",
      rule: "tabs",
      doubt: doubtOnCover(context, paragraph),
      edits,
    });
  }
}

function removeIndent(context: Context, paragraph: Paragraph): void {
  if (!paragraph.hasDirectIndent || paragraph.holds.includes("list")) return;
  const edit = { kind: "clearIndent", paragraph: paragraph.id } as const;
  context.change({ summary: "Indent removed", rule: "indent", doubt: doubtOnCover(context, paragraph), edits: [edit] });
}

function doubtOnCover({ snapshot }: Context, paragraph: Paragraph): string | undefined {
  return isOnTitlePage(snapshot, paragraph) ? DOUBTS.titlePage : undefined;
}
