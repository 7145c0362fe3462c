import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { element, type XmlElement } from "../xml/element";
import { isStrict, localName, namespaceUri } from "../xml/namespaces";
import { refuseUnlessZip } from "./file-type";
import { folderOf, partKey, relationshipsPartOf, resolveTarget, targetFrom } from "./part-names";
import { Parts } from "./parts";
import { readZip, type ZipEntry } from "./zip";

export const CONTENT_TYPES = "[Content_Types].xml";
export const WORD_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
export const PACKAGE_NAMESPACE = "http://schemas.openxmlformats.org/package/2006";

export interface Relationship {
  id: string;
  /** The last segment of the type's URI, which Strict and Transitional share: "header", "styles". */
  type: string;
  /** A part's name, or the address as written if `external`. */
  target: string;
  external: boolean;
  node: XmlElement;
}

interface ContentTypes {
  root: XmlElement;
  count: number;
  /** By extension. */
  defaults: Map<string, XmlElement>;
  /** By the part's key. */
  overrides: Map<string, XmlElement>;
}

/** A Word package: its parts, and the relationships and content types that tie them together. */
export class DocxPackage extends Parts {
  readonly main: string;
  private types?: ContentTypes;

  static open(bytes: Uint8Array): DocxPackage {
    enforceLimit("fileBytes", bytes.length, "The file's size");
    refuseUnlessZip(bytes);
    return new DocxPackage(readZip(bytes));
  }

  constructor(entries: readonly ZipEntry[]) {
    super(entries);
    if (this.has("content.xml") && this.has("mimetype")) {
      throw new InputError("This is an OpenDocument file, not a .docx. Save it as a .docx.");
    }
    const main = this.relationships("").find(({ type }) => type === "officeDocument")?.target;
    if (!main) throw new InputError("This is a zip archive but not a .docx: it holds no Word document.");
    if (/^(xl|ppt)\//.test(main)) throw new InputError("This is an Excel or PowerPoint file, not a Word .docx.");
    this.main = main;
  }

  get isStrict(): boolean {
    return isStrict(this.xml(this.main));
  }

  /** An independent copy, as the package is now. */
  copy(): DocxPackage {
    return new DocxPackage(this.entries());
  }

  relationships(source: string): Relationship[] {
    const name = relationshipsPartOf(source);
    return (this.has(name) ? this.xml(name).elements() : []).map((node) => {
      const { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode } = node.attributes;
      const external = mode === "External";
      return {
        id,
        type: type.slice(type.lastIndexOf("/") + 1),
        target: external ? target : resolveTarget(source, target),
        external,
        node,
      };
    });
  }

  /** The name of the existing part of that type. */
  related(type: string, source = this.main): string | undefined {
    return this.relationships(source).find((each) => each.type === type && this.has(each.target))?.target;
  }

  relatedXml(type: string, source = this.main): XmlElement | undefined {
    const name = this.related(type, source);
    return name === undefined ? undefined : this.xml(name);
  }

  /** `type` is a last segment such as "hyperlink", or a whole URI. Returns the new id. */
  relate(source: string, type: string, target: string, external = false): string {
    const name = relationshipsPartOf(source);
    if (!this.has(name)) {
      this.put(name, element("Relationships", { xmlns: `${PACKAGE_NAMESPACE}/relationships` }));
    }
    const root = this.edit(name);
    const taken = new Set(root.elements().map((node) => node.get("Id")));
    let number = taken.size + 1;
    while (taken.has(`rId${number}`)) number++;
    root.append(
      element(root.name.replace(/s$/, ""), {
        Id: `rId${number}`,
        Type: type.includes(":") ? type : `${namespaceUri("r", this.isStrict)}/${type}`,
        Target: external ? target : targetFrom(source, target),
        TargetMode: external ? "External" : undefined,
      }),
    );
    return `rId${number}`;
  }

  unrelate(source: string, id: string): void {
    const root = this.edit(relationshipsPartOf(source));
    root
      .elements()
      .find((node) => node.get("Id") === id)
      ?.remove();
  }

  contentTypeOf(name: string): string | undefined {
    const extension = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
    return (this.overrideOf(name) ?? this.contentTypes().defaults.get(extension))?.get("ContentType");
  }

  addPart(name: string, contentType: string, content: XmlElement | Uint8Array): void {
    this.put(name, content);
    if (this.contentTypeOf(name) === contentType) return;
    const types = this.edit(CONTENT_TYPES);
    this.overrideOf(name)?.remove();
    const override = types.name.replace(localName(types), "Override");
    types.append(element(override, { PartName: `/${name}`, ContentType: contentType }));
    this.types = undefined;
  }

  /** With its own relationships and its content type. Relationships that lead to it are the caller's to remove. */
  removePart(name: string): void {
    for (const each of [name, relationshipsPartOf(name)]) {
      this.delete(each);
      const override = this.overrideOf(each);
      if (override) this.edit(CONTENT_TYPES);
      override?.remove();
    }
  }

  /** The root of a part such as "comments" or "styles", for editing; created empty if the document lacks it. */
  editOrCreate(type: string): XmlElement {
    const existing = this.related(type);
    if (existing) return this.edit(existing);
    const dangling = this.relationships(this.main).find((each) => each.type === type)?.target;
    const name = dangling ?? this.freeName(`${folderOf(this.main)}${type}.xml`);
    const root = element(`w:${type}`, { "xmlns:w": namespaceUri("w", this.isStrict) });
    this.addPart(name, `${WORD_CONTENT_TYPE}.${type}+xml`, root);
    if (!dangling) this.relate(this.main, type, name);
    return root;
  }

  /** `name`, or the first numbered form of it that no part has. */
  freeName(name: string): string {
    let free = name;
    for (let number = 1; this.has(free); number++) free = name.replace(/\d*(\.[^./]*)?$/, `${number}$1`);
    return free;
  }

  private overrideOf(name: string): XmlElement | undefined {
    return this.contentTypes().overrides.get(partKey(name));
  }

  /** Indexed again whenever an entry has been added or removed, or the part replaced. */
  private contentTypes(): ContentTypes {
    const root = this.xml(CONTENT_TYPES);
    const known = this.types;
    if (known?.root === root && known.count === root.children.length) return known;
    const types: ContentTypes = { root, count: root.children.length, defaults: new Map(), overrides: new Map() };
    // Backwards, so that the first of two entries for one name holds.
    for (const node of root.elements().reverse()) {
      const { Extension: extension, PartName: part } = node.attributes;
      if (part !== undefined) types.overrides.set(partKey(part), node);
      else if (extension !== undefined) types.defaults.set(extension.toLowerCase(), node);
    }
    return (this.types = types);
  }
}
