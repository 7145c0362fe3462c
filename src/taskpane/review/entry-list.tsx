import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Place, Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import type { Kind } from "../../features/report/kinds";
import { Disclosure } from "../shell/controls/disclosure";
import { LongList } from "../shell/controls/long-list";
import { EntryText } from "./entry-text";

/** Up to this many findings are listed at once, and more are folded by kind. */
const MOST_SHOWN_OPEN = 5;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0, display: "flex", flexDirection: "column", rowGap: "6px" },
  entry: {
    display: "block",
    boxSizing: "border-box",
    width: "100%",
    padding: "6px 8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    color: "inherit",
    backgroundColor: "transparent",
    textAlign: "start",
  },
  clickable: { cursor: "pointer", ":hover": { border: `1px solid ${tokens.colorNeutralStrokeAccessible}` } },
});

interface ListProps {
  snapshot: Snapshot;
  onSelect(place: Place): void;
}

/** Findings or skipped changes, after a run. */
export function EntryList({ entries, snapshot, onSelect }: ListProps & { entries: readonly Entry[] }): ReactElement {
  const styles = useStyles();
  return (
    <LongList className={styles.list} items={entries}>
      {(entry) => {
        const { place } = entry;
        const text = <EntryText entry={entry} snapshot={snapshot} />;
        return place ? (
          <button className={mergeClasses(styles.entry, styles.clickable)} onClick={() => onSelect(place)}>
            {text}
          </button>
        ) : (
          <div className={styles.entry} tabIndex={0}>
            {text}
          </div>
        );
      }}
    </LongList>
  );
}

export function KindList({ kinds, ...props }: ListProps & { kinds: readonly Kind[] }): ReactElement {
  const entries = kinds.flatMap((kind) => kind.entries);
  if (entries.length <= MOST_SHOWN_OPEN) return <EntryList entries={entries} {...props} />;
  return (
    <div>
      {kinds.map((kind) => (
        <Disclosure key={kind.key} label={kind.label}>
          <EntryList entries={kind.entries} {...props} />
        </Disclosure>
      ))}
    </div>
  );
}
