import { setProperty } from "../model/formatting";
import { referencesOf, sectionEndedBy, sectionsOf } from "../model/sections";
import { effectOf } from "../model/tracked-changes";
import { isMarker, kindOf, rangeKindOf } from "../model/vocabulary";
import { childrenOf } from "../model/walk";
import { element, type XmlElement } from "../xml/element";
import { removeMarks } from "./paragraph-marks";
import { removeContent, removeTablePart, unwrapControl } from "./remove-content";

export type Verdict = "accept" | "reject";

const RESTORED_NAMES: Record<string, string> = { "w:delText": "w:t", "w:delInstrText": "w:instrText" };
const VERTICAL_MERGES: Record<string, string> = { rest: "restart", cont: "continue" };

/**
 * Accepts or rejects tracked changes: the `marks` of one `TrackedChange`, or any number in document order. Other
 * changes stay tracked. Notes and comments whose marks go with the text are left for `removeOrphanedNotes`.
 */
export function resolveChanges(marks: readonly XmlElement[], verdict: Verdict): void {
  const going = new Set(marks.filter((mark) => effectOf(mark) === (verdict === "accept" ? "removes" : "adds")));
  const ownersOf = (...path: string[]): XmlElement[] => [...going].flatMap((mark) => ownerOf(mark, path) ?? []);
  const paragraphs = new Set(ownersOf("w:rPr", "w:pPr", "w:p"));
  const tableParts = [...ownersOf("w:trPr", "w:tr"), ...movedRows(going), ...ownersOf("w:tcPr", "w:tc")];
  const controls = [...going].flatMap((mark) => controlOpenedBy(mark) ?? []);
  const structures = [...going].flatMap((mark) => mathStructureOf(mark) ?? []);

  // Backwards, so that a mark inside another is settled first.
  for (const mark of marks.toReversed()) {
    if (effectOf(mark) === "formats") resolveFormatting(mark, verdict);
    else if (going.has(mark)) removeWithContent(mark);
    else keepContent(mark);
  }
  for (const structure of structures) if (structure.text().trim() === "") removeContent(structure);
  for (const control of controls) unwrapControl(control);
  for (const part of tableParts) removeTablePart(part);
  joinParagraphs(paragraphs);
}

/** The last of the mark's nearest ancestors, if they have just those names. */
function ownerOf(mark: XmlElement, path: readonly string[]): XmlElement | undefined {
  return path.reduce<XmlElement | undefined>(
    (node, name) => (node?.parent?.name === name ? node.parent : undefined),
    mark,
  );
}

/** A row that was moved has no mark of its own, only one on each of its paragraphs. */
function movedRows(going: ReadonlySet<XmlElement>): XmlElement[] {
  const ofMoves = [...going].filter(({ name }) => name.startsWith("w:move"));
  const moved = new Set(ofMoves.flatMap((mark) => ownerOf(mark, ["w:rPr", "w:pPr", "w:p"]) ?? []));
  const rows = new Set([...moved].flatMap((paragraph) => paragraph.ancestor("w:tr") ?? []));
  return [...rows].filter((row) => row.descendants("w:p").every((paragraph) => moved.has(paragraph)));
}

/** A tracked content control has a range around its start tag: one that starts before it and ends inside it. */
function controlOpenedBy(mark: XmlElement): XmlElement | undefined {
  if (!mark.name.startsWith("w:customXml") || kindOf(mark) !== "rangeEnd") return undefined;
  const control = mark.parent?.name === "w:customXml" ? mark.parent : ownerOf(mark, ["w:sdtContent", "w:sdt"]);
  const starts = control?.descendants(mark.name.replace(/End$/, "Start"));
  return starts?.some((start) => start.get("w:id") === mark.get("w:id")) ? undefined : control;
}

function keepContent(mark: XmlElement): void {
  if (effectOf(mark) === "removes") {
    const isOwn = (node: XmlElement): boolean => node.ancestor(mark.name) === mark;
    for (const node of mark.descendants().filter(isOwn)) node.name = RESTORED_NAMES[node.name] ?? node.name;
  }
  mark.replaceWith(...mark.children);
}

function removeWithContent(mark: XmlElement): void {
  const { parent } = mark;
  if (parent?.name === "w:numPr") return parent.remove();
  if (rangeKindOf(mark) || parent?.name === "m:ctrlPr" || (parent && kindOf(parent) === "properties")) mark.remove();
  // In an equation, the mark can be inside its run.
  else removeContent(parent?.name === "m:r" ? parent : mark);
}

/** A fraction, bracket or the like is marked in its own properties. */
function mathStructureOf({ parent }: XmlElement): XmlElement | undefined {
  return parent?.name === "m:ctrlPr" && parent.parent?.name.endsWith("Pr") ? parent.parent.parent : undefined;
}

function resolveFormatting(mark: XmlElement, verdict: Verdict): void {
  const properties = mark.parent;
  mark.remove();
  if (!properties || mark.name === "w:numberingChange") return;
  if (mark.name === "w:cellMerge") {
    const merge = VERTICAL_MERGES[mark.get(verdict === "accept" ? "w:vMerge" : "w:vMergeOrig") ?? ""];
    if (merge) setProperty(properties, element("w:vMerge", { "w:val": merge }));
    else if (verdict === "reject") properties.child("w:vMerge")?.remove();
  } else if (verdict === "reject") {
    // The record holds the old formatting, but not what else is kept among the properties.
    const isOther = (node: XmlElement): boolean => !!effectOf(node) || /^w:(rPr|sectPr|\w+Reference)$/.test(node.name);
    const others = properties.elements().filter(isOther);
    const old = (mark.elements()[0]?.elements() ?? []).filter((node) => !isOther(node));
    const othersComeFirst = properties.name === "w:rPr" || properties.name === "w:sectPr";
    properties.setChildren(othersComeFirst ? [...others, ...old] : [...old, ...others]);
  }
}

function joinParagraphs(paragraphs: ReadonlySet<XmlElement>): void {
  for (const paragraph of paragraphs) if (sectionEndedBy(paragraph)) handOnHeaders(paragraph);
  const parents = new Set([...paragraphs].map((paragraph) => paragraph.parent!));
  removeMarks(paragraphs);
  // Those that had no paragraph to join, such as one before a table, go if they are empty and not needed as an end.
  for (const parent of parents) {
    const blocks = childrenOf(parent, "paragraph", "table");
    for (const [index, block] of blocks.entries()) {
      if (!paragraphs.has(block) || !block.elements().every((node) => node.name === "w:pPr" || isMarker(node)))
        continue;
      const endsControl = parent.name === "w:sdtContent" && blocks[index - 1]?.name === "w:p";
      if (index < blocks.length - 1 || endsControl) block.replaceWith(...block.elements().filter(rangeKindOf));
    }
  }
}

/** A section break goes with its paragraph mark. The next section keeps the headers and footers that it inherited. */
function handOnHeaders(paragraph: XmlElement): void {
  const [body, section] = [paragraph.ancestor("w:body"), sectionEndedBy(paragraph)!];
  const sections = body ? sectionsOf(body) : [];
  const next = sections.includes(section) ? sections[sections.indexOf(section) + 1] : undefined;
  if (!next) return;
  const own = referencesOf(next);
  const inherited = referencesOf(section).filter(
    ({ kind, variant }) => !own.some((each) => each.kind === kind && each.variant === variant),
  );
  next.insert(0, ...inherited.map(({ node }) => node.clone()));
}
