import { resolveChanges } from "../../../src/docx/edit/resolve-changes";
import { effectOf } from "../../../src/docx/model/tracked-changes";
import type { XmlElement } from "../../../src/docx/xml/element";
import { fail } from "../errors";
import { deleteLeaves, deleteMark } from "./delete";
import type { Paragraph } from "./paragraph";
import { slicesOf, type Span } from "./range";
import type { Story } from "./story";

const ADDS = ["w:ins", "w:moveTo"];
const REMOVES = ["w:del", "w:moveFrom"];
const KEPT_ON_REJECT = /^w:(ins|del|moveFrom|moveTo|rPr|sectPr)$/;
const RESTORED: Record<string, string> = { "w:delText": "w:t", "w:delInstrText": "w:instrText" };

const isRecord = ({ name }: XmlElement) => /^w:(ins|del|move(From|To)(RangeStart|RangeEnd)?|\w+PrChange)$/.test(name);
const hasTrackedMark = ({ properties }: Paragraph, name: string) => properties?.child("w:rPr")?.child(name);

function recordsIn({ element }: Paragraph): XmlElement[] {
  return element
    .descendants()
    .filter((node) => isRecord(node) && node.ancestor("w:p") === element && !node.ancestor("w:rPrChange"));
}

/** Only whole paragraphs are simulated. */
function paragraphsIn(span: Span): Paragraph[] {
  const paragraphs = slicesOf(span).map(({ paragraph }) => paragraph);
  if (!paragraphs[0]!.document.word.unknowns.settlingTakesWholeChange) return paragraphs;
  const runsOn = (above?: Paragraph) =>
    ["w:ins", "w:del"].some((name) => above?.next && hasTrackedMark(above, name) && startsWith(above.next, name));
  while (runsOn(paragraphs[0]!.previous)) paragraphs.unshift(paragraphs[0]!.previous!);
  while (runsOn(paragraphs.at(-1))) paragraphs.push(paragraphs.at(-1)!.next!);
  return paragraphs;
}

function startsWith(paragraph: Paragraph, name: string) {
  const [first] = paragraph.content.leaves;
  return first ? first.run.ancestor(name) : hasTrackedMark(paragraph, name);
}

export function trackedChangesIn(span: Span): XmlElement[] {
  const records = paragraphsIn(span).flatMap(recordsIn);
  const { unknowns } = span.start.paragraph.document.word;
  const hasMoves = records.some(({ name }) => name.startsWith("w:move"));
  if (unknowns.trackedChangesNotListed || (hasMoves && unknowns.movesBreakTrackedChanges)) {
    fail("GeneralException", "The tracked changes cannot be listed.");
  }
  return records;
}

export function settleSpan(span: Span, accepts: boolean): void {
  trackedChangesIn(span);
  settle(paragraphsIn(span), accepts);
}

/** Changes to tables, sections and controls have no model here, so the file host's code settles those. */
export function settleStory(story: Story, accepts: boolean): void {
  const isInText = (mark: XmlElement) => isRecord(mark) && story.paragraphOf(mark.ancestor("w:p")!);
  const others = story.root
    .descendants()
    .filter((node) => effectOf(node) && !isInText(node) && !node.ancestor("w:rPrChange"));
  if (others.length > 0) {
    story.document.willChange("content", story);
    resolveChanges(others, accepts ? "accept" : "reject");
    story.rescan();
    for (const paragraph of story.paragraphs()) paragraph.refresh();
  }
  settle(story.paragraphs(), accepts);
}

function settle(paragraphs: Paragraph[], accepts: boolean): void {
  const going = accepts ? REMOVES : ADDS;
  for (const paragraph of paragraphs.toReversed().filter((each) => recordsIn(each).length > 0)) {
    if (paragraph.document.settings.editing) fail("AccessDenied", "The document is protected.");
    paragraph.document.willChange("content", paragraph);
    const losesMark = going.some((name) => hasTrackedMark(paragraph, name));
    const isGoing = (run: XmlElement) =>
      going.some((name) => run.ancestor(name)?.ancestor("w:p") === paragraph.element);
    deleteLeaves(
      paragraph,
      paragraph.content.leaves.filter(({ run }) => isGoing(run)),
      false,
    );
    for (const record of recordsIn(paragraph).reverse()) {
      const owner = record.parent!;
      if (!record.name.endsWith("Change")) {
        for (const node of REMOVES.includes(record.name) ? record.descendants() : [])
          node.name = RESTORED[node.name] ?? node.name;
        record.replaceWith(...record.children);
      } else if (accepts) record.remove();
      else
        owner.setChildren([
          ...record.elements()[0]!.elements(),
          ...owner.elements().filter(({ name }) => KEPT_ON_REJECT.test(name)),
        ]);
    }
    paragraph.refresh();
    if (losesMark) deleteMark(paragraph, false);
  }
}
