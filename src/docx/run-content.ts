import { LINE_BREAK, NO_BREAK_HYPHEN, SOFT_HYPHEN } from "../core/snapshot";
import { element, XmlElement } from "./xml/element";

const ELEMENT_OF: Record<string, string> = {
  "\t": "w:tab",
  "\n": "w:br",
  [LINE_BREAK]: "w:br",
  [NO_BREAK_HYPHEN]: "w:noBreakHyphen",
  [SOFT_HYPHEN]: "w:softHyphen",
};

export function textElement(text: string, name = "w:t"): XmlElement {
  return new XmlElement(name, ' xml:space="preserve"').append(text);
}

/** Text as the children of a run: tabs, line breaks and special hyphens become their elements. */
export function runContent(text: string): XmlElement[] {
  return text
    .replace(/\r\n?/g, "\n")
    .split(/([\t\n\v\u2011\u00AD])/)
    .filter((piece) => piece !== "")
    .map((piece) => (Object.hasOwn(ELEMENT_OF, piece) ? element(ELEMENT_OF[piece]!) : textElement(piece)));
}

/** A run of `text` with a copy of `properties`. */
export function textRun(text: string, properties?: XmlElement): XmlElement {
  return element("w:r", {}, [properties?.clone(), ...runContent(text)]);
}
