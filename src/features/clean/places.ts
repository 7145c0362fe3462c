import { runNow } from "../../core/progress";
import { placeLabel } from "../../core/report/report";
import type { Contents } from "../../docx/private-data/contents";
import { readDocument, type ReadDocument } from "../../docx/snapshot/read/read-document";
import type { XmlElement } from "../../docx/xml/element";

/** Something that is still in the copy. */
export interface Remaining {
  text: string;
  /** For people: "Page 3", "Header", "Comments". */
  where?: string;
}

const PART_LABELS: [RegExp, string][] = [
  [/glossary\//i, "Building blocks"],
  [/comments|people/i, "Comments"],
  [/docProps\//i, "Properties"],
  [/customXml\//i, "Custom XML"],
  [/\.rels$/i, "Links"],
  [/\/styles/i, "Styles"],
  [/\/settings/i, "Settings"],
  [/\/document\d*\.xml$/i, "The body’s markup"],
];

export function partLabel(part: string): string {
  return PART_LABELS.find(([pattern]) => pattern.test(part))?.[1] ?? part;
}

/** Says where a node is. The pages are worked out only once something needs a place. */
export class Places {
  private document: (ReadDocument & { ids: Map<XmlElement, number> }) | undefined;

  constructor(private readonly contents: Contents) {}

  of(node: XmlElement): string {
    const { snapshot, source, ids } = (this.document ??= this.read());
    // A block, such as a content control around paragraphs, is where its first paragraph is.
    const block = node.name === "w:p" ? node : (node.ancestor("w:p") ?? node.ancestor("w:sdt")?.descendants("w:p")[0]);
    const paragraph = block && ids.get(block);
    if (paragraph === undefined) return partLabel(this.contents.partOf(node) ?? "");
    const atom = source.paragraphs[paragraph]!.atoms.find(
      (each) => each.node.parent === (node.ancestor("w:r") ?? node),
    );
    return placeLabel(snapshot, { paragraph, start: atom?.start ?? 0, end: atom?.end ?? 0 });
  }

  private read(): NonNullable<Places["document"]> {
    const document = runNow(readDocument(this.contents.docx));
    return { ...document, ids: new Map(document.source.paragraphs.map(({ element }, id) => [element, id])) };
  }
}
