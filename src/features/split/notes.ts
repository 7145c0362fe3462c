import type { DocxPackage } from "../../docx/package/docx-package";
import type { XmlElement } from "../../docx/xml/element";
import { localAttribute } from "../../docx/xml/namespaces";

/** The parts that say more about comments, in order, with the attribute that ties each entry to one before. */
const COMMENT_INDEXES = { commentsExtended: "paraId", commentsIds: "paraId", commentsExtensible: "durableId" };

interface Entries {
  part: string;
  root: XmlElement;
  /** Such as the line above the footnotes. */
  shared: XmlElement[];
  byId: Map<string | undefined, XmlElement>;
}

/** Deals a document's notes and comments out to the parts of its body that refer to them. */
export class NotesAndComments {
  private readonly entries = new Map<string, Entries>();

  constructor(docx: DocxPackage) {
    const keys = { footnotes: "id", endnotes: "id", comments: "id", ...COMMENT_INDEXES };
    for (const [type, key] of Object.entries(keys)) {
      const part = docx.related(type);
      if (part === undefined) continue;
      const root = docx.xml(part);
      const shared = root.elements().filter((node) => (node.get("w:type") ?? "normal") !== "normal");
      this.entries.set(type, {
        part,
        root,
        shared,
        byId: new Map(root.elements().map((node) => [localAttribute(node, key), node])),
      });
    }
  }

  get parts(): string[] {
    return [...this.entries.values()].map(({ part }) => part);
  }

  /** The new root of each part, by its name. */
  referredToBy(body: XmlElement): Map<string, XmlElement> {
    const roots = new Map<string, XmlElement>();
    const keep = (type: string, ids: (string | undefined)[]): XmlElement[] => {
      const entries = this.entries.get(type);
      if (!entries) return [];
      const kept = [...new Set(ids)].flatMap((id) => (id !== undefined && entries.byId.get(id)) || []);
      roots.set(
        entries.part,
        entries.root.shell().setChildren([...entries.shared, ...kept].map((node) => node.clone())),
      );
      return kept;
    };
    const idsIn = (owners: XmlElement[], name: string, key = "w:id"): (string | undefined)[] =>
      owners.flatMap((owner) => owner.descendants(name)).map((node) => node.get(key));
    const notes = ["footnote", "endnote"].flatMap((kind) => keep(`${kind}s`, idsIn([body], `w:${kind}Reference`)));
    const comments = keep("comments", idsIn([body, ...notes], "w:commentReference"));
    const paragraphIds = idsIn(comments, "w:p", "w14:paraId");
    keep("commentsExtended", paragraphIds);
    keep(
      "commentsExtensible",
      keep("commentsIds", paragraphIds).map((node) => localAttribute(node, "durableId")),
    );
    return roots;
  }
}
