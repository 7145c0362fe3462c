import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import {
  CheckboxChecked20Filled,
  CheckboxIndeterminate20Regular,
  CheckboxUnchecked20Regular,
  ChevronDown12Regular,
  ChevronRight12Regular,
  RadioButton20Filled,
  RadioButton20Regular,
} from "@fluentui/react-icons";
import { useId, useMemo, type ComponentProps, type ReactElement } from "react";
import type { Snapshot } from "../../core/snapshot";
import { EntryText, whenMade } from "./entry-text";
import type { Ticked, Ticking } from "./ticking";
import type { Row } from "./tree-nodes";

const INDENT_PIXELS = 14;
const ACTIVE = `inset 3px 0 ${tokens.colorCompoundBrandStroke}`;

const useStyles = makeStyles({
  row: {
    position: "absolute",
    insetInline: 0,
    boxSizing: "border-box",
    display: "flex",
    alignItems: "flex-start",
    paddingRight: "12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    cursor: "pointer",
    ":hover": { boxShadow: `inset 3px 0 ${tokens.colorNeutralStroke1}` },
    "> svg": { flexShrink: 0, margin: "10px 0 0 6px", color: tokens.colorNeutralForeground3 },
  },
  heading: { backgroundColor: tokens.colorNeutralBackground3, "--label-weight": tokens.fontWeightSemibold },
  blocking: { backgroundColor: tokens.colorStatusWarningBackground1 },
  commands: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "4px",
    margin: "4px 0 2px",
    "> button": { minWidth: 0 },
  },
  active: { outline: "var(--active-row-outline)", outlineOffset: "-2px" },
  current: { boxShadow: ACTIVE, ":hover": { boxShadow: ACTIVE } },
  tick: {
    flexShrink: 0,
    alignSelf: "stretch",
    display: "flex",
    padding: "6px 8px 0 10px",
    color: tokens.colorNeutralStrokeAccessible,
  },
  ticked: { color: tokens.colorCompoundBrandForeground1 },
  text: { flexGrow: 1, minWidth: 0, padding: "6px 0", overflowWrap: "anywhere" },
  oneLine: { display: "flex", flexWrap: "wrap", alignItems: "baseline", columnGap: "8px" },
  withoutTick: { paddingLeft: "12px" },
  label: { fontWeight: "var(--label-weight)" },
  link: { ...typographyStyles.caption1, color: tokens.colorBrandForegroundLink },
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

interface TreeRowProps extends ComponentProps<"div"> {
  row: Row;
  snapshot: Snapshot;
  ticking: Ticking;
  /** The keys act on it. */
  isActive: boolean;
  /** Its place is selected in the document. */
  isCurrent: boolean;
  onTick(): void;
}

function iconOf(ticked: Ticked, isChoice: boolean): ReactElement {
  if (isChoice) return ticked ? <RadioButton20Filled /> : <RadioButton20Regular />;
  if (ticked === "mixed") return <CheckboxIndeterminate20Regular />;
  return ticked ? <CheckboxChecked20Filled /> : <CheckboxUnchecked20Regular />;
}

export function TreeRow(props: TreeRowProps): ReactElement {
  const styles = useStyles();
  const { row, snapshot, ticking, isActive, isCurrent, onTick, style, ...rest } = props;
  const { node, level, isOpen } = row;
  const ticked = node.isChosen?.(ticking) ?? ticking.stateOf(node.changes);
  const commands = useMemo(() => node.commands?.(ticking), [node, ticking]);
  const labelId = useId();
  const hasTick = ticked !== undefined;
  const isHeading = level === 1;
  const common = isOpen && !node.label?.includes(node.common ?? "") && node.common;
  const details = [
    node.detail,
    common && (node.changes?.length ? whenMade(common, node.changes, ticking) : common),
    ticking.whyLeftOut(node.changes),
  ];
  return (
    <div
      {...rest}
      className={mergeClasses(
        styles.row,
        isHeading && styles.heading,
        node.isBlocking && styles.blocking,
        isActive && styles.active,
        isCurrent && styles.current,
      )}
      style={{ ...style, paddingLeft: Math.max(0, level - 2) * INDENT_PIXELS }}
      role="treeitem"
      aria-level={level}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-checked={ticked}
      aria-expanded={isOpen}
    >
      {hasTick && (
        <span
          className={mergeClasses(styles.tick, ticked !== false && styles.ticked)}
          data-tick
          onClick={(event) => {
            event.stopPropagation();
            onTick();
          }}
        >
          {iconOf(ticked, node.isChosen !== undefined)}
        </span>
      )}
      <div className={mergeClasses(styles.text, !hasTick && styles.withoutTick, isHeading && styles.oneLine)}>
        {node.label && (
          <div id={labelId} className={node.action && !hasTick ? styles.link : styles.label}>
            {node.label}
          </div>
        )}
        {node.entry && (
          <EntryText
            entry={node.entry}
            snapshot={snapshot}
            said={node.said}
            ticking={node.isIgnored ? undefined : ticking}
          />
        )}
        {details.filter(Boolean).map((detail, index) => (
          <div key={index} className={styles.detail}>
            {detail}
          </div>
        ))}
        {commands && (
          <div className={styles.commands}>
            {commands.lead && <span className={styles.detail}>{commands.lead}</span>}
            {commands.buttons.map(({ label, run }) => (
              // The tree has one tab stop, from which Tab leads to the buttons of the row that the keys are on.
              // Another button takes this one's place, so the second half of a double click must not count.
              <Button
                key={label}
                size="small"
                tabIndex={isActive ? 0 : -1}
                aria-describedby={node.label && labelId}
                onClick={(event) => {
                  event.stopPropagation();
                  if (event.detail < 2) run();
                }}
              >
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      {isOpen !== undefined && (isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />)}
    </div>
  );
}
