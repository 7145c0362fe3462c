import { NO_HIGHLIGHT } from "../../core/edits";
import type { CharacterFormat } from "../../core/snapshot";
import { ensureProperties, setProperty } from "../model/formatting";
import { sharedFont } from "../model/shared-font";
import type { StyleSheet } from "../model/styles";
import { element, type XmlElement } from "../xml/element";
import type { Tracking } from "./revisions";

/** What a record of the former properties leaves out (ECMA-376 §17.13.5.29 to 31). */
const NOT_RECORDED = ["w:rPr", "w:sectPr", "w:ins", "w:del", "w:moveFrom", "w:moveTo"];

const SWITCHES = /^w:(b|bCs|i|iCs|smallCaps|u|vertAlign)$/;

/** The properties of a run, paragraph or paragraph mark, about to change. When tracking, the present ones are recorded. */
export function propertiesToChange(owner: XmlElement, name: "w:rPr" | "w:pPr", context: Tracking): XmlElement {
  const properties = ensureProperties(owner, name);
  // An earlier record already holds what rejecting should bring back.
  if (context.track && !properties.child(`${name}Change`)) {
    const former = properties.elements().filter((node) => !NOT_RECORDED.includes(node.name));
    const record = element(
      name,
      {},
      former.map((node) => node.clone()),
    );
    setProperty(properties, context.annotations.signed(`${name}Change`, [record]));
  }
  return properties;
}

export function setFormat(
  properties: XmlElement,
  format: CharacterFormat,
  styles: { idOf(name: string): string },
): void {
  const set = (name: string, value?: string): void => setProperty(properties, element(name, { "w:val": value }));
  // Arabic and Hebrew take bold and italic from the `Cs` property.
  const setToggle = (name: string, on: boolean): void =>
    [name, `${name}Cs`].forEach((each) => set(each, on ? undefined : "0"));
  if (format.style !== undefined) set("w:rStyle", styles.idOf(format.style));
  if (format.bold !== undefined) setToggle("w:b", format.bold);
  if (format.italic !== undefined) setToggle("w:i", format.italic);
  if (format.smallCaps !== undefined) set("w:smallCaps", format.smallCaps ? undefined : "0");
  if (format.underline !== undefined) set("w:u", format.underline ? "single" : "none");
  for (const position of ["superscript", "subscript"] as const) {
    const isElsewhere = (properties.value("w:vertAlign") ?? position) !== position;
    if (format[position]) set("w:vertAlign", position);
    else if (format[position] === false && !isElsewhere) set("w:vertAlign", "baseline");
  }
  if (format.color !== undefined) set("w:color", format.color.slice(1));
  if (format.highlight === NO_HIGHLIGHT) properties.child("w:highlight")?.remove();
  else if (format.highlight !== undefined) set("w:highlight", format.highlight);
  if (format.language !== undefined) {
    // Its other attributes are the languages of East Asian and right-to-left text.
    setProperty(properties, (properties.child("w:lang")?.clone() ?? element("w:lang")).set("w:val", format.language));
  }
}

/** Word keeps an "off" only where a style says "on". One that is left over would hold out against any later style. */
export function dropNeedlessOffs(properties: XmlElement, sheet: StyleSheet): void {
  const paragraph = properties.ancestor("w:p");
  // A table's style, or one that is being added, may say anything.
  const ids = [properties.value("w:rStyle"), paragraph?.child("w:pPr")?.value("w:pStyle")];
  if (paragraph?.ancestor("w:tbl") || ids.some((id) => id && sheet.lineage(id).length === 0)) return;
  for (const node of properties.elements()) {
    if (!SWITCHES.test(node.name) || !["0", "none", "baseline"].includes(node.get("w:val") ?? "")) continue;
    node.remove();
    if (sheet.runProperty(properties, paragraph, node.name)) setProperty(properties, node);
  }
}

/** From its runs and its mark, which a list's number takes after. */
export function clearSharedFont(paragraph: XmlElement, context: Tracking): void {
  const { runs, isShared } = sharedFont(paragraph);
  for (const owner of [ensureProperties(paragraph, "w:pPr"), ...runs]) {
    const dropped = owner.child("w:rPr")?.elements().filter(isShared) ?? [];
    if (dropped.length === 0) continue;
    const properties = propertiesToChange(owner, "w:rPr", context);
    for (const node of dropped) node.remove();
    if (properties.children.length === 0) properties.remove();
  }
}
