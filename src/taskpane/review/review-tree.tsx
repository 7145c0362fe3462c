import { makeStyles, tokens } from "@fluentui/react-components";
import { defaultRangeExtractor, useVirtualizer, type Range } from "@tanstack/react-virtual";
import {
  useCallback,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { withMembers } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import type { Ticking } from "./ticking";
import { rowsOf, type Row, type TreeNode } from "./tree-nodes";
import { TreeRow } from "./tree-row";

const USUAL_ROW_PIXELS = 48;

const useStyles = makeStyles({
  scroller: { position: "relative", flex: "1 1 0", overflowY: "auto" },
  tree: {
    position: "relative",
    outlineStyle: "none",
    "--active-row-outline": "none",
    ":focus-visible": { "--active-row-outline": `2px solid ${tokens.colorStrokeFocus2}` },
  },
});

interface ReviewTreeProps {
  nodes: readonly TreeNode[];
  snapshot: Snapshot;
  ticking: Ticking;
  current?: Entry;
  /** A short list is shown whole. Otherwise only the headings are open at first. */
  startsOpen: boolean;
  onSelect(node: TreeNode): void;
  /** Stands above the rows, and scrolls away with them. */
  children: ReactNode;
}

/** Draws only the rows in view. It has one tab stop; arrows move, Space ticks, Enter opens or goes to the place. */
export function ReviewTree(props: ReviewTreeProps): ReactElement {
  const { nodes, snapshot, ticking, current, onSelect } = props;
  const styles = useStyles();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const above = useRef<HTMLDivElement>(null);
  const [startsOpen] = useState(props.startsOpen);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () =>
      rowsOf(
        nodes,
        ({ key, startsFolded }, level) => (!startsFolded && (startsOpen || level === 1)) !== toggled.has(key),
      ),
    [nodes, startsOpen, toggled],
  );
  const [activeKey, setActiveKey] = useState<string>();
  const active = useMemo(
    () =>
      Math.max(
        0,
        rows.findIndex(({ node }) => node.key === activeKey),
      ),
    [rows, activeKey],
  );

  const [scrollMargin, setScrollMargin] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setScrollMargin(above.current?.offsetHeight ?? 0));
    observer.observe(above.current!);
    return () => observer.disconnect();
  }, []);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]!.node.key, [rows]),
    estimateSize: () => USUAL_ROW_PIXELS,
    // A screen reader needs the active row, wherever it is.
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([active, ...defaultRangeExtractor(range)])].sort((a, b) => a - b),
      [active],
    ),
    overscan: 8,
    scrollMargin,
  });

  function tick({ node }: Row): void {
    if (node.action) node.action(ticking);
    else ticking.toggle(node.changes);
  }

  function setOpen({ node, isOpen }: Row, shouldBeOpen: boolean): void {
    if (isOpen === !shouldBeOpen) setToggled(withMembers(toggled, [node.key], !toggled.has(node.key)));
  }

  function choose(row: Row): void {
    if (row.node.entry) onSelect(row.node);
    else if (row.node.action) tick(row);
    else setOpen(row, !row.isOpen);
  }

  function moveTo(wanted: number): void {
    const index = Math.max(0, Math.min(rows.length - 1, wanted));
    list.scrollToIndex(index);
    setActiveKey(rows[index]!.node.key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const row = rows[active]!;
    const page = Math.floor(scroller.current!.clientHeight / USUAL_ROW_PIXELS);
    const parent = (): number =>
      rows
        .slice(0, active)
        .map(({ level }) => level)
        .lastIndexOf(row.level - 1);
    const keys: Record<string, () => void> = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      PageDown: () => moveTo(active + page),
      PageUp: () => moveTo(active - page),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowLeft: () => (row.isOpen || row.level === 1 ? setOpen(row, false) : moveTo(parent())),
      ArrowRight: () => (row.isOpen ? moveTo(active + 1) : setOpen(row, true)),
      Enter: () => choose(row),
      " ": () => tick(row),
    };
    if (!(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]!();
  }

  return (
    <div ref={scroller} className={styles.scroller}>
      <div ref={above}>{props.children}</div>
      {rows.length > 0 && (
        <div
          className={styles.tree}
          style={{ height: list.getTotalSize() }}
          role="tree"
          aria-label="What was found"
          aria-multiselectable
          aria-activedescendant={`${id}-${active}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
          // A row's button may go once it has done its work, so the keys carry on from the list.
          onClickCapture={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
        >
          {list.getVirtualItems().map(({ key, index, start }) => {
            const row = rows[index]!;
            const { entry } = row.node;
            return (
              <TreeRow
                key={key}
                ref={list.measureElement}
                data-index={index}
                id={`${id}-${index}`}
                style={{ top: start - scrollMargin }}
                row={row}
                snapshot={snapshot}
                ticking={ticking}
                isActive={index === active}
                isCurrent={entry !== undefined && entry === current}
                onTick={() => tick(row)}
                onClick={() => choose(row)}
                onClickCapture={() => setActiveKey(row.node.key)}
              />
            );
          })}
        </div>
      )}
    </div>
  );
}
