import { groupBy } from "../../core/helpers/collections";
import type { Change } from "../../core/plan";
import { counted } from "../../core/report/report";
import type { Entry } from "../../features/report/entries";
import { labelWithPlaces, sharedBy, usualMessageOf, type Kind } from "../../features/report/kinds";
import type { Ticking } from "./ticking";

/** One row of the review, with the rows that it opens into. */
export interface TreeNode {
  /** The same from one plan to the next, so that what is open stays open. */
  key: string;
  label?: string;
  /** A second line. */
  detail?: string;
  /** A line that shows only while the row is open: what most of its entries say. */
  common?: string;
  /** What its tick stands for. Without any it has no tick. */
  changes?: readonly Change[];
  children?: readonly TreeNode[];
  startsFolded?: boolean;
  entry?: Entry;
  /** Its entry is not one of the review's, so it is only shown. */
  isIgnored?: boolean;
  /** What the rows above have said, which an entry does not repeat. */
  said?: readonly (string | undefined)[];
  /** What a click does, in a row that neither opens nor has a place. */
  action?(ticking: Ticking): void;
  /** Makes the row one of several to choose from. */
  isChosen?(ticking: Ticking): boolean;
  /** What can be done about all that is under it. */
  commands?(ticking: Ticking): Commands;
  /** A heading over what keeps the document from being sent. */
  isBlocking?: boolean;
}

export interface Commands {
  /** Stands before the buttons: "All:", or what has been chosen. */
  lead?: string;
  buttons: { label: string; run(): void }[];
}

export interface Row {
  node: TreeNode;
  /** From 1, which is a heading. */
  level: number;
  position: number;
  siblings: number;
  isOpen?: boolean;
}

export function rowsOf(nodes: readonly TreeNode[], isOpen: (node: TreeNode, level: number) => boolean): Row[] {
  const rows: Row[] = [];
  const add = (siblings: readonly TreeNode[], level: number): void =>
    siblings.forEach((node, index) => {
      const row = { node, level, position: index + 1, siblings: siblings.length };
      rows.push(node.children ? { ...row, isOpen: isOpen(node, level) } : row);
      if (rows.at(-1)!.isOpen) add(node.children!, level + 1);
    });
  add(nodes, 1);
  return rows;
}

export function nodeOfKind(parentKey: string, kind: Kind): TreeNode {
  const { key, reason, changes, entries } = kind;
  const label = labelWithPlaces(kind);
  return { ...nodeOfEntries(`${parentKey} ${key}`, entries, [reason]), label, detail: reason, changes };
}

/** Opens into the entries, by way of their subjects if they have any. */
export function nodeOfEntries(key: string, entries: readonly Entry[], said: TreeNode["said"] = []): TreeNode {
  const bySubject = groupBy(entries, ({ subject }) => subject);
  if (bySubject.has(undefined) || bySubject.size === entries.length) return nodeOfPlaces(key, entries, said);
  const children = [...bySubject].map(([subject, ofSubject]): TreeNode => {
    const reason = sharedBy(ofSubject, (entry) => entry.reason);
    return {
      ...nodeOfPlaces(`${key} ${subject}`, ofSubject, [...said, reason]),
      label: `${subject} · ${counted(ofSubject.length, "place")}`,
      detail: said.includes(reason) ? undefined : reason,
    };
  });
  return { key, children, changes: entries.flatMap(({ changes }) => changes) };
}

export function nodeOfPlaces(key: string, entries: readonly Entry[], above: TreeNode["said"] = []): TreeNode {
  const common = usualMessageOf(entries);
  const said = [...above, common];
  const children = entries.map((entry, index) => ({ key: `${key} ${index}`, entry, changes: entry.changes, said }));
  return { key, common, children, changes: entries.flatMap(({ changes }) => changes) };
}

export function entriesUnder(nodes: readonly TreeNode[], found = new Set<Entry>()): Set<Entry> {
  for (const { entry, children, isIgnored } of nodes) {
    if (isIgnored) continue;
    if (entry) found.add(entry);
    if (children) entriesUnder(children, found);
  }
  return found;
}
