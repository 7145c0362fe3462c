import type { XmlElement } from "../xml/element";
import { contentOfRun } from "./range";
import { kindOf } from "./vocabulary";

// The elements that record tracked changes (ECMA-376 §17.13.5), and which of them together make one change.

/** What accepting a mark does to the text, paragraph mark, row, cell or control that it is on. */
export type Effect = "adds" | "removes" | "formats";

const withEnds = (ranges: string): string => ranges.replace(/\S+/g, "$&RangeStart $&RangeEnd");

const MARKS: Record<Effect, string> = {
  adds: `w:ins w:moveTo w:cellIns w14:conflictIns ${withEnds("w:moveTo w:customXmlIns w:customXmlMoveTo")}`,
  removes: `w:del w:moveFrom w:cellDel w14:conflictDel ${withEnds("w:moveFrom w:customXmlDel w:customXmlMoveFrom")}`,
  formats:
    "w:rPrChange w:pPrChange w:sectPrChange w:numberingChange " +
    "w:tblPrChange w:tblPrExChange w:tblGridChange w:trPrChange w:tcPrChange w:cellMerge",
};

const EFFECTS = new Map(
  Object.entries(MARKS).flatMap(([effect, names]) => names.split(" ").map((name) => [name, effect as Effect])),
);

export const CHANGE_MARKS = [...EFFECTS.keys()];

/** Undefined unless the node records a tracked change. */
export function effectOf({ name }: XmlElement): Effect | undefined {
  return EFFECTS.get(name);
}

/** What a reviewer accepts or rejects in one go. */
export interface TrackedChange {
  kind: "insertion" | "deletion" | "move" | "formatting";
  author: string;
  marks: XmlElement[];
}

/**
 * The changes under `root`, in order. One author's neighbouring marks of a kind are one change, as are the two halves
 * of a move, and a table's new formatting. The fallback copies of text boxes are left out.
 */
export function trackedChangesIn(root: XmlElement): TrackedChange[] {
  const reader = new ChangeReader();
  reader.read(root, false);
  return reader.changes;
}

class ChangeReader {
  readonly changes: TrackedChange[] = [];
  /** The changes that the next mark may carry on. Anything untracked ends them. */
  private ofText: TrackedChange | undefined;
  private ofFormatting: TrackedChange | undefined;
  private readonly ofTables = new Map<XmlElement | undefined, TrackedChange>();
  private readonly movesByName = new Map<string | undefined, TrackedChange>();
  private readonly latestMoves = new Map<Effect, TrackedChange>();
  private readonly byRangeId = new Map<string, TrackedChange>();

  read(node: XmlElement, isInChange: boolean): void {
    if (node.name === "mc:Fallback") return;
    const effect = effectOf(node);
    if (effect) this.changeOf(node, effect).marks.push(node);
    // The old formatting repeats marks that are not changes of their own.
    if (effect === "formats") return;
    if (node.name === "w:r" && contentOfRun(node).length > 0) this.pass(node.child("w:rPr"), isInChange);
    // A paragraph's properties are written first, but belong to the mark at its end.
    const ofMark = node.name === "w:p" ? node.child("w:pPr") : undefined;
    for (const child of node.elements()) if (child !== ofMark) this.read(child, isInChange || effect !== undefined);
    if (node.name === "w:p") this.pass(ofMark?.child("w:rPr"), false);
    if (ofMark) this.read(ofMark, false);
  }

  /** Passes a run or a paragraph mark that has those run properties. */
  private pass(properties: XmlElement | undefined, isInChange: boolean): void {
    const effects = properties?.elements().map(effectOf) ?? [];
    if (!isInChange && !effects.includes("adds") && !effects.includes("removes")) this.ofText = undefined;
    if (!effects.includes("formats")) this.ofFormatting = undefined;
  }

  private changeOf(mark: XmlElement, effect: Effect): TrackedChange {
    const rangeId = `${mark.name.replace(/(Start|End)$/, "")} ${mark.get("w:id")}`;
    const ended = kindOf(mark) === "rangeEnd" ? this.byRangeId.get(rangeId) : undefined;
    if (ended) return ended;
    if (effect === "formats") return this.formattingChangeOf(mark);
    const change = /move/i.test(mark.name)
      ? this.moveOf(mark, effect)
      : (this.ofText = this.carriedOn(this.ofText, effect === "adds" ? "insertion" : "deletion", mark));
    if (kindOf(mark) === "rangeStart") this.byRangeId.set(rangeId, change);
    return change;
  }

  private formattingChangeOf(mark: XmlElement): TrackedChange {
    if (!/^w:(tbl|tr|tc|cell)/.test(mark.name)) {
      return (this.ofFormatting = this.carriedOn(this.ofFormatting, "formatting", mark));
    }
    const table = mark.ancestor("w:tbl");
    this.ofTables.set(table, this.carriedOn(this.ofTables.get(table), "formatting", mark));
    return this.ofTables.get(table)!;
  }

  /** Each half of a move starts with a range that has the move's name. */
  private moveOf(mark: XmlElement, effect: Effect): TrackedChange {
    const name = mark.get("w:name");
    const known = name === undefined ? this.latestMoves.get(effect) : this.movesByName.get(name);
    const move = this.carriedOn(known, "move", mark);
    this.movesByName.set(name, move);
    this.latestMoves.set(effect, move);
    this.ofText = undefined;
    return move;
  }

  /** `open` if the mark fits it, or else a new change. A table's grid is changed by no one in particular. */
  private carriedOn(open: TrackedChange | undefined, kind: TrackedChange["kind"], mark: XmlElement): TrackedChange {
    const author = mark.get("w:author") ?? "";
    if (open?.kind === kind && (author === "" || open.author === "" || open.author === author)) {
      open.author ||= author;
      return open;
    }
    this.changes.push({ kind, author, marks: [] });
    return this.changes.at(-1)!;
  }
}
