import { paragraphsOf, runsIn } from "../../core/document/paragraph";
import { whyNotJoinable } from "../../core/planner/joins";
import type { Paragraph, Snapshot, Story } from "../../core/snapshot";
import { looksLikeCode } from "../../text/code/lines";
import { labelOf } from "../../text/lines";
import { type Ending, endingOf, goesOn } from "../../text/sentences";
import { lexiconOf } from "../language";
import { layoutOf, type Line, linesOf } from "../lines";
import { isHeading } from "../outline/headings";
import { type Role, roleOf } from "../roles";
import { isVerse } from "../roles/verse";
import { endsInLeadingWord, firstWord, looksLikeTitle, type Opening, openingOf } from "./wording";

/** What separates two lines. Text that is pasted from some programs has an empty paragraph after every line. */
export type Separator = "line break" | "paragraph mark" | "empty line" | "more";

/** The place between two lines that have text. */
export interface LineEnd {
  above: Line;
  below: Line;
  separator: Separator;
  ending: Ending;
  opening: Opening;
  /** The first word of `below`, and whether the last of `above` is one that no writer would end a line with. */
  nextWord: string;
  leadsOn: boolean;
  /** The formatting, or what the lines are, shows that this is no wrapped line. */
  isFixed: boolean;
  /** Judging by the line before it, `above` is the first line of a paragraph. */
  isAtStart: boolean;
}

/** Columns, or a line to write on. */
const TABULAR = /\t| {4}|_{4}|\.{6}|-{4}|={4}/;
const NEVER_WRAPPED: Role[] = ["heading", "code", "contents", "verse"];
const CAPITALS = /^\P{Ll}{40,}$/u;
const HEAD_OF_A_LETTER = /^\p{Lu}[\p{L}-]*(?: [\p{L}-]+)?\s?:\s/u;
/** The widest margin, in characters. */
export const WIDEST = 170;
/** As a share of the next line. */
const CLEARLY_SHORT = 0.95;

/** In order, for the whole story. */
export function lineEndsIn(snapshot: Snapshot, story: Story): LineEnd[] {
  const lexicon = lexiconOf(snapshot);
  const lines = paragraphsOf(snapshot, story).flatMap(linesOf);
  const filled = lines.flatMap(({ text }, index) => (text === "" ? [] : index));
  const ends: LineEnd[] = [];
  for (const [count, index] of filled.slice(1).entries()) {
    const [above, below] = [lines[filled[count]!]!, lines[index]!];
    const separator = separatorOf(above, below, index - filled[count]! - 1);
    const [ending, nextWord] = [endingOf(above.text, lexicon), firstWord(below.text, lexicon)];
    const isWhole = above.text.length > WIDEST && !goesOn(ending);
    const isFixed = separator === "more" || isWhole || staysApart(snapshot, above, below);
    // In a passage in capitals, such as a disclaimer, a capital starts nothing.
    const isInCapitals =
      (ending === "word" || ending === "comma") && CAPITALS.test(above.text) && /^\P{Ll}*\p{Lu}{2}/u.test(nextWord);
    const opening = isInCapitals ? "lower" : openingOf(below.text);
    const [leadsOn, isAtStart] = [endsInLeadingWord(above.text, lexicon), looksLikeLastLine(ends.at(-1))];
    ends.push({ above, below, separator, ending, opening, nextWord, leadsOn, isFixed, isAtStart });
  }
  return ends;
}

/** The line stops where no writer would end a paragraph. Only such lines are trusted to show the width. */
export function isMidSentence({ ending, opening, isFixed, leadsOn }: LineEnd): boolean {
  return !isFixed && goesOn(ending) && (opening === "lower" || leadsOn);
}

function looksLikeLastLine(end: LineEnd | undefined): boolean {
  if (!end || end.isFixed) return true;
  return end.above.text.length + end.nextWord.length < CLEARLY_SHORT * end.below.text.length;
}

function separatorOf(above: Line, below: Line, emptyLines: number): Separator {
  const marks = below.paragraph.id - above.paragraph.id;
  if (emptyLines === 0) return marks === 0 ? "line break" : "paragraph mark";
  return emptyLines === 1 && marks === 2 ? "empty line" : "more";
}

function staysApart(snapshot: Snapshot, above: Line, below: Line): boolean {
  // A dash that starts a line may only have been wrapped there.
  const startsItem = labelOf(below.text)?.kind === "bullet" && !/^[–—]/.test(below.text);
  if (startsItem || !mayBeWrapped(snapshot, above) || !mayBeWrapped(snapshot, below)) return true;
  const areBoth = (test: (text: string) => boolean): boolean => test(above.text) && test(below.text);
  if (areBoth((text) => HEAD_OF_A_LETTER.test(text)) || areBoth(looksLikeCode)) return true;
  if (areBoth((text) => looksLikeTitle(text, lexiconOf(snapshot)))) return true;
  const hangs = labelOf(above.text) !== undefined;
  if (below.indent.length > above.indent.length + 1 && !hangs) return true;
  if (above.paragraph === below.paragraph) return false;
  // Verse can have another role first, as on a title page.
  if (isVerse(snapshot, above.paragraph)) return true;
  for (let id = above.paragraph.id; id < below.paragraph.id; id++) {
    if (whyNotJoinable(snapshot, id) || snapshot.paragraphs[id]!.holds.includes("list")) return true;
  }
  return startsParagraph(above.paragraph, below.paragraph, hangs);
}

function mayBeWrapped(snapshot: Snapshot, line: Line): boolean {
  const { paragraph, text } = line;
  if (paragraph.cell || isHeading(snapshot, paragraph) || NEVER_WRAPPED.includes(roleOf(snapshot, paragraph)))
    return false;
  const runs = runsIn(paragraph, line);
  if (runs.every(({ verbatim }) => verbatim) || runs.some(({ object }) => object === "picture" || object === "shape"))
    return false;
  if (layoutOf(paragraph).alignment !== "left" || /^[>|]|\f/.test(text)) return false;
  // The tab after a typed bullet or number makes no column.
  return !TABULAR.test(text.replace(/^\S{1,8}\t/, ""));
}

/** Whether `below` is formatted as a paragraph of its own. */
function startsParagraph(above: Paragraph, below: Paragraph, hangs: boolean): boolean {
  const [upper, lower] = [layoutOf(above), layoutOf(below)];
  return (
    above.style !== below.style ||
    below.holds.includes("list") ||
    lower.pageBreakBefore === true ||
    (below.hasDirectIndent && !above.hasDirectIndent && !hangs) ||
    Math.abs(upper.fontSize - lower.fontSize) > 1 ||
    lower.spaceBefore > upper.spaceBefore + 2 ||
    upper.spaceAfter > lower.spaceAfter + 2
  );
}
