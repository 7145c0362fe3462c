import type { XmlElement } from "../xml/element";
import { startTagOf } from "../xml/serialize";
import { CONTENT_TYPES, type DocxPackage, type Relationship } from "./docx-package";
import { partKey, relationshipsPartOf } from "./part-names";
import { Pruner } from "./pruner";

/** The parts that relationships lead to, from the package's own onwards, each with a relationship that leads to it. */
export function reachedParts(docx: DocxPackage): Map<string, Relationship> {
  const reached = new Map<string, Relationship>();
  const keys = new Set<string>();
  const follow = (source: string): void => {
    for (const each of docx.relationships(source)) {
      if (each.external || !docx.has(each.target) || keys.has(partKey(each.target))) continue;
      keys.add(partKey(each.target));
      reached.set(each.target, each);
    }
  };
  follow("");
  for (const part of reached.keys()) follow(part);
  return reached;
}

/** The files of the zip that nothing leads to, which Word never reads. */
export function unreachedParts(docx: DocxPackage): string[] {
  const reached = ["", ...reachedParts(docx).keys()];
  const needed = new Set([CONTENT_TYPES, ...reached, ...reached.map(relationshipsPartOf)].map(partKey));
  return docx.names().filter((name) => !name.endsWith("/") && !needed.has(partKey(name)));
}

/** For a package that is edited in place: made before content is removed, it then drops what only that led to. */
export class Sweeper {
  private readonly pruners = new Map<string, Pruner>();
  private readonly unreachedAtFirst: Set<string>;

  /** `parts` are the XML parts that may lose content. */
  constructor(
    private readonly docx: DocxPackage,
    parts: Iterable<string>,
  ) {
    this.unreachedAtFirst = new Set(unreachedParts(docx));
    for (const part of parts) {
      if (docx.relationships(part).length > 0)
        this.pruners.set(part, new Pruner(docx, part, referringTags(docx.xml(part))));
    }
  }

  /** The pictures, addresses and the like that the part had a relationship to, but no use for. */
  leftoversOf(part: string): Relationship[] {
    const pruner = this.pruners.get(part);
    const implicit = new Set(pruner?.implicit.map(({ id }) => id));
    return pruner
      ? this.docx.relationships(part).filter(({ id }) => !implicit.has(id) && !pruner.relationship(id))
      : [];
  }

  sweep(): void {
    const { docx } = this;
    for (const [part, pruner] of this.pruners) {
      if (!docx.has(part)) continue;
      const needed = new Set<Relationship>();
      pruner.collect(referringTags(docx.xml(part)), needed);
      for (const { id } of docx.relationships(part)) {
        const explicit = pruner.relationship(id);
        if (explicit && !needed.has(explicit)) docx.unrelate(part, id);
      }
    }
    for (const name of unreachedParts(docx)) if (!this.unreachedAtFirst.has(name)) docx.removePart(name);
  }
}

/** All of a part that a pruner has to see. */
function referringTags(root: XmlElement): string {
  const mayRefer = ({ attributeSource }: XmlElement): boolean =>
    attributeSource.includes("r:") || attributeSource.includes(":relid");
  return root.descendants().filter(mayRefer).map(startTagOf).join("");
}
