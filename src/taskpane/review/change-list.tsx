import { makeStyles, tokens } from "@fluentui/react-components";
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { firstIndexWhere } from "../../core/paragraph";
import type { Plan } from "../../core/plan";
import { placeLabel } from "../../core/report";
import type { Place } from "../../core/snapshot";
import { withMembers } from "../shell/sets";
import { ChangeRow, type Ticked } from "./change-row";
import { CHANGE_HEIGHT, groupsOf, rowsOf, type Row } from "./review-rows";

const DRAWN_BEYOND_VIEW = 4 * CHANGE_HEIGHT;
/** Above this, the groups start folded, so that all of them are in view. */
const MOST_SHOWN_OPEN = 200;

const useStyles = makeStyles({
  list: {
    flex: "1 1 0",
    overflowY: "auto",
    outlineStyle: "none",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    "--active-row-outline": "none",
    ":focus-visible": { "--active-row-outline": `2px solid ${tokens.colorStrokeFocus2}` },
  },
  rows: { position: "relative" },
});

interface ChangeListProps {
  plan: Plan;
  /** What the user unticked. */
  unticked: ReadonlySet<number>;
  /** Those, and the changes that build on them. */
  leftOut: ReadonlySet<number>;
  onTick(ids: number[], isTicked: boolean): void;
  onSelect(place: Place): void;
}

/** A tree that draws only the rows in view. It has one tab stop; arrows move, Space ticks, Enter goes to the place. */
export function ChangeList({ plan, unticked, leftOut, onTick, onSelect }: ChangeListProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const groups = useMemo(() => groupsOf(plan), [plan]);
  const startsFolded = groups.length > 1 && plan.changes.length > MOST_SHOWN_OPEN;
  const [collapsed, setCollapsed] = useState(() => new Set(startsFolded ? groups.map((group) => group.id) : []));
  const rows = useMemo(() => rowsOf(groups, collapsed), [groups, collapsed]);
  const [scrollTop, setScrollTop] = useState(0);
  const [active, setActive] = useState(0);

  const groupTicks = useMemo(
    () =>
      new Map<string, Ticked>(
        groups.map(({ id, changes }) => {
          const out = changes.filter((change) => leftOut.has(change.id)).length;
          return [id, out === 0 || (out < changes.length && "mixed")];
        }),
      ),
    [groups, leftOut],
  );
  const tickOf = ({ group, change }: Row): Ticked => (change ? !leftOut.has(change.id) : groupTicks.get(group.id)!);

  function toggle({ group, change }: Row): void {
    const ids = (change ? [change] : group.changes).map((each) => each.id);
    onTick(
      ids,
      ids.some((each) => unticked.has(each)),
    );
  }

  function fold({ group }: Row, isFolded: boolean): void {
    setCollapsed(withMembers(collapsed, [group.id], isFolded));
  }

  function choose(row: Row): void {
    if (!row.change) fold(row, !collapsed.has(row.group.id));
    else if (row.change.place) onSelect(row.change.place);
  }

  function moveTo(wanted: number): void {
    const index = Math.max(0, Math.min(rows.length - 1, wanted));
    const { top, height } = rows[index]!;
    const view = list.current!;
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + height - view.clientHeight));
    setActive(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active]!;
    const page = Math.floor(list.current!.clientHeight / CHANGE_HEIGHT);
    const keys: Record<string, () => void> = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      PageDown: () => moveTo(active + page),
      PageUp: () => moveTo(active - page),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowLeft: () => (row.change ? moveTo(active - row.position) : fold(row, true)),
      ArrowRight: () => row.change ?? fold(row, false),
      Enter: () => choose(row),
      " ": () => toggle(row),
    };
    if (!(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]!();
  }

  // The list is never taller than the screen, so it need not be measured.
  const first = firstIndexWhere(rows, (row) => row.top + row.height > scrollTop - DRAWN_BEYOND_VIEW);
  const end = firstIndexWhere(rows, (row) => row.top > scrollTop + screen.height + DRAWN_BEYOND_VIEW);
  const drawn = Array.from({ length: end - first }, (_, offset) => first + offset);
  if (active < first) drawn.unshift(active);
  if (active >= end) drawn.push(active);

  return (
    <div
      ref={list}
      className={styles.list}
      role="tree"
      aria-label="Changes"
      aria-multiselectable
      aria-activedescendant={`${id}-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div className={styles.rows} style={{ height: rows.at(-1)!.top + rows.at(-1)!.height }}>
        {drawn.map((index) => {
          const row = rows[index]!;
          const { group, change } = row;
          const activating = (action: (row: Row) => void) => () => {
            setActive(index);
            action(row);
          };
          return (
            <ChangeRow
              key={change?.id ?? group.id}
              id={`${id}-${index}`}
              row={row}
              siblings={change ? group.changes.length : groups.length}
              ticked={tickOf(row)}
              isActive={index === active}
              isOpen={change ? undefined : !collapsed.has(group.id)}
              place={change && (change.place ? placeLabel(plan.snapshot, change.place) : "Document")}
              isDependent={change && leftOut.has(change.id) && !unticked.has(change.id)}
              onToggle={activating(toggle)}
              onChoose={activating(choose)}
            />
          );
        })}
      </div>
    </div>
  );
}
