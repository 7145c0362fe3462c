import type { DocxPackage } from "../package/docx-package";
import { element, XmlElement } from "../xml/element";

export const AUTHOR = "DocumentFixer";

const ANNOTATED_PARTS = ["header", "footer", "footnotes", "endnotes", "comments"];

/** Makes bookmarks, comments and revisions, whose ids must be unique through all the stories. */
export class Annotations {
  private taken: Set<string> | undefined;
  private lastId = 0;
  private readonly date = new Date().toISOString().replace(/\.\d+Z$/, "Z");

  constructor(private readonly docx: DocxPackage) {}

  nextId(): string {
    this.taken ??= this.takenIds();
    do this.lastId++;
    while (this.taken.has(String(this.lastId)));
    return String(this.lastId);
  }

  /** An element with a new id, our name and the time, such as `w:ins` or `w:comment`. */
  signed(name: string, children: (XmlElement | undefined)[] = []): XmlElement {
    return element(name, { "w:id": this.nextId(), "w:author": AUTHOR, "w:date": this.date }, children);
  }

  /** A copy of run properties in which a tracked format change has an id of its own. */
  copyOfProperties(properties: XmlElement | undefined): XmlElement | undefined {
    const copy = properties?.clone();
    for (const node of copy?.descendants() ?? []) if (node.get("w:id")) node.set("w:id", this.nextId());
    return copy;
  }

  private takenIds(): Set<string> {
    const { docx } = this;
    const taken = new Set<string>();
    const collect = (node: XmlElement): void => {
      const id = node.attributeSource && node.get("w:id");
      if (id) taken.add(id);
      node.children.forEach((child) => child instanceof XmlElement && collect(child));
    };
    collect(docx.xml(docx.main));
    for (const { type, target } of docx.relationships(docx.main)) {
      if (ANNOTATED_PARTS.includes(type) && docx.has(target)) collect(docx.xml(target));
    }
    return taken;
  }
}
