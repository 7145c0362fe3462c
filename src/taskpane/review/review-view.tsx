import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../core/report/report";
import { verdictOf } from "../../core/review/verdict";
import { countOf } from "../../features/report/kinds";
import type { ReportedRun } from "../../features/report/report-document";
import { untickedIn, withAnswers } from "../fix/decisions";
import { useFix } from "../fix/fix-controller";
import { marksOfPreview, usePageMarks } from "../fix/page-marks";
import { canLookAgain, impossibleText, type Review } from "../fix/runs";
import { CompactCheckbox } from "../shell/controls/compact-controls";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet, SmallLink } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { SaveResult } from "./after-run";
import { ignoredSection, privateDataSection, showCleanCopy } from "./closing-sections";
import { IdleOperations } from "./idle-operations";
import { Legend } from "./legend";
import { ResultIcon } from "./result-icon";
import { ReviewNotes } from "./review-notes";
import { ReviewTree } from "./review-tree";
import { SaveDocumentReport } from "./save-report-button";
import { sectionsOf } from "./sections";
import { Stepper } from "./stepper";
import { Ticking } from "./ticking";
import { useListed } from "./use-listed";
import { usePosition, useWalk } from "./use-walk";
import { blockersOf, titleOfVerdict, VerdictText } from "./verdict-text";

/** A preview with no more entries than this shows them all at once. */
const MOST_SHOWN_OPEN = 8;

const useStyles = makeStyles({
  heading: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    justifyContent: "space-between",
    columnGap: "8px",
  },
  above: { display: "flex", flexDirection: "column", rowGap: "4px", padding: "10px 12px 6px" },
  tools: { display: "flex", alignItems: "center", justifyContent: "space-between", margin: "-4px 0 -6px" },
  link: { fontSize: tokens.fontSizeBase200 },
  wide: { flexBasis: "100%" },
});

function titleOfPreview(hasNotes: boolean, isEmpty: boolean): string {
  // A note such as "the tags occur nowhere" means that all may not be well.
  return isEmpty ? (hasNotes ? "Nothing was found" : "Nothing to change") : "Preview";
}

/** What the check or a preview found, before anything is changed. */
export default function ReviewView({ review }: { review: Review }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const fix = useFix();
  const { prepared, refusal } = review;
  const { settings, isCheck, host } = prepared;
  const { ticks, answers } = useStore(fix.reviewer);
  const { plan: listed, entries: ignored } = useListed(review);
  const plan = useMemo(() => withAnswers(listed, answers), [listed, answers]);
  const [position, setPosition] = usePosition();
  const { nodes, walks, notes } = useMemo(
    () => sectionsOf(pane, review, listed, (walk) => setPosition({ walk, step: "first" })),
    [pane, review, listed, setPosition],
  );
  const allNodes = useMemo(
    () => [...nodes, ...privateDataSection(pane, review), ...ignoredSection(pane, ignored)],
    [pane, review, nodes, ignored],
  );
  const ticking = useMemo(
    () => new Ticking(plan, untickedIn(plan, ticks), (...choice) => void fix.reviewer.tick(review, ...choice), host),
    [fix, review, host, plan, ticks],
  );
  const walking = useWalk(prepared, walks, ticking, [position, setPosition]);
  const [showsLegend, setShowsLegend] = useState(false);
  const { leftOut } = ticking;
  usePageMarks(
    useMemo(() => (pane.word ? [] : marksOfPreview(prepared, plan, leftOut)), [pane, prepared, plan, leftOut]),
  );

  const verdict = useMemo(() => (isCheck ? verdictOf(listed) : undefined), [isCheck, listed]);
  const { impossible, toMake, verdictAfter } = useMemo(() => {
    const impossible = refusal ? [] : ticking.impossible;
    const unmade = plan.withDependants([...leftOut, ...impossible.map(({ change }) => change)]);
    const toMake = refusal ? [] : plan.changes.filter(({ id }) => !unmade.has(id));
    return {
      impossible,
      toMake,
      verdictAfter: verdictOf(
        plan,
        toMake.map(({ id }) => id),
      ),
    };
  }, [ticking, plan, leftOut, refusal]);
  const getsNearer = verdict && blockersOf(verdict) !== blockersOf(verdictAfter);
  const isFinished = verdict?.ready === true && toMake.length === 0;

  const reported = async (): Promise<ReportedRun[] | undefined> => {
    const latest = pane.word && canLookAgain(prepared) ? await fix.checkAgain(review) : review;
    if (!latest) return undefined;
    const { plan: decided, excluded } = fix.reviewer.decided(latest.prepared);
    const sentence = isCheck ? verdictOf(decided).sentence : undefined;
    return [{ name: pane.documentName(), plan: { ...decided, unticked: excluded }, verdict: sentence }];
  };

  return (
    <TabLayout
      bare
      footer={
        <>
          {impossible.length > 0 && (
            <div className={styles.wide}>
              <Note>
                {impossibleText(plan, impossible)}{" "}
                <SmallLink inline onClick={() => fix.fixCopy(review)}>
                  Fix a copy
                </SmallLink>{" "}
                makes them all.
              </Note>
            </div>
          )}
          {toMake.length > 0 ? (
            <Button appearance="primary" onClick={() => fix.applyReviewed(review)}>
              Apply {counted(countOf(toMake), "change")}
            </Button>
          ) : (
            <Button onClick={() => fix.close(review)}>Done</Button>
          )}
          <SaveDocumentReport runs={reported} />
        </>
      }
    >
      <ReviewTree
        nodes={allNodes}
        snapshot={plan.snapshot}
        ticking={ticking}
        current={walking.entry}
        startsOpen={!isCheck && walks[0]!.steps.length <= MOST_SHOWN_OPEN}
        onSelect={({ entry }) => walking.show(entry!)}
      >
        <div className={styles.above}>
          <div className={styles.heading}>
            <ViewHeading
              icon={verdict && <ResultIcon isClean={verdict.ready} />}
              backLabel={isCheck ? "Back to the start" : "Back to the options"}
              onBack={() => fix.backFrom(review)}
            >
              {verdict ? titleOfVerdict(verdict) : titleOfPreview(notes.length > 0, nodes.length === 0)}
            </ViewHeading>
            {pane.word && canLookAgain(prepared) && (
              <Link className={styles.link} onClick={() => fix.checkAgain(review)}>
                Check again
              </Link>
            )}
          </div>
          {verdict && (
            <div role="status" aria-label="Verdict">
              <VerdictText verdict={verdict} prepared={prepared} />
              {getsNearer && (
                <Quiet>After Apply: {verdictAfter.ready ? "nothing in the way" : blockersOf(verdictAfter)}.</Quiet>
              )}
            </div>
          )}
          {isFinished && (
            <Button appearance="primary" onClick={() => showCleanCopy(pane)}>
              Make a clean copy
            </Button>
          )}
          {isFinished && <SaveResult isNext={false} />}
          {nodes.length > 0 && !refusal && !getsNearer && !isFinished && (
            <Quiet>What you tick or choose is done when you press Apply.</Quiet>
          )}
          {nodes.length > 0 && (
            <div className={styles.tools}>
              <CompactCheckbox
                label="As tracked changes"
                checked={plan.track}
                disabled={refusal !== undefined || (plan.track && !settings.track)}
                onChange={(track) => fix.track(review, track)}
              />
              <Link className={styles.link} aria-expanded={showsLegend} onClick={() => setShowsLegend(!showsLegend)}>
                What the signs mean
              </Link>
            </div>
          )}
          {!isCheck && nodes.length > 0 && <IdleOperations plan={prepared.plan} />}
          {showsLegend && <Legend />}
          <ReviewNotes review={review} plan={plan} notes={notes} />
        </div>
      </ReviewTree>
      {walks.length > 1 && <Stepper review={review} plan={listed} walks={walks} walking={walking} ticking={ticking} />}
    </TabLayout>
  );
}
