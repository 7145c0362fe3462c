import type { XmlElement, XmlNode } from "./element";

interface Splice {
  before: XmlNode[];
  after: XmlNode[];
  replacement?: XmlNode[];
  wrap?: { last: XmlElement; wrapper: XmlElement };
}

/** Changes to lists of children, saved up and made in one pass a parent: thousands of single splices would be quadratic. */
export class Splices {
  private readonly splices = new Map<XmlNode, Splice>();
  private readonly parents = new Set<XmlElement>();

  before(node: XmlElement, ...nodes: XmlNode[]): void {
    this.of(node).before.push(...nodes);
  }

  after(node: XmlElement, ...nodes: XmlNode[]): void {
    this.of(node).after.push(...nodes);
  }

  replace(node: XmlElement, nodes: XmlNode[]): void {
    this.of(node).replacement = nodes;
  }

  /** Moves the siblings from `first` to `last` into `wrapper`. Wraps must not overlap. */
  wrap(first: XmlElement, last: XmlElement, wrapper: XmlElement): void {
    this.of(first).wrap = { last, wrapper };
  }

  /** Makes the changes. Call it once. */
  flush(): void {
    for (const parent of this.parents) parent.setChildren(this.spliced(parent.children));
  }

  private spliced(children: XmlNode[]): XmlNode[] {
    const result: XmlNode[] = [];
    let open: (Splice["wrap"] & { content: XmlNode[] }) | undefined;
    const add = (nodes: XmlNode[] = []): void => nodes.forEach((node) => (open?.content ?? result).push(node));
    for (const node of children) {
      const splice = this.splices.get(node);
      if (!splice && open?.last !== node) {
        (open?.content ?? result).push(node);
        continue;
      }
      add(splice?.before);
      if (splice?.wrap) open = { ...splice.wrap, content: [] };
      add(splice?.replacement ?? [node]);
      if (open?.last === node) {
        result.push(open.wrapper.setChildren(open.content));
        open = undefined;
      }
      add(splice?.after);
    }
    return result;
  }

  private of(node: XmlElement): Splice {
    const splice = this.splices.get(node) ?? { before: [], after: [] };
    this.splices.set(node, splice);
    this.parents.add(node.parent!);
    return splice;
  }
}
