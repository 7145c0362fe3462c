import type { Paragraph, Snapshot, Span } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { LETTER } from "../../languages/lexicon";
import { bareNumberOf, labelOf, splitLines, type TextLine } from "../../text/lines";
import { PART_NUMBER, type PartName, stepsOf } from "../../text/part-numbers";
import { isInCapitals } from "../../text/words";
import { roleOf } from "../roles";
import { isHeading } from "./headings";
import { isCaptionStyle } from "./parts";

/** The number that a clause, item, annex or caption starts with. */
export interface PartLabel extends PartName {
  paragraph: Paragraph;
  /** As it is shown: "4.2", "(b)", "Figure 3". */
  text: string;
  /** The number alone. */
  number: string;
  steps: string[];
  /** Where it is typed. An automatic number has no place. */
  span?: Span;
  /** What follows it on its line. */
  rest: string;
}

type Namer = (word: string) => PartName | undefined;

const UNNAMED: PartName = { family: "clause", stem: "" };
const NAMED = new RegExp(
  String.raw`^([\s\uFFFC[]*)(((?:(?!\d)${LETTER}){3,12}|§)(?:\.\s*|\s+|(?<=§)|(?=\d))(?:${inAnyLanguage("numberSigns")}\.?\s*)?(${PART_NUMBER}(?:[-\u2011–]\d+)*))(.*)`,
  "s",
);
/** "Section 3 applies" and "Section 3(a), however" start a sentence, and no section. */
const GOES_ON = /^(?:[(,;)]|\s*(?:\p{Ll}|[&,]|\(.*\),?\s+\p{Ll}))/u;
/** Where a caption may start inside a line: beside another, or after its picture. */
const BESIDE = /(?<=[^\s\uFFFC][\s\uFFFC]*(?:[\t\uFFFC] ?| {3}))[A-Z]/g;
const LONGEST_TITLE = 200;
/** Most paragraphs fail this, and need no closer look. */
const MAY_BE_LABELLED = new RegExp(
  String.raw`^[\s\uFFFC\u200B]*(?:[\d([§]|\S{1,5}[.)]|\S{3,13}\s*(?:\d|[A-Z]+\b|${inAnyLanguage("numberSigns")}))`,
);

/** Its automatic number, and the typed one of each of its lines. */
export function labelsOf(snapshot: Snapshot, paragraph: Paragraph, nameOf: Namer): PartLabel[] {
  const labels: PartLabel[] = [];
  const automatic = paragraph.list?.number;
  if (automatic && automatic.format !== "bullet") {
    const { label } = automatic;
    const own = namedLabel(label, nameOf) ?? { ...UNNAMED, text: label, number: label.trim().split(/\s/).at(-1)! };
    labels.push({ ...own, paragraph, steps: stepsOf(own.number), span: undefined, rest: paragraph.text });
  }
  const isTitle = isCaptionStyle(paragraph.style) || isHeading(snapshot, paragraph);
  const add = (own: Found, line: TextLine, from = 0): void => {
    const start = line.text.indexOf(own.text, from);
    const end = start + own.text.length;
    const span = { start: line.start + start, end: line.start + end };
    labels.push({ ...own, paragraph, steps: stepsOf(own.number), span, rest: line.text.slice(end) });
  };
  for (const line of splitLines(paragraph.text.replaceAll("\f", "\v"))) {
    const own = MAY_BE_LABELLED.test(line.text)
      ? (namedLabel(line.text, nameOf, isTitle && line.text.length < LONGEST_TITLE) ??
        plainLabel(snapshot, paragraph, line.text))
      : undefined;
    if (own) add(own, line);
    if (own?.family !== "caption" && !paragraph.holds.includes("object")) continue;
    for (const { index } of line.text.matchAll(BESIDE)) {
      const further = namedLabel(line.text.slice(index), nameOf);
      if (further?.family === "caption" && /^\s*[:.–-]\s*\S/.test(line.text.slice(index + further.text.length)))
        add(further, line, index);
    }
  }
  return labels.filter(({ steps }) => steps.length > 0);
}

type Found = PartName & Pick<PartLabel, "text" | "number">;

function namedLabel(line: string, nameOf: Namer, isTitle = false): Found | undefined {
  const [, , text, word, number, rest] = NAMED.exec(line) ?? [];
  const name = word ? nameOf(word) : undefined;
  if (!name || !(isTitle || isInCapitals(word!) || !GOES_ON.test(rest!))) return undefined;
  return { ...name, text: text!, number: number! };
}

function plainLabel(snapshot: Snapshot, paragraph: Paragraph, line: string): Found | undefined {
  const label = labelOf(line);
  if (label) return label.kind === "bullet" || /^[[§]/.test(label.text) ? undefined : unnamed(label.text);
  const bare = bareNumberOf(line);
  return bare && (/\D/.test(bare) || roleOf(snapshot, paragraph) === "heading") ? unnamed(bare) : undefined;
}

function unnamed(text: string): Found {
  return { ...UNNAMED, text, number: text };
}
