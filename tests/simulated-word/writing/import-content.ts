import type { DocxPackage } from "../../../src/docx/package/docx-package";
import { element, type XmlElement } from "../../../src/docx/xml/element";
import type { WordDocument } from "../model/document";
import { removeAndPrune } from "../model/runs";
import type { Story } from "../model/story";
import { Styles } from "../model/styles";
import { ooxmlFaults } from "./switches";

const DROPPED: Record<string, RegExp> = {
  dropsComments: /^w:comment(Range|Reference)/,
  dropsNotes: /^w:(foot|end)noteReference$/,
  dropsObjects: /^(w:drawing|mc:AlternateContent|m:oMath)$/,
};
const STORED: Record<string, string> = {
  "w:footnoteReference": "footnote",
  "w:endnoteReference": "endnote",
  "w:commentReference": "comment",
};

/** Makes another package's content at home in a story: ids, notes, comments, links, pictures, styles and lists. */
export class Importer {
  private readonly document: WordDocument;
  private readonly ids = new Map<string, string>();
  private readonly lists = new Map<string, string>();

  constructor(
    private readonly source: DocxPackage,
    private readonly story: Story,
  ) {
    this.document = story.document;
  }

  blocks(): XmlElement[] {
    const body = this.source.xml(this.source.main).child("w:body")!.clone();
    const dropped = DROPPED[ooxmlFaults.get(this.document.word) ?? ""];
    for (const node of body.descendants()) if (dropped?.test(node.name)) removeAndPrune(node);
    this.settleBookmarks(body);
    this.adopt(body, this.source.main, this.story.part);
    return body.elements().filter(({ name }) => name !== "w:sectPr");
  }

  private adopt(content: XmlElement, from: string, to: string): void {
    const root = this.document.docx.edit(to);
    const declared = Object.entries(this.source.xml(from).attributes).filter(([name]) => name.startsWith("xmlns:"));
    root.attributes = { ...Object.fromEntries(declared), ...root.attributes };
    for (const node of content.descendants()) {
      if (node.name in STORED) this.store(STORED[node.name]!, node);
      if (/^w:[pr]Style$/.test(node.name)) node.set("w:val", this.style(node.get("w:val")!));
      if (node.name === "w:numId" && node.get("w:val") !== "0") node.set("w:val", this.list(node.get("w:val")!));
      if (node.get("w:id") !== undefined) node.set("w:id", this.id(node));
      if (node.name === "wp:docPr") node.set("id", this.document.nextAnnotationId());
      if (node.get("w14:paraId")) node.set("w14:paraId", undefined);
      for (const [name, id] of Object.entries(node.attributes)) {
        if (name.startsWith("r:")) node.set(name, this.relationship(id, from, to));
      }
    }
  }

  private id(node: XmlElement): string {
    const key = node.name.replace(/(Range)?(Start|End)$|Reference$/, "") + node.get("w:id");
    if (!this.ids.has(key)) this.ids.set(key, this.document.nextAnnotationId());
    return this.ids.get(key)!;
  }

  private store(kind: string, reference: XmlElement): void {
    const [from, { docx }] = [this.source.related(`${kind}s`), this.document];
    const stored = from ? this.source.xml(from).elements() : [];
    const copy = stored.find((node) => node.get("w:id") === reference.get("w:id"))?.clone();
    if (!copy) return;
    docx.editOrCreate(`${kind}s`).append(copy.set("w:id", this.id(reference)));
    this.adopt(copy, from!, docx.related(`${kind}s`)!);
    if (kind === "comment") this.document.history.open().comments++;
  }

  private settleBookmarks(body: XmlElement): void {
    const { bookmarks, word } = this.document;
    for (const start of body.descendants("w:bookmarkStart")) {
      if (!bookmarks.spanOf(start.get("w:name")!)) continue;
      const ends = body.descendants("w:bookmarkEnd").filter((end) => end.get("w:id") === start.get("w:id"));
      if (word.unknowns.insertOoxmlMovesBookmark) bookmarks.remove(start.get("w:name")!);
      else for (const node of [start, ...ends]) node.remove();
    }
  }

  /** A style of the same name in the document wins. One that the package does not define is lost. */
  private style(id: string): string {
    const styles = this.source.relatedXml("styles")?.elements("w:style");
    const definition = styles?.find((node) => node.get("w:styleId") === id);
    if (!definition) return "";
    const name = definition.value("w:name")?.toLowerCase();
    const existing = this.document.styles.all().find((style) => style.englishName.toLowerCase() === name);
    if (existing) return existing.use();
    this.document.docx.editOrCreate("styles").append(definition.clone());
    this.document.styles = new Styles(this.document);
    return id;
  }

  private list(id: string): string {
    if (this.lists.has(id)) return this.lists.get(id)!;
    const find = (root: XmlElement | undefined, name: string, key: string, wanted?: string) =>
      root?.elements(name).find((node) => node.get(key) === wanted);
    const theirs = this.source.relatedXml("numbering");
    const shapeId = find(theirs, "w:num", "w:numId", id)?.value("w:abstractNumId");
    const shape = find(theirs, "w:abstractNum", "w:abstractNumId", shapeId);
    if (!shape) return "0";
    const ours = this.document.docx.editOrCreate("numbering");
    if (find(ours, "w:num", "w:numId", id) && !this.document.word.unknowns.insertOoxmlStartsNewList) return id;
    const fresh = String(1000 + ours.elements().length);
    ours.insert(0, shape.clone().set("w:abstractNumId", fresh));
    ours.append(element("w:num", { "w:numId": fresh }, [element("w:abstractNumId", { "w:val": fresh })]));
    this.lists.set(id, fresh);
    return fresh;
  }

  private relationship(id: string, from: string, to: string): string | undefined {
    const { docx } = this.document;
    const found = this.source.relationships(from).find((each) => each.id === id);
    if (!found) return undefined;
    if (found.external) return docx.relate(to, found.node.get("Type")!, found.target, true);
    const name = docx.freeName(found.target);
    docx.addPart(name, this.source.contentTypeOf(found.target)!, this.source.bytes(found.target));
    return docx.relate(to, found.node.get("Type")!, name);
  }
}
