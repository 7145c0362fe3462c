import { Bindings } from "../model/stored-data/bindings";
import type { Datum } from "../model/stored-data/datum";
import { Properties } from "../model/stored-data/properties";
import { STANDARD, storedName } from "../model/stored-data/property-names";
import type { XmlElement } from "../xml/element";
import { type Contents, isBuildingBlock } from "./contents";

// Word fills fields and bound controls from stored data, so without that data the page would change.

/** A field or content control that shows a property. */
export interface Use {
  node: XmlElement;
  /** As `storedName` gives it. */
  name: string;
  /** What a field shows now. A bound control has none, since it always shows the stored value. */
  result?: string;
}

export interface Binding {
  /** The `w:dataBinding`. */
  node: XmlElement;
  /** Undefined if the path leads to no single value, as that of a repeating section does, or cannot be followed. */
  datum?: Datum;
}

/** The fields that are named after a built-in property, with the name that `storedName` takes. */
const PROPERTY_FIELDS = new Map([
  ..."AUTHOR LASTSAVEDBY TITLE SUBJECT KEYWORDS COMMENTS TEMPLATE".split(" ").map((type) => [type, type] as const),
  ["CREATEDATE", "created"],
  ["SAVEDATE", "modified"],
  ["PRINTDATE", "lastPrinted"],
  ["EDITTIME", "TotalTime"],
  ["REVNUM", "revision"],
]);

export function bindingsIn(contents: Contents): Binding[] {
  const nodes = contents.named("w:dataBinding", "w15:dataBinding");
  if (nodes.length === 0) return [];
  const bindings = new Bindings(contents.docx, new Properties(contents.docx));
  return nodes.map((node) => {
    const control = node.ancestor("w:sdt");
    const datum = control && bindings.of(control);
    return { node, datum: typeof datum === "object" ? datum : undefined };
  });
}

export function usesIn(contents: Contents): Use[] {
  const ofFields = contents.fields.flatMap(({ marks, type, argument, result }): Use[] => {
    const name = type === "DOCPROPERTY" ? argument : PROPERTY_FIELDS.get(type);
    return name ? [{ node: marks.begin, name: storedName(name), result }] : [];
  });
  const ofControls = bindingsIn(contents).flatMap(({ node, datum }): Use[] => {
    const element = datum?.kind === "builtIn" ? STANDARD.find(([name]) => name === datum.name)?.[2] : undefined;
    return element ? [{ node, name: storedName(element.replace(/^\w+:/, "")) }] : [];
  });
  return [...ofFields, ...ofControls].filter(({ node }) => !isBuildingBlock(node));
}
