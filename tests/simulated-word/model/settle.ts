import type { XmlElement } from "../../../src/docx/xml/element";
import { fail } from "../errors";
import { deleteLeaves, deleteMark } from "./delete";
import type { Paragraph } from "./paragraph";
import { slicesOf, type Span } from "./range";

const ADDS = ["w:ins", "w:moveTo"];
const REMOVES = ["w:del", "w:moveFrom"];
const KEPT_ON_REJECT = /^w:(ins|del|moveFrom|moveTo|rPr|sectPr)$/;
const RESTORED: Record<string, string> = { "w:delText": "w:t", "w:delInstrText": "w:instrText" };

const isRecord = ({ name }: XmlElement) => /^w:(ins|del|move(From|To)(RangeStart|RangeEnd)?|\w+PrChange)$/.test(name);
const hasTrackedMark = ({ properties }: Paragraph, name: string) => properties?.child("w:rPr")?.child(name);

function recordsIn({ element }: Paragraph): XmlElement[] {
  return element.descendants().filter((node) => isRecord(node) && node.ancestor("w:p") === element);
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

export function settle(paragraphs: Paragraph[], accepts: boolean): void {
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
