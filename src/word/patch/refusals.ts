import { type Edit, joinsNext, type Owned, PARAGRAPH_MARK, type ParagraphPatch, type Patch } from "../../core/edits";
import type { Capability } from "../../core/host";
import { type Bookmark, LAST_EDIT, PAGE_BREAK, type Paragraph } from "../../core/snapshot";
import { whyNot } from "../capabilities";
import { wordLanguage } from "./languages";

const NEEDS: Partial<Record<Edit["kind"], Capability>> = {
  link: "tooltips",
  comment: "comments",
  bookmark: "bookmarks",
  removeBookmark: "bookmarks",
  createStyle: "createStyles",
};

const NO_PAGE_BREAK_BEFORE = "Word does not let add-ins set “Page break before”. Fix a copy to make this change.";
const AUTO_SPACING =
  "The paragraph's spacing is “Auto”, which Word does not let add-ins turn off. Fix a copy to make this change.";

/** All of a patch's edits but its replacements, which every Word can make. */
export function editsOf(patch: Patch): Owned<Edit>[] {
  return [...patch.document, ...patch.paragraphs.flatMap(({ marks, edits }) => [...marks, ...edits])];
}

export function styleOf(edit: Edit): string | undefined {
  return edit.kind === "format" ? edit.format.style : edit.kind === "restyleParagraph" ? edit.style : undefined;
}

/** Why this Word cannot make the edit, wherever it is. */
export function whyUnsupported(edit: Edit): string | undefined {
  const language = edit.kind === "setLanguage" ? edit.language : edit.kind === "format" && edit.format.language;
  if (language) {
    return whyNot("language") ?? (wordLanguage(language) ? undefined : `Add-ins cannot set the language ${language}.`);
  }
  const capability = edit.kind === "format" && edit.format.smallCaps !== undefined ? "capitals" : NEEDS[edit.kind];
  return capability && whyNot(capability);
}

/** What deleting these does in Word is unknown or harmful. Checked on the document as it is now. */
export function whyUndeletable(paragraph: Paragraph, bookmarks: readonly Bookmark[]): string | undefined {
  const { text, holds, follows, precedes, layout } = paragraph;
  const mayGo = {
    bookmark: bookmarks.length > 0 && bookmarks.every(({ name }) => name === LAST_EDIT),
    // A manual page break is text, which the plan has seen.
    break: text.includes(PAGE_BREAK) && !layout?.sectionBreak && !layout?.pageBreakBefore,
  } as Record<string, boolean>;
  if (!holds.every((held) => mayGo[held])) return "The paragraph holds something that would be lost with it.";
  if (precedes === "nothing") return "Word keeps the last paragraph of a cell or story.";
  return follows === "table" && precedes === "table" ? "The paragraph keeps two tables apart." : undefined;
}

/** A manual page break stands in for the setting. It may get a paragraph of its own, formatted like this one. */
export function whyNoPageBreak({ holds, cell }: Paragraph, patch: ParagraphPatch): string | undefined {
  const wouldShow = holds.includes("list") || holds.includes("border") || cell !== undefined;
  return wouldShow || joinsNext(patch.edits) || splitsParagraph(patch) ? NO_PAGE_BREAK_BEFORE : undefined;
}

/** Applying a style may reset the paragraph's own settings, and add-ins cannot put these two back. */
export function whyNoHeading({ holds, layout }: Paragraph): string | undefined {
  const atRisk = holds.includes("list") ? "automatic number" : layout?.pageBreakBefore && "“Page break before”";
  return atRisk
    ? `Word may take the paragraph's ${atRisk} off with its style. Fix a copy to make this change.`
    : undefined;
}

/** While spacing is "Auto", Word ignores a space in points. The gap that the space stands for then has to stay. */
export function whyNoSpacing({ layout }: Paragraph, side: "before" | "after"): string | undefined {
  return (side === "before" ? layout?.autoSpaceBefore : layout?.autoSpaceAfter) ? AUTO_SPACING : undefined;
}

export function splitsParagraph(patch: ParagraphPatch | undefined): boolean {
  return patch?.replacements.some(({ text }) => text.includes(PARAGRAPH_MARK)) ?? false;
}

/** The changes that make a link with a new paragraph mark inside it. */
export function linksOverSplits(patch: ParagraphPatch): number[] {
  if (!splitsParagraph(patch)) return [];
  const splits: number[] = [];
  let shift = 0;
  for (const { start, end, text } of patch.replacements) {
    for (const { index } of text.matchAll(new RegExp(PARAGRAPH_MARK, "g"))) splits.push(start + shift + index);
    shift += text.length - (end - start);
  }
  const links = patch.marks.filter(({ kind }) => kind === "link");
  return links.flatMap(({ start, end, change }) => (splits.some((at) => start <= at && at < end) ? change : []));
}
