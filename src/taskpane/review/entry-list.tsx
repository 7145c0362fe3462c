import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ReportEntry } from "../../core/report";
import type { Place } from "../../core/snapshot";
import { LongList } from "../shell/long-list";
import { ExcerptText } from "./excerpt-text";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0, display: "flex", flexDirection: "column", rowGap: "6px" },
  entry: {
    ...typographyStyles.caption1,
    display: "block",
    boxSizing: "border-box",
    width: "100%",
    padding: "6px 8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    color: "inherit",
    backgroundColor: "transparent",
    textAlign: "start",
    overflowWrap: "anywhere",
    "> span": { display: "block" },
  },
  clickable: { cursor: "pointer", ":hover": { border: `1px solid ${tokens.colorNeutralStrokeAccessible}` } },
  quiet: { color: tokens.colorNeutralForeground3 },
  excerpt: { paddingTop: "2px", whiteSpace: "pre-wrap" },
});

interface EntryListProps {
  entries: readonly ReportEntry[];
  onSelect(place: Place, index: number): void;
}

/** Findings or skipped changes, in full: unlike a change, each may need some reading. */
export function EntryList({ entries, onSelect }: EntryListProps): ReactElement {
  const styles = useStyles();
  return (
    <LongList className={styles.list} items={entries}>
      {({ message, where, place, excerpt }, index) => {
        const content = (
          <>
            {where && <span className={styles.quiet}>{where}</span>} <span>{message}</span>{" "}
            {excerpt && (
              <span className={mergeClasses(styles.excerpt, styles.quiet)}>
                <ExcerptText excerpt={excerpt} />
              </span>
            )}
          </>
        );
        return place ? (
          <button className={mergeClasses(styles.entry, styles.clickable)} onClick={() => onSelect(place, index)}>
            {content}
          </button>
        ) : (
          <div className={styles.entry} tabIndex={0}>
            {content}
          </div>
        );
      }}
    </LongList>
  );
}
