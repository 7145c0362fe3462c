import { linesOf, passageOf } from "../../analysis/lines";
import { maskedText } from "../../analysis/prose/mask";
import { defineFactAbout } from "../../core/document/facts";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import type { Dialogue } from "../../languages/conventions";

/** What a block of lines that start with a dash is, as far as its words tell. */
export type BlockKind = "dialogue" | "list" | "unclear";

interface Block {
  /** The line before it. */
  introduction: string;
  lines: string[];
  kind?: BlockKind;
}

/** By "paragraph:offset" of each line's start. Blank lines do not end a block. */
const blocksIn = defineFactAbout((_, passage: Paragraph[]) => {
  const blocks = new Map<string, Block>();
  let block: Block = { introduction: "", lines: [] };
  for (const line of passage.flatMap(linesOf)) {
    const text = maskedText(line.paragraph).text.slice(line.start, line.end);
    if (/^[-—–]/.test(text)) block.lines.push(text);
    else if (line.text) block = { introduction: text, lines: [] };
    blocks.set(`${line.paragraph.id}:${line.start}`, block);
  }
  return blocks;
});

/** For the line whose dash is at `start`. */
export function blockKindAt(snapshot: Snapshot, id: number, start: number, dialogue: Dialogue): BlockKind {
  const block = blocksIn(snapshot, passageOf(snapshot, id)).get(`${id}:${start}`)!;
  return (block.kind ??= kindOf(block, dialogue));
}

function kindOf({ introduction, lines }: Block, { announcement, speechTag, spoken }: Dialogue): BlockKind {
  if (lines.some((line) => speechTag.test(line))) return "dialogue";
  const soundsSpoken = lines.some((line) => spoken.test(line));
  // A colon announces either, and a list may be one of questions.
  const announcesList = introduction.endsWith(":") && !announcement.test(introduction.split(/[.!?…]/).at(-1)!);
  if (announcesList) return soundsSpoken ? "unclear" : "list";
  return soundsSpoken ? "dialogue" : "unclear";
}
