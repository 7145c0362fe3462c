import type { Change, Plan } from "../../core/plan";

export const GROUP_HEIGHT = 34;
export const CHANGE_HEIGHT = 62;

export interface Group {
  id: string;
  label: string;
  changes: Change[];
}

/** A group's heading, or with `change` one of its changes. `position` counts from 1 among its siblings. */
export interface Row {
  group: Group;
  change?: Change;
  position: number;
  top: number;
  height: number;
}

/** By operation, and within each in the order of the document. */
export function groupsOf(plan: Plan): Group[] {
  const inOrder = (a: Change, b: Change): number =>
    (a.place?.paragraph ?? -1) - (b.place?.paragraph ?? -1) || (a.place?.start ?? 0) - (b.place?.start ?? 0);
  return plan.operations
    .map(({ id, label }) => ({
      id,
      label,
      changes: plan.changes.filter((each) => each.operation === id).sort(inOrder),
    }))
    .filter(({ changes }) => changes.length > 0);
}

export function rowsOf(groups: readonly Group[], collapsed: ReadonlySet<string>): Row[] {
  const rows: Row[] = [];
  let top = 0;
  const add = (row: Omit<Row, "top">): void => {
    rows.push({ ...row, top });
    top += row.height;
  };
  groups.forEach((group, index) => {
    add({ group, position: index + 1, height: GROUP_HEIGHT });
    if (collapsed.has(group.id)) return;
    group.changes.forEach((change, index) => add({ group, change, position: index + 1, height: CHANGE_HEIGHT }));
  });
  return rows;
}
