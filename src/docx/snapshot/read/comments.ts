import type { Comment } from "../../../core/snapshot";
import { textIn } from "../../model/plain-text";
import { rangeInside } from "../../model/range";
import type { DocxPackage } from "../../package/docx-package";
import type { XmlElement } from "../../xml/element";
import { localAttribute } from "../../xml/namespaces";

/** A document's comments, listed as the reading comes to their marks. */
export class CommentList {
  /** The ids of those that have been met. */
  readonly ids: string[] = [];
  /** By id, the paragraph of the first mark. */
  private readonly met = new Map<string, number>();
  private readonly stored: ReadonlyMap<string, { element: XmlElement; text: string }>;

  constructor(private readonly docx: DocxPackage) {
    const elements = docx.relatedXml("comments")?.elements("w:comment") ?? [];
    this.stored = new Map(elements.map((element) => [element.get("w:id") ?? "", { element, text: textOf(element) }]));
  }

  textOf(id: string): string {
    return this.stored.get(id)?.text ?? "";
  }

  /** The comment's index, if this is its first mark. */
  meet(mark: XmlElement, paragraph: number): number | undefined {
    const id = mark.get("w:id") ?? "";
    if (this.met.has(id)) return undefined;
    this.met.set(id, paragraph);
    return this.ids.push(id) - 1;
  }

  list(): Comment[] {
    if (this.ids.length === 0) return [];
    // A reply names its comment by the id of that one's last paragraph.
    const keyOf = (id: string): string | undefined =>
      this.stored.get(id)?.element.descendants("w:p").at(-1)?.get("w14:paraId");
    const indexes = new Map(this.ids.map((id, index) => [keyOf(id) ?? id, index]));
    const entries = this.docx.relatedXml("commentsExtended")?.elements() ?? [];
    const parents = new Map(
      entries.map((each) => [localAttribute(each, "paraId"), localAttribute(each, "paraIdParent")]),
    );
    return [...this.met].map(([id, paragraph]) => ({
      text: this.textOf(id),
      author: this.stored.get(id)?.element.get("w:author") ?? "",
      paragraph,
      replyTo: indexes.get(parents.get(keyOf(id)) ?? ""),
    }));
  }
}

function textOf(comment: XmlElement): string {
  return textIn(rangeInside(comment)).replace(/\r$/, "").replaceAll("\r", "\n");
}
