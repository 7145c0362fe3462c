import { contentOfControl, showsPlaceholder } from "../model/controls";
import { element, type XmlElement } from "../xml/element";
import { runPropertiesOf } from "./replace-range";
import { withoutRevisions } from "./revisions";

/** A copy of the formatting that typed text gets. A prompt's own grey is not passed on. */
export function propertiesInControl(node: XmlElement): XmlElement {
  const own = node.child("w:sdtPr")?.child("w:rPr");
  const model = showsPlaceholder(node) ? own : (runPropertiesOf(contentOfControl(node)) ?? own);
  return withoutRevisions(model) ?? element("w:rPr");
}
