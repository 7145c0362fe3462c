import { firstIndexWhere } from "../core/document/paragraph";
import { clearsFont, joinsNext, type Patch, type Position } from "../core/edits";
import { type Monitor, runNow, runPaced } from "../core/progress";
import { type SharedFont, sharedFont } from "../docx/model/shared-font";
import { DocxPackage } from "../docx/package/docx-package";
import { readDocument } from "../docx/snapshot/read/read-document";
import type { DocumentSource } from "../docx/snapshot/read/source";
import type { XmlElement } from "../docx/xml/element";
import { serialize } from "../docx/xml/serialize";

/** Values by the property's name in the file. For one with several parts, by each attribute: "w:ind w:left". */
export type Properties = Map<string, string>;

/** Revision marks, and what belongs to the paragraph mark or the section. */
const NOT_FORMATTING = /^w:(rPr|sectPr|cnfStyle|[pr]PrChange)$/;
const IN_PARTS = /^w:(ind|spacing|rFonts)$/;

/** All that the file says about a paragraph or character, which is more than a snapshot holds. Read on first use. */
export class DirectFormatting {
  private source: DocumentSource | undefined;

  constructor(private readonly bytes: () => Uint8Array) {}

  /** Reads in slices if the patch will need it, since a first use would hold up the page for a long document. */
  async prepareFor({ paragraphs }: Patch, monitor: Monitor): Promise<void> {
    const isNeeded = paragraphs.some(
      ({ edits, marks, replacements }) =>
        clearsFont(edits) ||
        joinsNext(edits) ||
        marks.some(({ kind }) => kind === "link") ||
        replacements.some(({ formats }) => formats),
    );
    if (isNeeded) this.source = (await runPaced(this.read(), { signal: monitor.signal })).source;
  }

  ofParagraph(id: number): Properties {
    return propertiesIn(this.paragraphs()[id]!.element.child("w:pPr"));
  }

  ofCharacter({ paragraph, offset }: Position): Properties {
    const { atoms } = this.paragraphs()[paragraph]!;
    const { node } = atoms[firstIndexWhere(atoms, ({ end }) => end > offset)]!;
    return propertiesIn(node.ancestor("w:r")?.child("w:rPr"));
  }

  sharedFont(id: number): SharedFont {
    return sharedFont(this.paragraphs()[id]!.element);
  }

  private paragraphs(): DocumentSource["paragraphs"] {
    this.source ??= runNow(this.read()).source;
    return this.source.paragraphs;
  }

  private read(): ReturnType<typeof readDocument> {
    return readDocument(DocxPackage.open(this.bytes()));
  }
}

export function differences(a: Properties, b: Properties): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}

function propertiesIn(parent: XmlElement | undefined): Properties {
  const properties: Properties = new Map();
  for (const node of parent?.elements() ?? []) {
    if (NOT_FORMATTING.test(node.name)) continue;
    if (!IN_PARTS.test(node.name)) properties.set(node.name, serialize(node));
    else for (const [name, value] of Object.entries(node.attributes)) properties.set(`${node.name} ${name}`, value);
  }
  return properties;
}
