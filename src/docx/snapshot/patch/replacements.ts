import { insertionSide } from "../../../core/document/paragraph";
import { PARAGRAPH_MARK, type Replacement } from "../../../core/edits";
import type { Paragraph } from "../../../core/snapshot";
import { atomsIn, isolate, runOf, unitOf } from "../../edit/isolate";
import { deleteRun, withoutRevisions } from "../../edit/revisions";
import { runContent } from "../../model/run-content";
import { element, type XmlElement } from "../../xml/element";
import { Splices } from "../../xml/splices";
import type { Atom, ParagraphSource } from "../read/source";
import type { WriteContext } from "./context";

export interface ReplacedText {
  /** The atoms of the text that the replacements leave. */
  atoms: Atom[];
  /** Runs that stand in for new paragraph marks. The paragraph is split at them when all else is written. */
  newMarks: XmlElement[];
}

interface NewRun {
  text: string;
  run: XmlElement;
  content: XmlElement[];
}

export function writeReplacements(
  paragraph: Paragraph,
  { element: parent, atoms: original }: ParagraphSource,
  edits: Replacement[],
  context: WriteContext,
): ReplacedText {
  if (edits.length === 0) return { atoms: original, newMarks: [] };
  if (paragraph.text === "") return writeInEmpty(parent, edits, context);
  const atoms = isolate(original, edits, context.annotations);
  const splices = new Splices();
  const result: ReplacedText = { atoms: [], newMarks: [] };
  let length = 0;
  let kept = 0;
  const add = (atom: Atom, node = atom.node, size = atom.end - atom.start): void => {
    result.atoms.push({ ...atom, node, start: length, end: length + size });
    length += size;
  };

  for (const edit of edits) {
    while (kept < atoms.length && atoms[kept]!.end <= edit.start) add(atoms[kept++]!);
    const replaced = atomsIn(atoms, edit);
    if (edit.text) {
      const side = replaced.length === 0 && insertionSide(paragraph, edit.start) === "after" ? "before" : "after";
      const model = replaced.length > 0 || side === "before" ? atoms[kept]! : atoms[kept - 1]!;
      for (const { text, run, content } of newRuns(edit, runOf(model)!.child("w:rPr"), context)) {
        if (text === PARAGRAPH_MARK) result.newMarks.push(run);
        splices[side](unitOf(model), text === PARAGRAPH_MARK ? run : asInsertion(run, unitOf(model), context));
        for (const node of content) add(model, node, lengthOf(node));
      }
    }
    for (const atom of replaced) remove(atom, splices, context);
    kept += replaced.length;
  }
  for (const atom of atoms.slice(kept)) add(atom);
  splices.flush();
  return result;
}

/** As when typing, the text is formatted like the paragraph mark. */
function writeInEmpty(paragraph: XmlElement, edits: Replacement[], context: WriteContext): ReplacedText {
  const result: ReplacedText = { atoms: [], newMarks: [] };
  for (const { text, run, content } of edits.flatMap((edit) => newRuns(edit, typingProperties(paragraph), context))) {
    if (text === PARAGRAPH_MARK) result.newMarks.push(run);
    paragraph.append(context.track && text !== PARAGRAPH_MARK ? context.annotations.signed("w:ins", [run]) : run);
    for (const node of content) {
      const start = result.atoms.at(-1)?.end ?? 0;
      result.atoms.push({ node, start, end: start + lengthOf(node) });
    }
  }
  return result;
}

/** The run properties that text typed into an empty paragraph gets. */
export function typingProperties(paragraph: XmlElement): XmlElement | undefined {
  return withoutRevisions(paragraph.child("w:pPr")?.child("w:rPr"));
}

function lengthOf(node: XmlElement): number {
  return node.name === "w:t" ? node.text().length : 1;
}

/** The new text, cut where its formatting changes and around each paragraph mark. */
function newRuns({ text, formats = [] }: Replacement, usual: XmlElement | undefined, context: WriteContext): NewRun[] {
  const runOfText = (part: string, properties: XmlElement | undefined): NewRun => {
    const content = runContent(part);
    return { text: part, content, run: element("w:r", {}, [newProperties(properties, context), ...content]) };
  };
  const plain = (part: string): NewRun[] =>
    part.split(/(\n)/).flatMap((each) => (each === "" ? [] : runOfText(each, usual)));
  const parts = formats.flatMap(({ start, end, from }, index) => [
    ...plain(text.slice(formats[index - 1]?.end ?? 0, start)),
    runOfText(text.slice(start, end), context.copiedFormats.get(from)),
  ]);
  return [...parts, ...plain(text.slice(formats.at(-1)?.end ?? 0))];
}

function newProperties(model: XmlElement | undefined, { annotations, track }: WriteContext): XmlElement | undefined {
  const properties = annotations.copyOfProperties(model);
  if (track) properties?.child("w:rPrChange")?.remove();
  return properties;
}

function asInsertion(run: XmlElement, neighbour: XmlElement, { annotations, track }: WriteContext): XmlElement {
  if (track) return annotations.signed("w:ins", [run]);
  // Untracked text in somebody's insertion is part of it, and goes if that is rejected.
  return neighbour.name === "w:r" ? run : neighbour.shell().set("w:id", annotations.nextId()).append(run);
}

function remove(atom: Atom, splices: Splices, { annotations, track }: WriteContext): void {
  if (track) deleteRun(runOf(atom)!, annotations, splices);
  else splices.replace(unitOf(atom), []);
}
