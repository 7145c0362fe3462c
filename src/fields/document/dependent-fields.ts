import type { Steps } from "../../core/progress";
import { columnKey } from "../../data/tables/columns";
import type { EditableDocument } from "../../docx/edit/editable-document";
import type { XmlElement } from "../../docx/xml/element";
import { instructionOf, literalOf } from "../instruction";
import { textOf } from "../pieces";
import { PROPERTY_OF_TYPE } from "../types/information";
import { bookmarkShownBy } from "./bookmark-sources";
import { evaluateFields, type Evaluation } from "./evaluate-fields";
import { addressFields, type FieldAddress } from "./field-address";
import { type Refreshed, refreshFields } from "./refresh";
import { type DocumentField, enclosingFields, scanFields, type ScannedFields } from "./scan-fields";

export function propertyShownBy({ field, type }: DocumentField): string | undefined {
  if (type === "DOCPROPERTY") return literalOf(instructionOf(field).arguments[0]);
  return Object.hasOwn(PROPERTY_OF_TYPE, type) ? PROPERTY_OF_TYPE[type] : undefined;
}

/**
 * Finds the fields that depend on a fill: those that name what was filled, and those whose results differ
 * between an evaluation before it and one after it. That covers formulas, conditions and chains of references alike.
 */
export class DependentFields {
  private readonly now = new Date();
  private readonly before: Evaluation;
  private readonly addresses: Map<XmlElement, FieldAddress>;

  /** To be made before anything is written. */
  constructor(
    private readonly document: EditableDocument,
    scanned: ScannedFields,
  ) {
    this.before = evaluateFields(document, scanned, this.now);
    this.addresses = new Map(
      [...addressFields(scanned.fields)].map(([{ source }, address]) => [source.begin, address]),
    );
  }

  /** Where the field was in the document as it was opened. */
  addressOf({ source }: DocumentField): FieldAddress | undefined {
    return this.addresses.get(source.begin);
  }

  *refresh(
    bookmarks: readonly string[],
    properties: readonly string[],
  ): Steps<{ refreshed: Refreshed[]; fields: DocumentField[] }> {
    if (this.addresses.size === 0) return { refreshed: [], fields: [] };
    const scanned = yield* scanFields(this.document);
    const after = evaluateFields(this.document, scanned, this.now);
    const bookmarkKeys = new Set<string | undefined>(bookmarks.map((name) => name.toLowerCase()));
    const propertyKeys = new Set(properties.map(columnKey));
    const shown = ({ results }: Evaluation, { source }: DocumentField): string | undefined =>
      results.has(source.begin) ? textOf(results.get(source.begin)!) : undefined;
    const dependent = new Set<DocumentField>();
    for (const field of scanned.fields) {
      const isNamed =
        bookmarkKeys.has(bookmarkShownBy(field)) || propertyKeys.has(columnKey(propertyShownBy(field) ?? ""));
      if (!isNamed && shown(this.before, field) === shown(after, field)) continue;
      for (const each of [field, ...(field.isInCode ? enclosingFields(field) : [])]) dependent.add(each);
    }
    const fields = scanned.fields.filter((field) => dependent.has(field));
    // Writing can change a simple field into a complex one, with another first element.
    const known = fields.map((field) => [field, this.addressOf(field)] as const);
    const refreshed = yield* refreshFields(this.document, fields, after);
    for (const [{ source }, address] of known) if (address) this.addresses.set(source.begin, address);
    return { refreshed, fields };
  }
}
