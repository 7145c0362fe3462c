import { CONTENT_TYPES, type Relationship } from "../../docx/package/docx-package";
import { partKey, relationshipsPartOf } from "../../docx/package/part-names";
import { packEntry, type ZipEntry } from "../../docx/package/zip";
import { element } from "../../docx/xml/element";
import { localName } from "../../docx/xml/namespaces";
import { serialize } from "../../docx/xml/serialize";
import type { CompiledTemplate } from "../template/compile";
import { MAIN_CONTENT_TYPES } from "../template/file-kind";

/** They list comments by ids that a merge does not keep, and Word makes them anew. */
const COMMENT_INDEXES = /^comments(Ids|Extensible)$/;

const encoder = new TextEncoder();

/** What all of a template's outputs have in common, worked out once. */
export class PackageBase {
  /** The parts that pass through, still compressed. */
  readonly entries: ZipEntry[];
  /** The children of the content types part, but for those of the parts that are written anew. */
  readonly typesXml: string;
  /** The part that links replies to comments. */
  readonly replies: string | undefined;
  private readonly types = new Map<string, string>();
  private readonly relationships = new Map<string, string>();
  private readonly packed = new Map<string, { xml: string; entry: ZipEntry }>();
  private readonly omitted: (relationship: Relationship) => boolean;

  constructor(readonly template: CompiledTemplate) {
    const { docx, main, margins, asides, extension } = template;
    const marginIds = new Set(margins.map(({ relationshipId }) => relationshipId));
    const indexes = docx.relationships(docx.main).filter(({ type }) => COMMENT_INDEXES.test(type));
    this.omitted = ({ id, type }) => marginIds.has(id) || COMMENT_INDEXES.test(type);
    this.replies = docx.related("commentsExtended");
    const written = [main, ...margins, ...Object.values(asides)].map(({ name }) => name).concat(this.replies ?? []);
    const gone = [...written, ...indexes.map(({ target }) => target)].flatMap((name) => [
      name,
      relationshipsPartOf(name),
    ]);
    const keys = new Set([CONTENT_TYPES, ...gone].map(partKey));
    this.entries = docx.entries().filter(({ name }) => !keys.has(partKey(name)));
    this.types.set(main.name, MAIN_CONTENT_TYPES[extension]);
    const types = docx.xml(CONTENT_TYPES).elements();
    this.typesXml = types
      .filter((node) => !keys.has(partKey(node.get("PartName") ?? "")))
      .map((node) => serialize(element(localName(node), { ...node.attributes })))
      .join("");
    if (!types.some((node) => node.get("Extension")?.toLowerCase() === "rels")) {
      this.typesXml +=
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
    }
  }

  contentTypeOf(part: string): string {
    if (!this.types.has(part)) this.types.set(part, this.template.docx.contentTypeOf(part) ?? "application/xml");
    return this.types.get(part)!;
  }

  /** The `Relationship` elements that a copy of the part starts with. */
  relationshipsXml(part: string): string {
    if (!this.relationships.has(part)) {
      const { docx } = this.template;
      const kept = docx.relationships(part).filter((each) => part !== docx.main || !this.omitted(each));
      this.relationships.set(
        part,
        kept.map(({ node }) => serialize(element("Relationship", { ...node.attributes }))).join(""),
      );
    }
    return this.relationships.get(part)!;
  }

  /** Compresses a part, unless it is the same as in the output before. */
  pack(name: string, xml: string): ZipEntry {
    let last = this.packed.get(name);
    if (last?.xml !== xml) this.packed.set(name, (last = { xml, entry: packEntry(name, encoder.encode(xml)) }));
    return last.entry;
  }
}
