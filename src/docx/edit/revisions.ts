import { ensureProperties, setProperty } from "../model/formatting";
import { isRevision, rangeKindOf } from "../model/vocabulary";
import { element, type XmlElement } from "../xml/element";
import type { Splices } from "../xml/splices";
import type { Annotations } from "./annotations";

/** Whether edits are tracked changes, and what signs them. */
export interface Tracking {
  track: boolean;
  annotations: Annotations;
}

const DELETED_NAMES: Record<string, string> = { "w:t": "w:delText", "w:instrText": "w:delInstrText" };

/** Makes a run a tracked deletion, once `splices` is flushed. */
export function deleteRun(run: XmlElement, annotations: Annotations, splices: Splices): void {
  for (const node of run.elements()) node.name = DELETED_NAMES[node.name] ?? node.name;
  splices.wrap(run, run, annotations.signed("w:del"));
}

/** The run properties of a paragraph's mark; added if missing. */
function markPropertiesOf(paragraph: XmlElement): XmlElement {
  return ensureProperties(ensureProperties(paragraph, "w:pPr"), "w:rPr");
}

/** Makes a paragraph's mark a tracked insertion or deletion, unless someone has done so already. */
export function trackParagraphMark(paragraph: XmlElement, name: "w:ins" | "w:del", annotations: Annotations): void {
  const properties = markPropertiesOf(paragraph);
  if (!properties.child(name)) setProperty(properties, annotations.signed(name));
}

/** Run properties for new text: a tracked change belongs to the text that it was made on. */
export function withoutRevisions(properties: XmlElement | undefined): XmlElement | undefined {
  const kept = properties?.elements().filter((node) => !recordsRevision(node));
  return kept?.length ? element("w:rPr").setChildren(kept.map((each) => each.clone())) : undefined;
}

/** A tracked change of any kind: to text, to formatting, or a mark of a move. */
export function recordsRevision(node: XmlElement): boolean {
  return isRevision(node) || rangeKindOf(node) === "revision" || node.name.endsWith("PrChange");
}
