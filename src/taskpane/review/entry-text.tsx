import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import { headingAbove } from "../../features/report/heading-above";
import { ExcerptText } from "./excerpt-text";

const useStyles = makeStyles({
  root: { ...typographyStyles.caption1, lineHeight: "18px", overflowWrap: "anywhere", "> *": { display: "block" } },
  excerpt: { whiteSpace: "pre-wrap" },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface EntryTextProps {
  entry: Entry;
  snapshot: Snapshot;
  /** What a heading above it has said already. */
  said?: readonly (string | undefined)[];
}

/** A file that records no page breaks is all "page 1", so there the heading says more. */
function whereIs(snapshot: Snapshot, place: Place): string {
  const { estimated, count } = snapshot.pages;
  const heading = estimated && count === 1 && headingAbove(snapshot, place);
  return heading ? `Under “${heading}”` : placeLabel(snapshot, place);
}

/** An entry in full: its text, what is done to it or wrong with it, and where it is. Nothing is cut off. */
export function EntryText({ entry, snapshot, said = [] }: EntryTextProps): ReactElement {
  const styles = useStyles();
  const { excerpt, appearance, place } = entry;
  const unsaid = (text?: string): string | undefined => (said.includes(text) ? undefined : text);
  const message = unsaid(entry.message);
  // A finding's message is the point of it; a change speaks for itself.
  const leads = entry.changes.length === 0 || !excerpt;
  const about = [place && whereIs(snapshot, place), !leads && message].filter(Boolean).join(" · ");
  return (
    <span className={styles.root}>
      {leads && message && <span>{message}</span>}{" "}
      <span className={styles.excerpt}>{excerpt && <ExcerptText excerpt={excerpt} appearance={appearance} />}</span>{" "}
      <span className={styles.quiet}>{about}</span> <span className={styles.quiet}>{unsaid(entry.reason)}</span>
    </span>
  );
}
