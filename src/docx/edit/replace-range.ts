import { groupBy } from "../../core/helpers/collections";
import { isContent, isDeleted, type StoryRange } from "../model/range";
import { isMarker, kindOf } from "../model/vocabulary";
import { elementsOf } from "../model/walk";
import { element, type XmlElement } from "../xml/element";
import { Splices } from "../xml/splices";
import type { Annotations } from "./annotations";
import { expandSimpleField } from "./fields";
import { formatLike, removeMarks, splitParagraph } from "./paragraph-marks";
import { deleteRun, type Tracking, trackParagraphMark } from "./revisions";
import { isEmptyRun, liftOutOfRevisions, removeAndPrune } from "./runs";

/** Among new runs, the end of a paragraph. */
export const NEW_PARAGRAPH = "\r";
export type NewContent = (XmlElement | typeof NEW_PARAGRAPH)[];

/**
 * Replaces the runs and paragraph marks of a range that has no obstacle in it. Markers and comments stay.
 * Where the range has no content to take the place of, `placeInEmpty` is given the new nodes. Returns those nodes.
 */
export function replaceRange(
  tracking: Tracking,
  range: StoryRange,
  content: NewContent,
  placeInEmpty: (nodes: XmlElement[]) => void,
): XmlElement[] {
  const { track, annotations } = tracking;
  const nodes = content.map((each) => {
    const run = each === NEW_PARAGRAPH ? element("w:r", {}, [element("w:br")]) : each;
    return track ? annotations.signed("w:ins", [run]) : run;
  });
  const old = range.leaves.filter(isContent);
  if (old.length === 0) placeInEmpty(nodes);
  else placeBeside(old, nodes, range, track);
  for (const node of track ? nodes : []) liftOutOfRevisions(node, annotations);
  deleteRange(tracking, range);

  endParagraphsAt(
    nodes.filter((_, index) => content[index] === NEW_PARAGRAPH),
    tracking,
  );
  return nodes;
}

/** Puts a paragraph mark in place of each line break, but for those in a link or inline control, where none can be. */
export function endParagraphsAt(lineBreaks: readonly XmlElement[], tracking: Tracking): void {
  const inParagraphs = lineBreaks.filter(({ parent }) => parent?.name === "w:p");
  const byParagraph = groupBy(inParagraphs, ({ parent }) => parent!);
  const splices = new Splices();
  for (const [paragraph, runs] of byParagraph) splitParagraph(paragraph, runs, tracking, splices);
  splices.flush();
}

/** Outside the links and fields that go with the old text. Tracked, after it if that is the same place. */
function placeBeside(old: XmlElement[], nodes: XmlElement[], { enclosed }: StoryRange, track: boolean): void {
  const outermost = (node: XmlElement): XmlElement =>
    enclosed.has(node.parent!) && node.parent!.name !== "w:p" ? outermost(node.parent!) : node;
  const [first, last] = [outermost(old[0]!), outermost(old.at(-1)!)];
  if (track && first.parent === last.parent) last.after(...nodes);
  else first.before(...nodes);
}

function deleteRange({ track, annotations }: Tracking, { leaves, enclosed }: StoryRange): void {
  const runs = leaves.filter((leaf) => leaf.name === "w:r" && !isDeleted(leaf));
  for (const field of enclosed) {
    if (kindOf(field) !== "simpleField" || isDeleted(field)) continue;
    runs.push(...elementsOf(expandSimpleField(field)).map((node) => node.parent!));
  }
  const splices = new Splices();
  for (const run of runs) {
    const comment = run.child("w:commentReference");
    if (comment && !isContent(run)) continue;
    comment?.remove();
    if (comment) run.after(element("w:r", {}, [comment]));
    if (track) deleteRun(run, annotations, splices);
    else removeAndPrune(run);
  }
  splices.flush();
  const paragraphs = leaves.filter(({ name }) => name === "w:p");
  if (track) for (const paragraph of paragraphs) trackParagraphMark(paragraph, "w:del", annotations);
  else if (paragraphs.length > 0) joinLikeFirst(paragraphs, annotations);
}

/** New text takes the place of the first line, so the paragraph that is left is formatted as that was. */
function joinLikeFirst(paragraphs: readonly XmlElement[], annotations: Annotations): void {
  const last = paragraphs.at(-1)!;
  const siblings = last.parent?.elements() ?? [];
  const next = siblings.slice(siblings.indexOf(last) + 1).find((node) => !isMarker(node));
  formatLike(next?.name === "w:p" ? next : last, paragraphs[0]!, { track: false, annotations });
  removeMarks(new Set(paragraphs));
}

/** The properties of the first text in the range, or of the run that an empty value left. */
export function runPropertiesOf({ leaves }: StoryRange): XmlElement | undefined {
  const runs = leaves.filter((leaf) => leaf.name === "w:r" && !isDeleted(leaf) && !leaf.child("w:commentReference"));
  const run = runs.find((each) => each.child("w:t")?.text()) ?? runs.find(isContent) ?? runs.find(isEmptyRun);
  return run && (run.child("w:rPr") ?? element("w:rPr"));
}
