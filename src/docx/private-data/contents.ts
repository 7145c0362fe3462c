import { InputError } from "../../core/errors";
import { addTo } from "../../core/helpers/collections";
import type { Steps } from "../../core/progress";
import type { FieldMarks } from "../model/marks";
import { StyleSheet } from "../model/styles";
import { Walker } from "../model/walk";
import type { DocxPackage } from "../package/docx-package";
import { reachedParts, Sweeper } from "../package/sweeper";
import type { XmlElement } from "../xml/element";

const STORIES = "w:body w:hdr w:ftr w:footnote w:endnote w:comment w:txbxContent w:docPartBody".split(" ");

export interface FoundField {
  marks: FieldMarks;
  /** In capitals. */
  type: string;
  /** The first word after the type, or the first words in quotes. */
  argument: string;
  result: string;
}

/** Every element of a package, whichever part it is in, so that no header, chart or building block is overlooked. */
export class Contents {
  /** The name of each XML part, by its root. Custom XML, which may be anything, is not among them. */
  readonly parts = new Map<XmlElement, string>();
  /** The XML parts that do not parse. */
  readonly unreadable: string[] = [];
  private byName = new Map<string, XmlElement[]>();
  private foundFields: FoundField[] | undefined;
  private readonly styleSheets = new Map<string, StyleSheet>();
  private sweeperOfFirstReading: Sweeper | undefined;

  constructor(readonly docx: DocxPackage) {}

  /** To be called first, and again once content has been removed. */
  *read(): Steps<this> {
    const { docx } = this;
    if (!(yield* docx.xmlInSteps(docx.main)).child("w:body")) {
      throw new InputError("This is not a Word document: its main part has no body.");
    }
    this.parts.clear();
    this.unreadable.length = 0;
    this.byName = new Map();
    this.foundFields = undefined;
    for (const [name, { type }] of reachedParts(docx)) {
      const isXml = /\.xml$/i.test(name) || /^application\/.*xml$/.test(docx.contentTypeOf(name) ?? "");
      if (!isXml || type === "customXml" || type === "aFChunk") continue;
      try {
        const root = yield* docx.xmlInSteps(name);
        this.parts.set(root, name);
        for (const node of root.descendants(undefined, [root])) addTo(this.byName, node.name, node);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.unreadable.push(name);
      }
    }
    this.sweeperOfFirstReading ??= new Sweeper(docx, this.parts.values());
    return this;
  }

  get sweeper(): Sweeper {
    return this.sweeperOfFirstReading!;
  }

  /** The main part and the glossary's. Each has its own styles, settings, notes and comments. */
  get documents(): string[] {
    const glossary = this.docx.related("glossaryDocument");
    return glossary === undefined || this.unreadable.includes(glossary) ? [this.docx.main] : [this.docx.main, glossary];
  }

  get stories(): XmlElement[] {
    return this.named(...STORIES);
  }

  /** Those of each name are in document order. */
  named(...names: string[]): XmlElement[] {
    return ([] as XmlElement[]).concat(...names.map((name) => this.byName.get(name) ?? []));
  }

  /** For elements whose prefix is the file's own choice. */
  namedLike(pattern: RegExp): XmlElement[] {
    return this.named(...[...this.byName.keys()].filter((name) => pattern.test(name)));
  }

  get fields(): FoundField[] {
    const hasAny = this.byName.has("w:fldChar") || this.byName.has("w:fldSimple");
    return (this.foundFields ??= hasAny ? this.stories.flatMap(fieldsIn) : []);
  }

  stylesOf(node: XmlElement): StyleSheet {
    const document = isBuildingBlock(node) ? this.documents.at(-1)! : this.docx.main;
    if (!this.styleSheets.has(document)) {
      this.styleSheets.set(document, new StyleSheet(this.docx.relatedXml("styles", document)));
    }
    return this.styleSheets.get(document)!;
  }

  /** Undefined for a node that has been removed. */
  partOf(node: XmlElement): string | undefined {
    return this.parts.get(node) ?? (node.parent && this.partOf(node.parent));
  }

  /** The part or address behind a node's relationship id. */
  targetOf(node: XmlElement, attribute = "r:id"): string | undefined {
    const relationships = this.docx.relationships(this.partOf(node) ?? "");
    return relationships.find(({ id }) => id === node.get(attribute))?.target;
  }

  /** To be called before the XML at `node` is changed. */
  touch(node: XmlElement): XmlElement {
    const part = this.partOf(node);
    if (part !== undefined && this.docx.has(part)) this.docx.edit(part);
    return node;
  }

  remove(...nodes: (XmlElement | undefined)[]): void {
    for (const node of nodes) if (node) this.touch(node).remove();
  }
}

/** Word stores a newer drawing twice. Both have to be cleaned, but only the first is reported. */
export function isFallback(node: XmlElement): boolean {
  return node.ancestor("mc:Fallback") !== undefined;
}

export function isBuildingBlock(node: XmlElement): boolean {
  return node.ancestor("w:docPart") !== undefined;
}

export function fieldOf(marks: FieldMarks): FoundField {
  // `INFO Author` is the long form of `AUTHOR`.
  const [, type = "", quoted, word] = /^\s*(?:INFO\s+)?([^\s"\\]*)\s*(?:["“]([^"”]*)|([^\s\\]+))?/i.exec(marks.code)!;
  return { marks, type: type.toUpperCase(), argument: quoted ?? word ?? "", result: "" };
}

function fieldsIn(story: XmlElement): FoundField[] {
  const fields = new Map<FieldMarks, FoundField>();
  const inResult = new Set<FoundField>();
  new Walker(story.children).walk(story.children, {
    field(edge, marks) {
      if (edge === "begin") fields.set(marks, fieldOf(marks));
      else if (edge === "separate") inResult.add(fields.get(marks)!);
      else inResult.delete(fields.get(marks)!);
    },
    stray: (_, marks) => void (marks && fields.set(marks, fieldOf(marks))),
    text(text) {
      for (const field of inResult) field.result += text;
    },
  });
  return [...fields.values()];
}
