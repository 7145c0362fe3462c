import { InputError } from "../../../core/errors";
import { LAST_EDIT } from "../../../core/snapshot";
import { removeRangeMarks } from "../../../docx/edit/ranges";
import { resolveChanges } from "../../../docx/edit/resolve-changes";
import { recordsRevision } from "../../../docx/edit/revisions";
import { hasWholeFields, isWhole, pairRanges } from "../../../docx/model/marks";
import { isMarkTracked } from "../../../docx/model/range";
import { textRun } from "../../../docx/model/run-content";
import { effectOf } from "../../../docx/model/tracked-changes";
import { toFlatOpc } from "../../../docx/package/flat-opc";
import { element, type XmlElement } from "../../../docx/xml/element";
import type { Content } from "./content";
import type { OoxmlReading } from "./ooxml-reading";

/**
 * Words that no document has. The landing place is `landingStart` + `landingEnd`, and the copy goes between the two,
 * wrapped in `copyStart` and `copyEnd`. Deleting from each word to its neighbour removes whatever Word added around it.
 */
export type Markers = Record<
  "landingStart" | "copyStart" | "textStart" | "copyEnd" | "landingEnd" | "bookmark",
  string
>;

export const MARKER_PREFIX = "DFMOVE";

export function newMarkers(): Markers {
  const stem = MARKER_PREFIX + String(Math.floor(Math.random() * 1e6)).padStart(6, "0");
  const [landingStart, copyStart, textStart, copyEnd, landingEnd] = [
    `${stem}A`,
    `${stem}B`,
    `${stem}C`,
    `${stem}D`,
    `${stem}E`,
  ];
  return { landingStart, copyStart, textStart, copyEnd, landingEnd, bookmark: `${stem}_` };
}

/** Shown whatever the paragraph's style, since Word does not find hidden text. */
export function markerRun(marker: string): XmlElement {
  return textRun(marker, element("w:rPr", {}, [element("w:vanish", { "w:val": "0" })]));
}

/** Text made ready for `insertOoxml`. */
export interface PackedText {
  xml: string;
  markers: Markers;
  /** What the copy has to be. */
  content: Content;
  /** Each travels under `markers.bookmark` and its index, since what Word does with a name that is taken is unknown. */
  bookmarks: string[];
  counts: Record<"footnotes" | "endnotes" | "comments" | "pictures" | "others", number>;
  isTracked: boolean;
}

export function refuseMove(why: string): never {
  throw new InputError(`${why} Nothing was moved.`);
}

/** Checks and packs `blocks`, which are taken from the reading and are not to be used again. */
export function packText(
  reading: OoxmlReading,
  blocks: XmlElement[],
  { markers, content, isTracked }: Pick<PackedText, "markers" | "content" | "isTracked">,
): PackedText {
  const { docx, body } = reading;
  body.setChildren(blocks);
  for (const range of pairRanges(body.descendants())) {
    if (range.start?.get("w:name") === LAST_EDIT) removeRangeMarks(range);
  }
  refuseUnsafe(reading, isTracked);
  // The original keeps its history, and the copy is one new insertion.
  if (isTracked) resolveChanges(body.descendants().filter(effectOf), "accept");

  const bookmarks = body.descendants("w:bookmarkStart").map((node, index) => {
    const name = node.get("w:name") ?? "";
    node.set("w:name", markers.bookmark + index);
    return name;
  });
  const count = (test: (node: XmlElement) => boolean): number => body.descendants().filter(test).length;
  const named = (name: string): number => body.descendants(name).length;
  const pictures = count((node) => node.name === "w:drawing" && isInlinePicture(node));
  const objects = count(
    (node) => /^(w:drawing|w:pict|w:object|m:oMath|w:sdt)$/.test(node.name) || recordsRevision(node),
  );
  const counts = {
    footnotes: named("w:footnoteReference"),
    endnotes: named("w:endnoteReference"),
    comments: named("w:commentReference"),
    pictures,
    others: objects - pictures,
  };
  docx.edit(docx.main);
  return { xml: toFlatOpc(docx), markers, content, bookmarks, counts, isTracked };
}

function isInlinePicture(drawing: XmlElement): boolean {
  return (
    !drawing.ancestor("w:txbxContent") &&
    drawing.child("wp:inline") !== undefined &&
    drawing.descendants("a:graphicData")[0]?.child("pic:pic") !== undefined
  );
}

function refuseUnsafe({ body, docx }: OoxmlReading, isTracked: boolean): void {
  const all = (name: string): XmlElement[] => body.descendants(name);
  const cut = new Set(pairRanges(body.descendants()).flatMap((range) => (isWhole(range) ? [] : range.kind)));
  const stored = new Set(
    docx
      .relatedXml("comments")
      ?.elements()
      .map((node) => node.get("w:id")),
  );
  const reachesOut = (what: string): never =>
    refuseMove(`${what} reaches beyond this text. Select all that it covers.`);

  if (all("w:sectPr").length > 0)
    refuseMove("The text holds a section break, which sets the layout of the pages before it.");
  if (cut.has("bookmark")) reachesOut("A bookmark");
  if (cut.has("comment")) reachesOut("A comment");
  if (cut.has("permission")) reachesOut("An editable region");
  if (!hasWholeFields(body.elements())) reachesOut("A field");
  if (all("w:commentReference").some((node) => !stored.has(node.get("w:id"))))
    refuseMove("Word did not hand over a comment in this text.");
  if (all("w:lock").some((node) => node.get("w:val") !== "unlocked"))
    refuseMove("The text holds a locked content control.");
  if (all("w:moveFrom").length + all("w:moveTo").length > 0)
    refuseMove("The text is part of a tracked move. Accept or reject that first.");
  if (all("w:p").some((node) => isMarkTracked(node, "deletion"))) {
    refuseMove("A paragraph mark here is a tracked deletion. Accept or reject that first.");
  }
  if (isTracked && all("w:bookmarkStart").length > 0) {
    refuseMove(
      "The text holds a bookmark, which would be lost if the tracked move were rejected. Turn Track Changes off to move it.",
    );
  }
}
