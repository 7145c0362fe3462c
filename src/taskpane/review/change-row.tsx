import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import {
  CheckboxChecked20Filled,
  CheckboxIndeterminate20Regular,
  CheckboxUnchecked20Regular,
  ChevronDown12Regular,
  ChevronRight12Regular,
} from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { formatCount } from "../shell/wording";
import { ExcerptText } from "./excerpt-text";
import type { Row } from "./review-rows";

const oneLine = { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" } as const;

const useStyles = makeStyles({
  row: {
    ...typographyStyles.caption1,
    position: "absolute",
    insetInline: 0,
    boxSizing: "border-box",
    display: "flex",
    alignItems: "center",
    paddingRight: "12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    cursor: "pointer",
    ":hover": { boxShadow: `inset 3px 0 ${tokens.colorNeutralStroke1}` },
  },
  group: { ...typographyStyles.body1Strong, columnGap: 0, backgroundColor: tokens.colorNeutralBackground3 },
  active: {
    boxShadow: `inset 3px 0 ${tokens.colorCompoundBrandStroke}`,
    ":hover": { boxShadow: `inset 3px 0 ${tokens.colorCompoundBrandStroke}` },
    outline: "var(--active-row-outline)",
    outlineOffset: "-2px",
  },
  tick: {
    flexShrink: 0,
    alignSelf: "stretch",
    display: "flex",
    alignItems: "center",
    padding: "0 8px 0 10px",
    color: tokens.colorNeutralStrokeAccessible,
  },
  ticked: { color: tokens.colorCompoundBrandForeground1 },
  label: { ...oneLine, flexGrow: 1 },
  count: { ...typographyStyles.caption1, padding: "0 6px", whiteSpace: "nowrap" },
  text: { flexGrow: 1, minWidth: 0 },
  about: { display: "flex", columnGap: "8px", color: tokens.colorNeutralForeground3 },
  place: { ...oneLine, flexShrink: 0, maxWidth: "50%" },
  excerpt: {
    maxHeight: "34px",
    lineHeight: "17px",
    overflow: "hidden",
    overflowWrap: "anywhere",
    whiteSpace: "pre-wrap",
  },
});

export type Ticked = boolean | "mixed";

interface ChangeRowProps {
  id: string;
  row: Row;
  siblings: number;
  ticked: Ticked;
  isActive: boolean;
  /** Groups only. */
  isOpen?: boolean;
  /** Changes only. */
  place?: string;
  /** It is left out because a change that it builds on is. */
  isDependent?: boolean;
  onToggle(): void;
  onChoose(): void;
}

export function ChangeRow(props: ChangeRowProps): ReactElement {
  const styles = useStyles();
  const { row, ticked, isOpen } = props;
  const { group, change } = row;
  const Tick =
    ticked === "mixed" ? CheckboxIndeterminate20Regular : ticked ? CheckboxChecked20Filled : CheckboxUnchecked20Regular;
  const summary = props.isDependent ? "Needs a change that is unticked" : change?.summary;
  return (
    <div
      id={props.id}
      className={mergeClasses(styles.row, !change && styles.group, props.isActive && styles.active)}
      style={{ top: row.top, height: row.height }}
      role="treeitem"
      aria-level={change ? 2 : 1}
      aria-posinset={row.position}
      aria-setsize={props.siblings}
      aria-checked={ticked}
      aria-expanded={isOpen}
      onClick={props.onChoose}
    >
      <span
        className={mergeClasses(styles.tick, ticked !== false && styles.ticked)}
        data-tick
        onClick={(event) => {
          event.stopPropagation();
          props.onToggle();
        }}
      >
        <Tick />
      </span>
      {change ? (
        <div className={styles.text}>
          <div className={styles.about}>
            <span className={styles.label} title={summary}>
              {summary}
            </span>{" "}
            <span className={styles.place} title={props.place}>
              {props.place}
            </span>
          </div>
          <div className={styles.excerpt}>{change.excerpt && <ExcerptText excerpt={change.excerpt} />}</div>
        </div>
      ) : (
        <>
          <span className={styles.label}>{group.label}</span>{" "}
          <span className={styles.count}>{formatCount(group.changes.length)}</span>
          {isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
        </>
      )}
    </div>
  );
}
