import { defineFact } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import { JoinedText } from "../../core/planner/joins";
import { OBJECT, PAGE_BREAK, type Paragraph, type Snapshot, type Story } from "../../core/snapshot";
import { COLUMN_BREAK, OBJECT_SIGNS } from "./codes";

/** Paragraphs that a pattern can match across: those of one story or cell, up to a table. */
export interface Passage {
  joined: JoinedText;
  /** The joined text, with signs for the objects that a code can name. */
  searched: string;
}

const OBJECT_OR_BREAK = new RegExp(`[${OBJECT}${PAGE_BREAK}]`, "g");

const allPassages = defineFact((): Map<number, Passage[]> => new Map());

export function passagesOf(snapshot: Snapshot, story: Story): Passage[] {
  const known = allPassages(snapshot);
  if (!known.has(story.id)) known.set(story.id, readPassages(snapshot, story));
  return known.get(story.id)!;
}

function readPassages(snapshot: Snapshot, { paragraphs: { start, end } }: Story): Passage[] {
  const passages: Passage[] = [];
  let first = start;
  for (let id = start; id < end; id++) {
    const { precedes, cell } = snapshot.paragraphs[id]!;
    if (precedes === "paragraph" && id < end - 1) continue;
    const joined = new JoinedText(snapshot.paragraphs.slice(first, id + 1));
    const searched = joined.text.replace(OBJECT_OR_BREAK, (_, at: number) => {
      const { paragraph, start: offset } = joined.places({ start: at, end: at + 1 })[0]!;
      return signOf(snapshot, snapshot.paragraphs[paragraph]!, offset);
    });
    // As in Word, the end of a cell is no paragraph mark.
    passages.push({ joined, searched: cell && precedes === "nothing" ? searched.slice(0, -1) : searched });
    first = id + 1;
  }
  return passages;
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
