import { counted } from "../../../core/report/report";
import { unwrapControl } from "../../edit/remove-content";
import { customXmlParts, namespaceOf, rootOf } from "../../model/stored-data/custom-xml";
import type { XmlElement } from "../../xml/element";
import { localName } from "../../xml/namespaces";
import type { Contents } from "../contents";
import { type Found, type Kind, quoted } from "../kind";
import { bindingsIn } from "../shown-data";

const LABEL_NAMESPACE = /boldonjames\.com|titus\.com/i;
const KNOWN_ROOTS: Record<string, string> = {
  Sources: "Sources for a bibliography",
  CoverPageProperties: "Cover page properties",
  properties: "A document library’s columns",
  contentTypeSchema: "A document library’s list of columns",
  FormTemplates: "A document library’s forms",
};

export const customXml: Kind<"custom-xml"> = {
  id: "custom-xml",
  label: "Custom XML that nothing shows",
  summary: (listed) => `${counted(listed.length, "item")} of custom XML`,
  find: (contents) => [...storedParts(contents), ...smartTags(contents)],
};

function* storedParts(contents: Contents): Generator<Found> {
  const { docx } = contents;
  const bindings = bindingsIn(contents);
  const cites = contents.fields.some(({ type }) => type === "CITATION" || type === "BIBLIOGRAPHY");
  for (const part of customXmlParts(docx)) {
    const root = rootOf(docx, part);
    const [name, namespace] = root ? [localName(root), namespaceOf(root)] : ["", ""];
    if (LABEL_NAMESPACE.test(namespace) || (name === "Sources" && cites)) continue;
    const bound = bindings.filter(({ node, datum }) => {
      if (datum) return datum.store?.id === part.id || datum.store?.namespace === namespace;
      const isNamed = node.get("w:storeItemID")?.toUpperCase() === part.id;
      return isNamed || (namespace !== "" && node.get("w:prefixMappings")?.includes(namespace));
    });
    // A path that we cannot follow may lead to any of the values.
    if (bound.some(({ datum }) => !datum)) continue;

    const shown = new Set(bound.map(({ datum }) => datum!.get()));
    const leaves = root?.descendants(undefined, [root]).filter((node) => node.elements().length === 0) ?? [];
    const idle = leaves.filter((leaf) => leaf.text().trim() !== "" && !shown.has(leaf.text()));
    const values = idle.map((leaf) => leaf.text().trim());
    const title = Object.hasOwn(KNOWN_ROOTS, name) ? KNOWN_ROOTS[name]! : `Data named ${name || part.name}`;
    const text = values.length > 0 ? `${title}: ${quoted(values.join(", "))}` : title;
    if (bound.length > 0) {
      if (idle.length > 0) yield { text, values, remove: () => empty(contents, part.name, idle) };
      continue;
    }
    const { id } = docx.relationships(docx.main).find(({ target }) => target === part.name)!;
    // Word gives most documents an empty list of sources.
    const isBlank = name === "Sources" && values.length === 0;
    yield { text: isBlank ? undefined : text, values, remove: () => docx.unrelate(docx.main, id) };
  }
}

function empty({ docx }: Contents, part: string, leaves: readonly XmlElement[]): void {
  docx.edit(part);
  for (const leaf of leaves) leaf.setChildren([]);
}

/** Older versions of Word marked the names, places and dates that they recognized, and stored more about them. */
function* smartTags(contents: Contents): Generator<Found> {
  const tags = contents.named("w:smartTag");
  if (tags.length === 0) return;
  const remove = (): void => {
    for (const tag of tags) unwrapControl(contents.touch(tag));
    contents.remove(...contents.named("w:smartTagType"));
  };
  yield { text: counted(tags.length, "smart tag"), remove };
}
