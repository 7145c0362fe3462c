import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Change } from "../../core/plan";
import { placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import { headingAbove } from "../../features/report/heading-above";
import { ExcerptText } from "./excerpt-text";
import type { Ticking } from "./ticking";

const useStyles = makeStyles({
  root: { ...typographyStyles.caption1, lineHeight: "18px", overflowWrap: "anywhere", "> *": { display: "block" } },
  answer: { color: tokens.colorStatusSuccessForeground1, fontWeight: tokens.fontWeightSemibold },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface EntryTextProps {
  entry: Entry;
  snapshot: Snapshot;
  /** What a heading above it has said already. */
  said?: readonly (string | undefined)[];
  /** Given in a review, where nothing has been done yet. */
  ticking?: Ticking;
  isLarge?: boolean;
}

/** A file that records no page breaks is all "page 1", so there the heading says more. */
function whereIs(snapshot: Snapshot, place: Place): string {
  const { estimated, count } = snapshot.pages;
  const heading = estimated && count === 1 && headingAbove(snapshot, place);
  return heading ? `Under “${heading}”` : placeLabel(snapshot, place);
}

/** A change's summary is worded as a thing done, which it is not yet. This puts first when it will be. */
export function whenMade(summary: string, changes: readonly Change[], ticking: Ticking): string {
  const isUnticked = !changes[0]?.choice && ticking.stateOf(changes) === false;
  const needsCopy = changes.every((change) => ticking.needsCopy(change));
  const when = isUnticked ? "If ticked" : needsCopy ? "Only in a copy" : "On Apply";
  return `${when}: ${summary.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase())}`;
}

/** An entry in full: its text, what is done to it or wrong with it, and where it is. Nothing is cut off. */
export function EntryText({ entry, snapshot, said = [], ticking, isLarge }: EntryTextProps): ReactElement {
  const styles = useStyles();
  const { appearance, place, finding } = entry;
  const answer = ticking?.answerTo(finding);
  const excerpt = answer?.excerpt ?? entry.excerpt;
  const unsaid = (text?: string): string | undefined => (said.includes(text) ? undefined : text);
  const message =
    unsaid(entry.message) && (ticking && !finding ? whenMade(entry.message, entry.changes, ticking) : entry.message);
  // A finding's message is the point of it; a change speaks for itself.
  const leads = finding !== undefined || !excerpt;
  const about = [place && whereIs(snapshot, place), !leads && message].filter(Boolean).join(" · ");
  return (
    <span className={styles.root}>
      {leads && message && <span>{message}</span>}{" "}
      <span>{excerpt && <ExcerptText excerpt={excerpt} appearance={appearance} isLarge={isLarge} />}</span>{" "}
      <span className={styles.quiet}>{about}</span> <span className={styles.quiet}>{unsaid(entry.reason)}</span>{" "}
      {answer && (
        <span className={styles.answer}>
          {ticking!.whyLeftOut([answer]) ?? whenMade(answer.summary, [answer], ticking!)}
        </span>
      )}
    </span>
  );
}
