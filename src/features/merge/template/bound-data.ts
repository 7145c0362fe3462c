import { memoize } from "../../../core/helpers/collections";
import { Bindings, UNKNOWN_PATH } from "../../../docx/model/stored-data/bindings";
import { customXmlParts, rootOf } from "../../../docx/model/stored-data/custom-xml";
import type { Datum } from "../../../docx/model/stored-data/datum";
import { Properties } from "../../../docx/model/stored-data/properties";
import type { DocxPackage } from "../../../docx/package/docx-package";
import type { XmlElement } from "../../../docx/xml/element";
import { encodePart, serialize } from "../../../docx/xml/serialize";

const BINDING = /<w(?:15)?:dataBinding [^>]*>/g;

/**
 * A bound content control has its text in custom XML as well. Where a copy has lost the control, in a branch or row
 * that was left out, or has merged other text into it, the template's text must not travel on there.
 */
export class BoundData {
  /** By the start tag of a binding. */
  private readonly data = new Map<string, Datum | typeof UNKNOWN_PATH>();
  private bindings: Bindings | undefined;
  private readonly partsWithout = memoize((tags) => this.emptied(tags.split("\0")));

  constructor(private readonly docx: DocxPackage) {}

  /** To be called on each part of the template, before any of its bindings is removed. */
  read(root: XmlElement): void {
    for (const binding of [...root.descendants("w:dataBinding"), ...root.descendants("w15:dataBinding")]) {
      this.bindings ??= new Bindings(this.docx, new Properties(this.docx));
      const control = binding.ancestor("w:sdt");
      const datum = control && this.bindings.of(control);
      const [tag] = serialize(binding).match(BINDING) ?? [];
      if (tag && (datum === UNKNOWN_PATH || datum?.kind === "xml")) this.data.set(tag, datum);
    }
  }

  /** Adds the bindings in some of an output's XML to `kept`. */
  collect(xml: string, kept: Set<string>): void {
    if (this.data.size > 0) for (const [tag] of xml.matchAll(BINDING)) kept.add(tag);
  }

  /** The new content of each custom XML part that holds text for which the output has no control. */
  partsFor(kept: ReadonlySet<string>): [name: string, bytes: Uint8Array][] {
    const needed = new Set([...kept].map((tag) => this.data.get(tag)));
    // A path that we cannot follow may lead to any of the data.
    if (needed.has(UNKNOWN_PATH)) return [];
    const lost = [...this.data].flatMap(([tag, datum]) => (datum === UNKNOWN_PATH || needed.has(datum) ? [] : tag));
    return lost.length > 0 ? this.partsWithout(lost.join("\0")) : [];
  }

  private emptied(tags: readonly string[]): [string, Uint8Array][] {
    const parts = customXmlParts(this.docx).flatMap((part) => {
      const root = rootOf(this.docx, part);
      return root ? { name: part.name, root, before: serialize(root) } : [];
    });
    const values = new Map(tags.map((tag) => this.data.get(tag) as Datum).map((datum) => [datum, datum.get() ?? ""]));
    for (const datum of values.keys()) datum.set("");
    const changed = parts.filter(({ root, before }) => serialize(root) !== before);
    const written = changed.map(({ name, root }): [string, Uint8Array] => [name, encodePart(root)]);
    for (const [datum, value] of values) datum.set(value);
    return written;
  }
}
