import type { XmlElement } from "./element";

const OPEN_XML = "http://schemas.openxmlformats.org";
const STRICT = "http://purl.oclc.org/ooxml";
const MICROSOFT = "http://schemas.microsoft.com/office/word";

/** Each prefix that our code uses, with its Transitional URI and, where it differs, its Strict one. */
const NAMESPACES = {
  w: [`${OPEN_XML}/wordprocessingml/2006/main`, `${STRICT}/wordprocessingml/main`],
  r: [`${OPEN_XML}/officeDocument/2006/relationships`, `${STRICT}/officeDocument/relationships`],
  m: [`${OPEN_XML}/officeDocument/2006/math`, `${STRICT}/officeDocument/math`],
  a: [`${OPEN_XML}/drawingml/2006/main`, `${STRICT}/drawingml/main`],
  wp: [`${OPEN_XML}/drawingml/2006/wordprocessingDrawing`, `${STRICT}/drawingml/wordprocessingDrawing`],
  pic: [`${OPEN_XML}/drawingml/2006/picture`, `${STRICT}/drawingml/picture`],
  vt: [`${OPEN_XML}/officeDocument/2006/docPropsVTypes`, `${STRICT}/officeDocument/docPropsVTypes`],
  mc: [`${OPEN_XML}/markup-compatibility/2006`],
  cp: [`${OPEN_XML}/package/2006/metadata/core-properties`],
  dc: ["http://purl.org/dc/elements/1.1/"],
  dcterms: ["http://purl.org/dc/terms/"],
  v: ["urn:schemas-microsoft-com:vml"],
  w14: [`${MICROSOFT}/2010/wordml`],
  w15: [`${MICROSOFT}/2012/wordml`],
  wps: [`${MICROSOFT}/2010/wordprocessingShape`],
  pkg: ["http://schemas.microsoft.com/office/2006/xmlPackage"],
} as const;

export type Prefix = keyof typeof NAMESPACES;

const PREFIX_OF_URI = new Map<string, string>(
  Object.entries(NAMESPACES).flatMap(([prefix, uris]) => uris.map((uri) => [uri, prefix] as const)),
);

/** Prefixes in scope that are read as another; "" is the default namespace. */
export type Renames = ReadonlyMap<string, string>;

export function namespaceUri(prefix: Prefix, strict = false): string {
  const uris: readonly string[] = NAMESPACES[prefix];
  return (strict && uris[1]) || uris[0]!;
}

export function isStrict(root: XmlElement): boolean {
  return root.get("xmlns:w") === namespaceUri("w", true);
}

/** Makes sure that a part's root declares a prefix before markup that uses it is added. */
export function declare(root: XmlElement, prefix: Prefix): void {
  if (!root.get(`xmlns:${prefix}`)) root.set(`xmlns:${prefix}`, namespaceUri(prefix, isStrict(root)));
}

/**
 * Gives an element and its attributes the usual prefixes and returns the renames for its children.
 * The file's own declarations stay beside ours, because `mc:Ignorable` and `Requires` name them.
 */
export function useUsualPrefixes(node: XmlElement, inherited: Renames): Renames {
  const renames = new Map(inherited);
  const declarations: Record<string, string> = {};
  const { attributes } = node;
  for (const [name, uri] of Object.entries(attributes)) {
    if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
    const prefix = name.slice("xmlns:".length);
    const usual = PREFIX_OF_URI.get(uri) ?? (prefix === "w" || prefix === "r" ? `foreign-${prefix}` : prefix);
    renames.delete(prefix);
    if (usual === prefix) continue;
    renames.set(prefix, usual);
    declarations[`xmlns:${usual}`] = uri;
  }
  if (renames.size === 0) return renames;

  const renamed = (name: string): string => {
    const colon = name.indexOf(":");
    const usual = renames.get(name.slice(0, Math.max(colon, 0)));
    return usual ? `${usual}:${name.slice(colon + 1)}` : name;
  };
  node.name = renamed(node.name);
  const entries = Object.entries(attributes).map(([name, value]) => [name.includes(":") ? renamed(name) : name, value]);
  node.attributes = { ...Object.fromEntries(entries), ...declarations };
  return renames;
}

/** For small parts whose elements we look up without a prefix, such as relationships. */
export function localName(node: XmlElement): string {
  return node.name.slice(node.name.indexOf(":") + 1);
}

/** An attribute whose namespace is not among ours, so that its prefix is the file's own. */
export function localAttribute(node: XmlElement, local: string): string | undefined {
  return Object.entries(node.attributes).find(([name]) => name.endsWith(`:${local}`))?.[1];
}
