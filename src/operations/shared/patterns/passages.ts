import { defineFact } from "../../../core/document/facts";
import { runAt } from "../../../core/document/paragraph";
import { remembered } from "../../../core/helpers/collections";
import { JoinedText } from "../../../core/planner/joins";
import { OBJECT, PAGE_BREAK, type Paragraph, type Snapshot, type Span } from "../../../core/snapshot";
import { COLUMN_BREAK, OBJECT_SIGNS } from "./codes";
import { type Needs, searchable, type Searchable } from "./needs";

/** Paragraphs that a pattern can match across: some of those of one story or cell, up to a table. */
export interface Passage {
  /** Its paragraphs as one text, which only a passage with a match needs. */
  join(): JoinedText;
  /** The joined text, with signs for the objects that a code can name. */
  searched: string;
  /** Where it starts in the text of the document, by which the matches of different patterns can be compared. */
  offset: number;
}

/** A paragraph as patterns see it. */
interface Searched extends Searchable {
  paragraph: Paragraph;
  /** It is deleted under tracking, and as good as gone. */
  isGone: boolean;
  /** A section break on a line of its own. It is no empty line, so no match runs into it from above. */
  isSectionBreak: boolean;
  /** A table follows, or its cell or story ends. */
  isLast: boolean;
  endsCell: boolean;
  offset: number;
}

/** Some of the lines. */
interface Stretch extends Span {
  /** The longest stretch around it that a match could cross. */
  whole: Span & { endsCell: boolean; sectionBreak?: Searched };
}

const OBJECT_OR_BREAK = new RegExp(`[${OBJECT}${PAGE_BREAK}]`, "g");

/** The passages that may hold a match of a pattern with these needs. No match reaches outside them. */
export function passagesOf(snapshot: Snapshot, { tests, marks }: Needs): Passage[] {
  const { lines, stretches } = documentLines(snapshot);
  const kept = tests.reduce((left, test) => narrowed(left, lines, test, marks), stretches);
  return kept.map(({ start, end, whole }) => {
    // The line above comes along, since the formatting of new text depends on what is before it.
    const own = lines.slice(Math.max(whole.start, start - 1), end);
    const text = own.map(({ framed }) => framed.slice(1)).join("");
    // Text can be added after the last mark if a section break follows.
    const editable = whole.sectionBreak && end === whole.end ? [...own, whole.sectionBreak] : own;
    return {
      join: () => new JoinedText(editable.map(({ paragraph }) => paragraph)),
      // As in Word, the end of a cell is no paragraph mark.
      searched: whole.endsCell && end === whole.end ? text.slice(0, -1) : text,
      offset: own[0]!.offset,
    };
  });
}

export function documentLength(snapshot: Snapshot): number {
  return documentLines(snapshot).length;
}

/** What lies within `reach` lines of one that passes the test. */
function narrowed(stretches: Stretch[], lines: Searched[], test: Needs["tests"][number], reach: number): Stretch[] {
  const kept: Stretch[] = [];
  for (const { start: from, end: to, whole } of stretches) {
    let last: Stretch | undefined;
    for (let index = from; index < to && last?.end !== to; index++) {
      if (!test(lines[index]!)) continue;
      const start = index - from > reach ? index - reach : from;
      const end = to - index > reach ? index + reach + 1 : to;
      if (last && start <= last.end) last.end = end;
      else kept.push((last = { start, end, whole }));
    }
  }
  return kept;
}

/** All stories at once, so that a row does not pay for each of a thousand footnotes. */
const documentLines = defineFact((snapshot) => {
  const all = allLines(snapshot);
  const lines: Searched[] = [];
  const stretches: Stretch[] = [];
  let length = 0;
  for (const { paragraphs } of snapshot.stories) {
    let start = lines.length;
    for (let id = paragraphs.start; id < paragraphs.end; id++) {
      const line = all[id]!;
      if (!line.isGone) {
        lines.push(line);
        line.offset = length;
        length += line.framed.length - 1;
      }
      const next = line.isLast || id === paragraphs.end - 1 ? undefined : all[id + 1]!;
      const end = lines.length;
      if (start === end || (next && !next.isSectionBreak)) continue;
      stretches.push({ start, end, whole: { start, end, endsCell: line.endsCell, sectionBreak: next } });
      start = end;
    }
  }
  return { lines, stretches, length };
});

/** Facts are forgotten after each row that changes something. These outlive that, since most paragraphs stay. */
const earlierLines = new WeakMap<Snapshot, { lines: Searched[]; texts: Map<string, Searchable> }>();

function allLines(snapshot: Snapshot): Searched[] {
  const { lines, texts } = remembered(earlierLines, snapshot, () => ({ lines: [], texts: new Map() }));
  snapshot.paragraphs.forEach((paragraph, id) => {
    if (lines[id]?.paragraph === paragraph) return;
    const text = paragraph.text.replace(OBJECT_OR_BREAK, (_, at: number) => signOf(snapshot, paragraph, at));
    // A join or split renumbers all the paragraphs after it, but leaves their text.
    const { framed, pairs } = remembered(texts, text, searchable);
    const isGone = text === "" && paragraph.markDeleted === true;
    const isSectionBreak = text === "" && paragraph.markHolds === "section" && !isGone;
    const isLast = paragraph.precedes !== "paragraph";
    const endsCell = paragraph.precedes === "nothing" && paragraph.cell !== undefined;
    lines[id] = { framed, pairs, paragraph, isGone, isSectionBreak, isLast, endsCell, offset: 0 };
  });
  return lines;
}

const noteKinds = defineFact(({ stories }) => {
  const kinds = new Map<number | undefined, "footnote" | "endnote" | "note">();
  for (const { kind, anchor } of stories) {
    // In a paragraph with both kinds of note, the snapshot does not say which mark is which.
    if (kind === "footnote" || kind === "endnote")
      kinds.set(anchor, (kinds.get(anchor) ?? kind) === kind ? kind : "note");
  }
  return kinds;
});

function signOf(snapshot: Snapshot, paragraph: Paragraph, offset: number): string {
  if (paragraph.text[offset] === PAGE_BREAK) return paragraph.layout?.hasColumnBreak ? COLUMN_BREAK : PAGE_BREAK;
  const object = runAt(paragraph, offset)?.object;
  if (object === "note") return OBJECT_SIGNS[noteKinds(snapshot).get(paragraph.id) ?? "note"];
  return object === "picture" ? OBJECT_SIGNS.picture : OBJECT;
}
