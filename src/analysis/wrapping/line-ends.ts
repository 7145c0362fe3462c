import { runsIn } from "../../core/document/paragraph";
import { whyNotJoinable } from "../../core/planner/joins";
import { LINE_BREAK, OBJECT, type Paragraph, type Snapshot, type Span, type Story } from "../../core/snapshot";
import { layoutOf } from "../lines";
import { isHeading } from "../outline/headings";
import { isVerbatim } from "../roles/code";
import {
  type Ending,
  endingOf,
  firstWord,
  leadsOn,
  looksLikeCode,
  looksLikeTitle,
  type Opening,
  openingOf,
} from "./wording";

/** Text between two line breaks or paragraph marks. The span leaves out the white space around it. */
export interface TextLine extends Span {
  paragraph: Paragraph;
  text: string;
  /** The white space before and after it. */
  indent: string;
  trail: string;
}

/** What separates two lines. Text that is pasted from some programs has an empty paragraph after every line. */
export type Separator = "line break" | "paragraph mark" | "empty line" | "more";

/** The place between two lines that have text. */
export interface LineEnd {
  above: TextLine;
  below: TextLine;
  separator: Separator;
  ending: Ending;
  opening: Opening;
  /** The formatting, or what the lines are, shows that this is no wrapped line. */
  isFixed: boolean;
  /** Judging by the line before it, `above` is the first line of a paragraph. */
  isAtStart: boolean;
}

const BULLET = /^(?:[-*+•◦▪■●○·‣⁃➢✓☐\uF000-\uF8FF]\s|[•◦▪■●○☐>|])/;
/** Columns, or a line to write on. */
const TABULAR = /\t| {4}|_{4}|\.{6}|-{4}|={4}/;
const NUMBER =
  /^\(?(?:\d{1,3}(?:\.\d{1,3})*[.)]|\d{1,3}(?:\.\d{1,3})+(?=\s+\p{Lu})|(?:[a-z]|[ivx]{2,5})[.)]|[A-Z]\)|\[\d+\](?=\s+\p{Lu}))\s/u;
const CAPITALS = /^\P{Ll}{40,}$/u;
const LABEL = /^\p{Lu}[\p{L}-]*(?: [\p{L}-]+)?\s?:\s/u;
/** The widest line that was wrapped, in characters. */
export const WIDEST = 170;
/** As a share of the next line. */
const CLEARLY_SHORT = 0.95;

/** In order, for the whole story. */
export function lineEndsIn(snapshot: Snapshot, story: Story): LineEnd[] {
  const ends: LineEnd[] = [];
  let above: TextLine | undefined;
  let emptyLines = 0;
  for (let id = story.paragraphs.start; id < story.paragraphs.end; id++) {
    for (const below of linesOf(snapshot.paragraphs[id]!)) {
      if (below.text !== "" && above) {
        const separator = separatorOf(above, below, emptyLines);
        const isFixed = separator === "more" || above.text.length > WIDEST || staysApart(snapshot, above, below);
        // In a passage in capitals, such as a disclaimer, a capital starts nothing.
        const ending = endingOf(above.text);
        const isInCapitals =
          (ending === "word" || ending === "comma") &&
          CAPITALS.test(above.text) &&
          /^\P{Ll}*\p{Lu}{2}/u.test(firstWord(below.text));
        ends.push({
          above,
          below,
          separator,
          ending,
          opening: isInCapitals ? "lower" : openingOf(below.text),
          isFixed,
          isAtStart: looksLikeLastLine(ends.at(-1)),
        });
      }
      emptyLines = below.text === "" ? emptyLines + 1 : 0;
      if (below.text !== "") above = below;
    }
  }
  return ends;
}

/** The line stops where no writer would end a paragraph. Only such lines are trusted to show the width. */
export function isMidSentence({ above, ending, opening, isFixed }: LineEnd): boolean {
  if (isFixed) return false;
  if (ending !== "word" && ending !== "hyphen" && ending !== "comma") return false;
  return opening === "lower" || leadsOn(above.text);
}

/** "(a)" and "3." start an item of a typed list, but may also be a reference that happens to start a line. */
export function startsWithNumber({ text }: TextLine): boolean {
  return NUMBER.test(text);
}

function looksLikeLastLine(end: LineEnd | undefined): boolean {
  if (!end || end.isFixed) return true;
  const { above, below } = end;
  return above.text.length + firstWord(below.text).length < CLEARLY_SHORT * below.text.length;
}

function linesOf(paragraph: Paragraph): TextLine[] {
  let offset = 0;
  return paragraph.text.split(LINE_BREAK).map((whole) => {
    // Not `trim`, which would take a page break too.
    let [start, end] = [0, whole.length];
    while (start < end && " \t\u00A0".includes(whole[start]!)) start++;
    while (start < end && " \t\u00A0".includes(whole[end - 1]!)) end--;
    const [indent, text, trail] = [whole.slice(0, start), whole.slice(start, end), whole.slice(end)];
    const line = { paragraph, start: offset + start, end: offset + end, indent, text, trail };
    offset += whole.length + 1;
    return line;
  });
}

function separatorOf(above: TextLine, below: TextLine, emptyLines: number): Separator {
  const marks = below.paragraph.id - above.paragraph.id;
  if (emptyLines === 0) return marks === 0 ? "line break" : "paragraph mark";
  return emptyLines === 1 && marks === 2 ? "empty line" : "more";
}

function staysApart(snapshot: Snapshot, above: TextLine, below: TextLine): boolean {
  if (!isRunningText(snapshot, above) || !isRunningText(snapshot, below) || BULLET.test(below.text)) return true;
  // The heads of a letter or an e-mail.
  if (LABEL.test(above.text) && LABEL.test(below.text)) return true;
  if ([looksLikeCode, looksLikeTitle].some((test) => test(above.text) && test(below.text))) return true;
  const hangs = BULLET.test(above.text) || NUMBER.test(above.text) || /^[A-Z]\. /.test(above.text);
  if (below.indent.length > above.indent.length + 1 && !hangs) return true;
  if (above.paragraph === below.paragraph) return false;
  for (let id = above.paragraph.id; id < below.paragraph.id; id++) {
    if (whyNotJoinable(snapshot, id) || snapshot.paragraphs[id]!.holds.includes("list")) return true;
  }
  return startsParagraph(above.paragraph, below.paragraph, hangs);
}

function isRunningText(snapshot: Snapshot, line: TextLine): boolean {
  const { paragraph, text } = line;
  if (paragraph.cell || isHeading(snapshot, paragraph) || isVerbatim(paragraph)) return false;
  if (layoutOf(paragraph).alignment !== "left" || /^[>|]|\f/.test(text)) return false;
  // The tab after a typed bullet or number makes no column.
  if (TABULAR.test(text.replace(/^\S{1,8}\t/, ""))) return false;
  return (
    !text.includes(OBJECT) || !runsIn(paragraph, line).some(({ object }) => object === "picture" || object === "shape")
  );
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
