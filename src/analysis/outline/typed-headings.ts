import { defineFact } from "../../core/document/facts";
import { bodyOf } from "../../core/document/paragraph";
import { groupBy } from "../../core/helpers/collections";
import { withoutAccents } from "../../core/helpers/strings";
import { LINE_BREAK, type Paragraph, type Snapshot } from "../../core/snapshot";
import { labelOf } from "../../text/lines";
import type { PartName } from "../../text/part-numbers";
import { isRunningText, LONGEST_SHORT_LINE } from "../../text/sentences";
import { isCoverStyle } from "../layout/title-pages";
import { isBlank, layoutOf } from "../lines";
import { type Role, roleOf } from "../roles";
import { type Look, lookOf, standsOut } from "../roles/typed-heading";
import { headingLevel, isHeading } from "./headings";
import { labelsOf } from "./labels";

/** A paragraph that opens a section: one that Word takes for a heading, or one that only looks like it. */
export interface SectionHeading {
  paragraph: Paragraph;
  look: Look;
  number?: HeadingNumber;
  /** Its text after the number. */
  title: string;
  /** Word's level, from 0. A typed heading has none. */
  level?: number;
}

export interface HeadingNumber {
  /** The word before it, as in "Article IV", or "". */
  word: string;
  /** How it is counted: "1.1" for "2.4", "A" for "C", "I" for "IV". */
  form: string;
  steps: string[];
}

/** Columns, a line to write on, an address, a sum, a label with its value, an aside, or the middle of a sentence. */
const NO_TITLE = /\S(?:\s*\t| {4})\s*\S|\v|_{3}|\.{4}|@|www\.|:\/\/|=|:\s*[\d[]|^[[<\p{Ll}]|^\(.*\)$/u;
/** A line in one of these roles may still be a heading, if others like it are. */
const OPEN_ROLES: Role[] = ["heading", "title page", "list item", "unknown"];
const TEXT_ROLES: Role[] = ["prose", "list item"];
/** A line that comes more often than this names a speaker or a field. */
const MOST_REPEATS = 2;

/**
 * The body's real headings, and the typed ones that open a section, in order. One bold line proves little, so a typed
 * heading needs a number, or others that are set like it.
 */
export const sectionHeadings = defineFact((snapshot): SectionHeading[] => {
  const shown = bodyOf(snapshot).filter((paragraph) => !isBlank(paragraph));
  const candidates = shown.flatMap((paragraph) => candidateOf(snapshot, paragraph) ?? []);
  readLettersInOrder(candidates);
  const real = candidates.filter(({ level }) => level !== undefined);
  const sameText = groupBy(candidates, ({ paragraph }) => paragraph.text.trim());
  const firstText = shown.find(({ text }) => isRunningText(text))?.id ?? 0;

  const isLabel = ({ paragraph, title, number, look }: SectionHeading): boolean =>
    (!number && sameText.get(paragraph.text.trim())!.length > MOST_REPEATS) ||
    (/[:：]$/.test(title) && (!number || (paragraph.list !== undefined && !look.capitals)));
  const isTitle = ({ paragraph, number, look }: SectionHeading): boolean =>
    !number &&
    paragraph.id < firstText &&
    (look.centered || (paragraph === shown[0] && (look.large || shown[1]!.id < firstText)));
  const possible = withSections(snapshot, shown, candidates).filter(
    (each) => each.level === undefined && !isLabel(each) && !isTitle(each),
  );
  const typed = [...groupBy(possible, kindOf).values()].filter((alike) => {
    const { look, number, title } = alike[0]!;
    const sure = alike.filter(({ paragraph }) => roleOf(snapshot, paragraph) === "heading").length;
    // Capitals alone also mark speakers and warnings.
    if (!(look.bold || look.large || look.underline)) return number !== undefined && sure > 1;
    const isLikeReal =
      look.large && real.some((each) => each.look.size === look.size && each.look.centered === look.centered);
    const hasSupport = isLikeReal || (number !== undefined && title !== "");
    return sure > (hasSupport ? 0 : 1);
  });
  return [...real, ...typed.flat()].sort((a, b) => a.paragraph.id - b.paragraph.id);
});

/** Headings of one kind are set and numbered alike. */
export function kindOf({ look, number }: SectionHeading): string {
  return JSON.stringify([look, number?.word, number?.form]);
}

/** Those that have text or a table under them, directly or under the headings that follow at once. */
function withSections(snapshot: Snapshot, shown: Paragraph[], candidates: SectionHeading[]): SectionHeading[] {
  const byParagraph = new Map(candidates.map((each) => [each.paragraph, each]));
  const found: SectionHeading[] = [];
  let hasText = false;
  let below: SectionHeading | undefined;
  for (const paragraph of shown.toReversed()) {
    const heading = byParagraph.get(paragraph);
    if (!heading) {
      if (below) hasText = false;
      hasText ||= paragraph.cell !== undefined || TEXT_ROLES.includes(roleOf(snapshot, paragraph));
    } else {
      // Lines alike, one under another, are a list or one title on several lines.
      if (below && kindOf(below) === kindOf(heading)) hasText = false;
      if (hasText) found.push(heading);
    }
    below = heading;
  }
  return found;
}

function candidateOf(snapshot: Snapshot, paragraph: Paragraph): SectionHeading | undefined {
  const level = headingLevel(snapshot, paragraph);
  if (paragraph.cell || (level === undefined && !isSetAsHeading(snapshot, paragraph))) return undefined;
  // Any word will do before a number, so that this works in any language.
  const nameOf = (word: string): PartName => ({ family: "clause", stem: withoutAccents(word.toLowerCase()) });
  const [first] = labelsOf(snapshot, paragraph, nameOf);
  // A year is no part's number.
  const label = /\d{4}/.test(first?.number ?? "") ? undefined : first;
  const number = label && { word: label.stem, form: label.steps.map(formOf).join("."), steps: label.steps };
  const title = label ? label.rest.replace(/^[\s.:–—-]+/, "").trim() : paragraph.text.trim();
  const isTitle = !NO_TITLE.test(title) && !isRunningText(title) && !paragraph.text.trim().includes(LINE_BREAK);
  if (level === undefined && !(isTitle && OPEN_ROLES.includes(roleOf(snapshot, paragraph)))) return undefined;
  return { paragraph, level, look: lookOf(snapshot, paragraph), number, title };
}

function isSetAsHeading(snapshot: Snapshot, paragraph: Paragraph): boolean {
  const { text, style, runs, markDeleted, list } = paragraph;
  const { alignment, framed } = layoutOf(paragraph);
  if (text.length > LONGEST_SHORT_LINE || !/\p{L}{2}/u.test(text) || markDeleted || framed || alignment === "right")
    return false;
  if (isHeading(snapshot, paragraph) || isCoverStyle(style) || !standsOut(lookOf(snapshot, paragraph))) return false;
  if (runs.some(({ protectedAs, object }) => protectedAs === "locked" || object === "picture")) return false;
  return labelOf(text)?.kind !== "bullet" && list?.number?.format !== "bullet";
}

/** After "H", an "I" is a letter and no Roman number. */
function readLettersInOrder(headings: SectionHeading[]): void {
  let previous: HeadingNumber | undefined;
  for (const { number } of headings) {
    const isNext = previous && number?.steps.join() === String.fromCharCode(previous.steps[0]!.charCodeAt(0) + 1);
    if (isNext && number!.word === previous!.word) number!.form = "A";
    if (number?.form === "A") previous = number;
  }
}

function formOf(step: string): string {
  return /\d/.test(step) ? "1" : /^[IVX]+$/.test(step) ? "I" : /[A-Z]/.test(step) ? "A" : "a";
}
