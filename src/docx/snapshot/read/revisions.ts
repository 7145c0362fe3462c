import type { Paragraph } from "../../../core/snapshot";
import { pairMarks } from "../../model/marks";
import { effectOf, trackedChangesIn } from "../../model/tracked-changes";
import { isRevision, kindOf, rangeKindOf } from "../../model/vocabulary";
import type { XmlElement } from "../../xml/element";
import type { ParagraphSource } from "./source";

const OWNERS = new Set(["paragraph", "cell", "row", "table", "story"]);

export function hasRevisedProperties(tableRowOrCell: XmlElement): boolean {
  return tableRowOrCell.elements().some((node) => kindOf(node) === "properties" && node.elements().some(effectOf));
}

/** The nearest paragraph, cell, row, table or story around a node. */
export function ownerOf({ parent }: XmlElement): XmlElement | undefined {
  return parent && (OWNERS.has(kindOf(parent)) ? parent : ownerOf(parent));
}

/** Gives each tracked change of a story a paragraph, and ties the paragraphs that cannot be settled one by one. */
export function tieRevisions(story: XmlElement, paragraphs: Paragraph[], sources: ParagraphSource[]): void {
  const byElement = new Map(paragraphs.map((paragraph) => [sources[paragraph.id]!.element, paragraph]));
  const within = (owner: XmlElement | undefined): Paragraph[] =>
    (owner?.name === "w:p" ? [owner] : (owner?.descendants("w:p") ?? [])).flatMap((each) => byElement.get(each) ?? []);
  const tie = (kind: string, tied: readonly Paragraph[], name = `${tied[0]?.id}-${tied.at(-1)?.id}`): void => {
    for (const paragraph of new Set(tied)) (paragraph.revisionTies ??= []).push(`${kind} ${name}`);
  };
  const give = (paragraph: Paragraph | undefined, mark: XmlElement): void => {
    if (!paragraph) return;
    (sources[paragraph.id]!.outerRevisions ??= []).push(mark);
    if (!paragraph.holds.includes("revision")) paragraph.holds.push("revision");
  };

  for (const { kind, marks } of trackedChangesIn(story)) {
    const holders = marks.flatMap((mark) => (ownerOf(mark)?.name === "w:p" ? within(ownerOf(mark)) : []));
    for (const mark of marks) {
      const owner = ownerOf(mark);
      if (owner?.name === "w:p" || (owner && kindOf(owner) === "story" && owner !== story)) continue;
      const covered = rangeKindOf(mark) && holders.length > 0 ? holders : within(owner);
      // The last section's properties end the story.
      const holder = covered.at(mark.name === "w:sectPrChange" ? -1 : 0);
      give(holder, mark);
      if (holder && !rangeKindOf(mark)) tie("layout", effectOf(mark) === "formats" ? [holder] : covered);
    }
    if (kind === "move") tie("move", holders, marks.map((mark) => mark.get("w:name")).find(Boolean));
    else if (marks.some(rangeKindOf)) tie("control", holders);
  }

  const firstId = paragraphs[0]?.id ?? 0;
  for (const { begin, end } of pairMarks(story.children).fields) {
    const [first, last] = [begin, end].map((node) => node && byElement.get(ownerOf(node)!));
    const isTracked = [begin, end].some((node) => isRevision(node?.parent?.parent));
    if (!isTracked || !first || !last || first === last) continue;
    tie("field", paragraphs.slice(first.id - firstId, last.id - firstId + 1));
  }
}
