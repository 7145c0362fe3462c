import { edgesOf, firstIndexWhere } from "../../core/document/paragraph";
import type { Span } from "../../core/snapshot";
import { splitShownText, textElement } from "../model/run-content";
import { isRevision } from "../model/vocabulary";
import type { Atom } from "../snapshot/read/source";
import { element, type XmlElement } from "../xml/element";
import { Splices } from "../xml/splices";
import type { Annotations } from "./annotations";
import { splitAround } from "./runs";

export function atomsIn(atoms: Atom[], { start, end }: Span): Atom[] {
  return atoms.slice(
    firstIndexWhere(atoms, (atom) => atom.end > start),
    firstIndexWhere(atoms, (atom) => atom.start >= end),
  );
}

export function runOf({ node }: Atom): XmlElement | undefined {
  return node.parent?.name === "w:r" ? node.parent : undefined;
}

/** What stands for an isolated atom among its siblings: its run, or the tracked insertion around that. */
export function unitOf(atom: Atom): XmlElement {
  const run = runOf(atom) ?? atom.node;
  return isRevision(run.parent) ? run.parent! : run;
}

/**
 * Splits text, runs and tracked insertions so that each atom in or (for an empty span) beside `spans`
 * is alone in its unit. The paragraph shows the same. Returns the new atoms.
 */
export function isolate(atoms: Atom[], spans: Span[], annotations: Annotations): Atom[] {
  const split = splitAt(atoms, edgesOf(spans));
  const chosen = spans.flatMap((span) =>
    atomsIn(split, span.start < span.end ? span : { start: span.start - 1, end: span.end + 1 }),
  );

  splitAround(
    chosen.filter(runOf).map(({ node }) => node),
    annotations,
  );
  splitAround(
    chosen.map((atom) => runOf(atom) ?? atom.node).filter((run) => isRevision(run.parent)),
    annotations,
  );
  return split;
}

/** Only a `w:t` is longer than one character. */
function splitAt(atoms: Atom[], cuts: number[]): Atom[] {
  const splices = new Splices();
  const result: Atom[] = [];
  for (const atom of atoms) {
    const edges = [atom.start];
    while (cuts.length > 0 && cuts.at(-1)! < atom.end) {
      const cut = cuts.pop()!;
      if (cut > atom.start) edges.push(cut);
    }
    if (edges.length === 1) {
      result.push(atom);
      continue;
    }
    const [lead, text, trail] = splitShownText(atom.node);
    const pieces = edges.map((start, index) => {
      const end = edges[index + 1] ?? atom.end;
      return { ...atom, start, end, node: textElement(text.slice(start - atom.start, end - atom.start)) };
    });
    const ignored = (space: string): XmlElement[] => (space ? [element("w:t", {}, [space])] : []);
    splices.replace(atom.node, [...ignored(lead), ...pieces.map(({ node }) => node), ...ignored(trail)]);
    for (const piece of pieces) result.push(piece);
  }
  splices.flush();
  return result;
}
