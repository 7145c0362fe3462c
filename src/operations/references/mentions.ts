import { lexiconOf } from "../../analysis/language";
import { numbersOf } from "../../analysis/outline/numbers";
import { roleOf } from "../../analysis/roles";
import { defineFact } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import type { Paragraph, Place, Snapshot, Span } from "../../core/snapshot";
import { phrase } from "../../languages/lexicon";
import { PART_NUMBER, type PartName, stepsOf } from "../../text/part-numbers";
import { isWordCharacterAt } from "../../text/words";

/** A word and its numbers: "clauses 4.2(b), 5 and 7 to 9". The span reaches over titles and details too. */
export interface Mention extends PartName, Span {
  paragraph: Paragraph;
  /** As it is written. */
  word: string;
  references: Reference[];
}

export interface Reference {
  /** "4.2(b)" */
  text: string;
  place: Place;
  /** ["4", "2"]; none in "paragraph (b)". */
  steps: string[];
  /** ["b"] */
  items: string[];
  /** The 2 of "§ 3 Abs. 2", which may count paragraphs that show no number. */
  subsection?: string;
  /** Given in brackets or quotation marks after the number. */
  title?: string;
  /** It ends a range that the one before it starts. */
  endsRange: boolean;
  /** Word fills it in. */
  isField: boolean;
}

const BEFORE_NUMBER = /[ \u00A0\u202F§.](?=[\d(]|[A-Z]+(?![a-z]))|[a-z](?=\d)/g;
const ITEMS = String.raw`(?:\.?\s?\((?:\d{1,2}|[a-z]{1,2}|[ivx]{3,5}|[A-Z])\))*`;
const NUMBER = new RegExp(`(${PART_NUMBER})?(${ITEMS})`, "y");
const WITH_PANEL = new RegExp(String.raw`(${PART_NUMBER})(?:\s?\([a-z]\)|(?<=[A-Za-z])[-–,][A-Za-z]\b)*`, "y");
const HYPHENATED = new RegExp(String.raw`(${PART_NUMBER}(?:[-\u2011–]\d{1,3}(?![.\d]\d))?)`, "y");
const TITLE =
  /\.?\s*\(\s*["“‘«„]?\s*(\p{Lu}[^()]{2,100}?)\s*["”’»“]?\s*\)|[,:]?\s*["“«„]\s*(\p{Lu}[^"“”»]{2,100}?)[.,]?\s*["”»“]/uy;
const DETAIL = phrase(
  (any) =>
    String.raw`,?\s*(?:${any.subsectionNames}\.?\s*(\d+)|${any.detailNames}\.?\s*(?:\d+[a-z]?|[a-z]\b)\)?|${any.referenceTails})`,
  "iy",
);
const SEPARATOR = phrase(
  (any) => String.raw`(\s?[-\u2011–]\s?|\s+${any.referenceRanges}\s+)|,?\s+(?:${any.conjunctions}(?:/\S+)?|&)\s+|,\s*`,
  "iy",
);
/** What makes a number an amount: "clause 4, 30 days later". */
const UNIT = phrase((any) => String.raw`\s?[%°]|[,:/]\d{2}|\s+(?:${any.countedUnits}|${any.percentWords})`, "iy");
const LONGEST_ABBREVIATION = 4;
const NOT_THE_TEXT = ["contents", "reference entry", "code"];

/** The stems of captions and annexes that are numbered as "2-1". For others, that is a range. */
const hasHyphens = defineFact((snapshot) => {
  const { parts } = numbersOf(snapshot);
  return new Set(parts.filter(({ number }) => /[-\u2011–]/.test(number)).map(({ stem }) => stem));
});

export function mentionsIn(
  snapshot: Snapshot,
  paragraph: Paragraph,
  nameOf: (word: string) => PartName | undefined,
): Mention[] {
  const { text, id, story } = paragraph;
  const mentions: Mention[] = [];
  for (const { index } of text.matchAll(BEFORE_NUMBER)) {
    const span = wordBefore(text, index + 1);
    const word = text.slice(span.start, span.end);
    const name = span.start >= (mentions.at(-1)?.end ?? 0) ? nameOf(word) : undefined;
    // A full stop after a whole word ends a sentence.
    if (!name || (text[span.end] === "." && word.length > LONGEST_ABBREVIATION)) continue;
    const written = text.slice(span.start, index + 1).trim();
    const mention: Mention = { ...name, paragraph, word: written, start: span.start, end: index + 1, references: [] };
    readReferences(snapshot, mention);
    if (mention.references.length > 0) mentions.push(mention);
  }
  if (mentions.length === 0 || snapshot.stories[story]!.section) return [];
  if (NOT_THE_TEXT.includes(roleOf(snapshot, paragraph))) return [];
  const labels = numbersOf(snapshot).in(id);
  return mentions.filter(({ start }) => !labels.some(({ span }) => span?.start === start));
}

function wordBefore(text: string, offset: number): Span {
  let end = offset;
  while (end > 0 && offset - end < 3 && " \u00A0\u202F.".includes(text[end - 1]!)) end--;
  let start = end;
  while (text[start - 1] === "§" || (text[end - 1] !== "§" && isWordCharacterAt(text, start - 1))) start--;
  return { start, end };
}

/** Reads on from the mention's end, and moves that. */
function readReferences(snapshot: Snapshot, mention: Mention): void {
  const { paragraph, references, family } = mention;
  const lexicon = lexiconOf(snapshot);
  const pattern = family === "clause" ? NUMBER : hasHyphens(snapshot).has(mention.stem) ? HYPHENATED : WITH_PANEL;
  let offset = mention.end;
  const take = (wanted: RegExp): RegExpExecArray | undefined => {
    wanted.lastIndex = offset;
    const match = wanted.exec(paragraph.text) ?? undefined;
    if (match) offset = wanted.lastIndex;
    return match;
  };
  for (let endsRange = false; ;) {
    const start = offset;
    const [text, number = "", items = ""] = take(pattern) ?? [];
    const before = references.at(-1);
    if (!text || take(UNIT(lexicon)) || (before && !isWrittenAlike(before, number))) return;
    const reference: Reference = {
      text,
      place: { paragraph: paragraph.id, start, end: offset },
      // In "4.2(a) and (b)", the number holds for both.
      steps: number ? stepsOf(number) : (before?.steps ?? []),
      items: stepsOf(items),
      endsRange,
      isField: runAt(paragraph, start)?.protectedAs === "field",
    };
    const title = take(TITLE);
    reference.title = title?.[1] ?? title?.[2];
    for (let detail; (detail = take(DETAIL(lexicon)));) reference.subsection ??= detail[1];
    // After "§ 3 Abs. 1 und", a number is that of a subsection.
    if (!before?.subsection) references.push(reference);
    mention.end = offset;
    const separator = take(SEPARATOR(lexicon));
    if (!separator) return;
    endsRange = separator[1] !== undefined;
  }
}

/** A list does not go from figures to letters, nor on to a year: "Table 2, A", "Figure 3, 2019". */
function isWrittenAlike({ steps, items }: Reference, number: string): boolean {
  if (!number) return items.length > 0;
  return (
    steps.length > 0 &&
    /^\d/.test(steps[0]!) === /^\d/.test(number) &&
    !/^\d{3}/.test(number) === !/^\d{3}/.test(steps[0]!)
  );
}
