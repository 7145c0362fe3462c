import { runsIn, seamsIn } from "../../../core/document/paragraph";
import type { Paragraph, Span } from "../../../core/snapshot";
import { Annotations } from "../../../docx/edit/annotations";
import { atomsIn, isolate, runOf } from "../../../docx/edit/isolate";
import { element, type XmlElement } from "../../../docx/xml/element";
import { serialize } from "../../../docx/xml/serialize";
import type { Swap } from "../sentences/swap";
import { contentOf } from "./content";
import type { OoxmlReading } from "./ooxml-reading";
import { markerRun, newMarkers, type PackedText, packText, refuseMove } from "./packed-text";

/** Whether typing that side of the swap afresh beside the other gives the same text, with nothing lost. */
export function canRetype(
  reading: OoxmlReading,
  paragraph: Paragraph,
  { first, second }: Swap,
  side: "first" | "second",
  isTracked: boolean,
): boolean {
  const [moved, landing, neighbour] =
    side === "first"
      ? [{ start: first.start, end: second.start }, second.end, second.end - 1]
      : [{ start: first.end, end: second.end }, first.start, first.start];
  const spans = [moved, { start: neighbour, end: neighbour + 1 }];
  const atoms = spans.flatMap((span) => atomsIn(reading.source.paragraphs[paragraph.id]!.atoms, span));
  const runs = spans.flatMap((span) => runsIn(paragraph, span));
  const isAlike = (values: unknown[]): boolean => new Set(values).size === 1;
  const isAtEdge = (offset: number): boolean => [moved.start, moved.end, landing].includes(offset);
  return (
    seamsIn(paragraph, moved).length === 0 &&
    paragraph.seams.every(({ offset, kind }) => kind === "deletion" || !isAtEdge(offset)) &&
    atoms.every(({ node }) => node.name === "w:t") &&
    runs.every((run) => !run.object && !run.link && !run.protectedAs && (isTracked || !run.inserted)) &&
    isAlike(runs.map(({ comments }) => comments?.join() ?? "")) &&
    isAlike(atoms.map((atom) => runOf(atom)?.child("w:rPr")?.elements().map(serialize).join("") ?? ""))
  );
}

/** The white space after the first side of the swap, and then that side, as they will follow the second. */
export function packSentence(
  reading: OoxmlReading,
  paragraph: Paragraph,
  { first, second }: Swap,
  isTracked: boolean,
): PackedText {
  const refuse = (): never => refuseMove("A link, field or content control is at the edge of the sentence.");
  const isInTheWay = ({ offset, kind }: Paragraph["seams"][number]): boolean =>
    offset === first.start && ["field", "link", "control"].includes(kind);
  const edges = [first.start, second.start - 1, second.end - 1].map((start) => ({ start, end: start + 1 }));
  if (paragraph.seams.some(isInTheWay) || edges.some((edge) => runsIn(paragraph, edge)[0]?.protectedAs)) refuse();

  const content = contentOf(reading, [paragraph]).slice(first.start, first.end);
  const { element: node, atoms: whole } = reading.source.paragraphs[paragraph.id]!;
  const cuts = [first.start, first.end, second.start].map((start): Span => ({ start, end: start }));
  const atoms = isolate(whole, cuts, new Annotations(reading.docx));
  const children = node.elements();
  const topOf = (each: XmlElement): XmlElement => (each.parent === node ? each : topOf(each.parent!));
  /** The index of the paragraph's child that holds the character. */
  const childAt = (start: number): number =>
    children.indexOf(topOf(atomsIn(atoms, { start, end: start + 1 })[0]!.node));
  if (cuts.some(({ start }) => start > 0 && childAt(start - 1) === childAt(start))) refuse();

  // What was deleted just before the sentence is not part of it.
  const lead = children.slice(first.start > 0 ? childAt(first.start - 1) + 1 : 0, childAt(first.start));
  const sentence = [
    ...lead.filter(({ name }) => name !== "w:pPr" && name !== "w:del"),
    ...children.slice(childAt(first.start), childAt(first.end)),
  ];
  const gap = children.slice(childAt(first.end), childAt(second.start - 1) + 1);
  const markers = newMarkers();
  // Should Word make a paragraph of it, the two that are joined again afterwards are alike.
  const properties = node.child("w:pPr")?.clone();
  for (const name of ["w:sectPr", "w:rPr", "w:pPrChange"]) properties?.child(name)?.remove();
  const block = element("w:p", {}, [
    properties,
    markerRun(markers.copyStart),
    ...gap,
    markerRun(markers.textStart),
    ...sentence,
    markerRun(markers.copyEnd),
  ]);
  return packText(reading, [block], { markers, content, isTracked });
}
