import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { formatCount } from "../../../core/helpers/strings";
import { type Listed, recordsLabel, type TitledList } from "../../../features/mail";
import { LongList } from "../../shell/controls/long-list";
import { Note } from "../../shell/controls/note";

const useStyles = makeStyles({
  title: typographyStyles.caption1Strong,
  list: { margin: "4px 0 0", padding: 0, listStyleType: "none", display: "grid", rowGap: "4px" },
});

interface RecordListsProps {
  lists: readonly TitledList[];
  /** What the user can do about an entry. */
  action?(entry: Listed): ReactNode;
}

/** The records that need attention, with the reason for each. */
export function RecordLists({ lists, action }: RecordListsProps): ReactElement[] {
  const styles = useStyles();
  return lists
    .filter(([, entries]) => entries.length > 0)
    .map(([title, entries]) => (
      <Note key={title} intent="warning">
        <span className={styles.title}>
          {title} ({formatCount(entries.length)})
        </span>
        <LongList className={styles.list} items={entries}>
          {(entry) => (
            <>
              {recordsLabel(entry.records)}: {entry.reason} {action?.(entry)}
            </>
          )}
        </LongList>
      </Note>
    ));
}
