import type { PatchMark } from "../../../core/edits";
import { rowsOf } from "../../../core/helpers/collections";
import { dropNeedlessOffs, propertiesToChange, setFormat } from "../../edit/format";
import { atomsIn, isolate, runOf, unitOf } from "../../edit/isolate";
import { element, type XmlElement } from "../../xml/element";
import { Splices } from "../../xml/splices";
import type { Atom } from "../read/source";
import type { WriteContext } from "./context";

/** By `partOf`, what ends a comment or bookmark that may go on in the next paragraph. */
export type RangeEnds = Map<number, XmlElement[]>;

export function writeMarks(original: Atom[], marks: PatchMark[], rangeEnds: RangeEnds, context: WriteContext): void {
  if (marks.length === 0) return;
  const atoms = isolate(original, marks, context.annotations);
  const unlinks = marks.filter(({ kind }) => kind === "unlink");
  if (unlinks.length > 0) unlink(unlinks.flatMap((mark) => atomsIn(atoms, mark)));

  const splices = new Splices();
  for (const mark of marks) {
    const covered = atomsIn(atoms, mark);
    const units = covered.map(unitOf);
    const enclose = ({ before, after }: Record<"before" | "after", XmlElement[]>): void => {
      splices.before(units[0]!, ...before);
      splices.after(units.at(-1)!, ...after);
      if (mark.partOf !== undefined) rangeEnds.set(mark.partOf, after);
    };
    const earlierEnd = mark.partOf === undefined ? undefined : rangeEnds.get(mark.partOf);
    if (earlierEnd) {
      for (const node of earlierEnd) node.remove();
      enclose({ before: [], after: earlierEnd });
    } else if (mark.kind === "format") {
      for (const run of covered.flatMap((atom) => runOf(atom) ?? [])) {
        const properties = propertiesToChange(run, "w:rPr", context);
        setFormat(properties, mark.format, context.styles);
        if (Object.values(mark.format).includes(false)) dropNeedlessOffs(properties, context.sheet);
      }
    } else if (mark.kind === "comment") {
      enclose(context.comments.add(mark.text));
    } else if (mark.kind === "bookmark") {
      const id = { "w:id": context.annotations.nextId() };
      enclose({
        before: [element("w:bookmarkStart", { ...id, "w:name": mark.name })],
        after: [element("w:bookmarkEnd", id)],
      });
    } else if (mark.kind === "link") {
      // A link element cannot cross the edge of a content control or smart tag, so each side gets one.
      for (const siblings of rowsOf(units, (unit, previous) => unit.parent === previous.parent)) {
        const link = element("w:hyperlink", { "w:anchor": mark.bookmark, "w:tooltip": mark.tip, "w:history": "1" });
        splices.wrap(siblings[0]!, siblings.at(-1)!, link);
      }
    }
  }
  splices.flush();
}

function unlink(atoms: Atom[]): void {
  const splices = new Splices();
  for (const node of new Set(atoms.flatMap((atom) => atom.linkMarkup ?? []))) {
    const run = node.parent!;
    if (run.name !== "w:r") {
      splices.replace(node, node.children);
      continue;
    }
    node.remove();
    if (run.elements().every(({ name }) => name === "w:rPr")) splices.replace(run, []);
  }
  splices.flush();
}
