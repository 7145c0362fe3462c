import type { Cell } from "../../data/tables/cell";
import type { Piece } from "../../fields/pieces";
import { groupRecords } from "./groups";
import { groupingNotes, rowsToRepeat } from "./groups-layout";
import { type Binding, RecordCursor } from "./record-cursor";
import type { EvaluatedCopy, Renderer } from "./renderer";

// Deals the chosen records out to copies of the template.

/** A copy and the numbers of its records; or, without a copy, records that were left out. */
export interface Dealt {
  copy?: EvaluatedCopy;
  records: number[];
  /** True if it was not SKIPIF that left them out: NEXT went past them, and no field showed them. */
  arePassedOver?: boolean;
  /** What a group's copy shows outside its repeated rows. */
  shared?: Cell[];
}

/**
 * Each copy takes the next record, and one more at each NEXT. `before` records count as merged already,
 * and the first copy leaves `usedLabels` labels empty.
 */
export function* copiesInTurn(
  renderer: Renderer,
  binding: Binding,
  records: readonly number[],
  before = 0,
  usedLabels = 0,
): Generator<Dealt> {
  let variables = new Map<string, Piece[]>();
  let merged = before;
  let next = 0;
  /** The records on this copy ahead of one that was skipped. */
  let held: number[] = [];
  while (held.length > 0 || next < records.length) {
    const recordAt = (offset: number): number | undefined =>
      offset < 0 ? undefined : (held[offset] ?? records[next + offset - held.length]);
    const used = merged === before ? usedLabels : 0;
    const copy = renderer.evaluate({ newCursor: () => new RecordCursor(binding, recordAt, merged, used), variables });
    const { skipped, furthest, shown } = copy.cursor;
    const reached = Array.from({ length: (skipped ?? furthest) + 1 }, (_, offset) => recordAt(offset)!);
    next += Math.max(0, reached.length - held.length);
    held = held.slice(reached.length);
    if (skipped === undefined) {
      ({ variables } = copy);
      merged += reached.length;
      // A template that shows no record at all still makes a copy for each.
      if (shown.size === 0) shown.add(0);
      const inCopy = reached.filter((_, offset) => shown.has(offset));
      const unseen = reached.filter((_, offset) => !shown.has(offset));
      if (inCopy.length > 0) yield { copy, records: inCopy };
      if (unseen.length > 0) yield { records: unseen, arePassedOver: true };
    } else {
      // The copy is made again without that record, so that a sheet of labels loses only the one label.
      held = [...reached.slice(0, -1), ...held];
      yield { records: reached.slice(-1) };
    }
  }
}

export interface GroupRequest {
  /** Every row of the data, chosen or not. */
  allRows: readonly Cell[][];
  /** Undefined makes one group of all the records. */
  column: number | undefined;
  stories: readonly Piece[][];
  maySkip: boolean;
  /** With NEXT, a group's records fill as many copies as they need, and no row is repeated. */
  takesSeveralRecords: boolean;
  usedLabels: number;
  note(text: string): void;
}

/** One copy for each group. SKIPIF is tried on each record before the groups are formed. */
export function* copiesByGroup(
  renderer: Renderer,
  binding: Binding,
  records: readonly number[],
  { allRows, column, stories, maySkip, takesSeveralRecords, usedLabels, note }: GroupRequest,
): Generator<Dealt> {
  const kept: number[] = [];
  let variables = new Map<string, Piece[]>();
  for (const record of records) {
    const newCursor = (): RecordCursor => new RecordCursor(binding, (offset) => [record][offset], kept.length);
    const trial = maySkip ? renderer.evaluate({ newCursor, variables }) : undefined;
    const isSkipped = trial?.cursor.skipped !== undefined;
    if (!isSkipped) kept.push(record);
    if (!isSkipped && trial) ({ variables } = trial);
    if (trial) yield { records: isSkipped ? [record] : [] };
  }

  const grouping = groupRecords(binding.table, kept, column, allRows);
  for (const text of groupingNotes(grouping, column, takesSeveralRecords ? [] : stories, binding)) note(text);
  const repeats = takesSeveralRecords ? (): boolean => false : rowsToRepeat(grouping, column, stories, binding, note);
  let merged = 0;
  variables = new Map();
  for (const { records: group, shared } of grouping.groups) {
    if (takesSeveralRecords) yield* copiesInTurn(renderer, binding, group, merged, merged === 0 ? usedLabels : 0);
    else {
      const newCursor = (): RecordCursor => new RecordCursor(binding, (offset) => group[offset], merged);
      const copy = renderer.evaluate({ newCursor, variables, group: { size: group.length, shared, repeats } });
      ({ variables } = copy);
      yield { copy, records: group, shared };
    }
    merged += group.length;
  }
}
