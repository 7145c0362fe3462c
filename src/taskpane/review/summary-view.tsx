import { Caption1, makeStyles } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { groupBy } from "../../core/helpers/collections";
import { formatCount } from "../../core/helpers/strings";
import { patchOf } from "../../core/planner/patch";
import { counted } from "../../core/report/report";
import { applyIgnored } from "../../core/review/ignored";
import { verdictOf } from "../../core/review/verdict";
import type { Place } from "../../core/snapshot";
import { entriesOf } from "../../features/report/entries";
import { countOf, kindsOfChanges, labelWithPlaces } from "../../features/report/kinds";
import type { ReportedRun } from "../../features/report/report-document";
import { useFix } from "../fix/fix-controller";
import { IN_FORM_ORDER } from "../fix/form/purposes";
import { marksOfRun, usePageMarks } from "../fix/page-marks";
import { goToPlanned } from "../fix/places";
import { type Applied, canLookAgain, headline, impossibleText } from "../fix/runs";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet, SmallLink } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { canUndo, hasWritten, openOriginal } from "../shell/state/job-results";
import { usePane } from "../shell/state/pane";
import { DoneAndUndo, Findings, SaveResult, SkippedChanges } from "./after-run";
import { IdleOperations } from "./idle-operations";
import { NextStep } from "./next-step";
import { ResultIcon } from "./result-icon";
import { SaveDocumentReport } from "./save-report-button";
import { useListed } from "./use-listed";

const useStyles = makeStyles({
  made: { listStyleType: "none", margin: 0, padding: 0, display: "flex", flexDirection: "column", rowGap: "6px" },
});

/** For each operation that changed something, its label and what it changed. */
function kindsMade({ plan, outcome }: Applied): [label: string, kinds: string][] {
  const made = outcome.applied.map((id) => ({ ...plan.changes[id]!, doubt: undefined }));
  const entries = entriesOf(plan.snapshot, made, patchOf(plan, outcome.applied));
  const byOperation = groupBy(kindsOfChanges(entries, IN_FORM_ORDER), ({ operation }) => operation);
  return IN_FORM_ORDER.filter(({ id }) => byOperation.has(id)).map(({ id, label }) => [
    label,
    byOperation.get(id)!.map(labelWithPlaces).join(", "),
  ]);
}

function leftOutText({ plan, excluded, report, isCheck }: Applied): string | undefined {
  const unticked = countOf(plan.changes.filter(({ id, doubt }) => excluded.has(id) && !doubt && !plan.leftOut.has(id)));
  const parts = [
    unticked > 0 && `${counted(unticked, "change")} that you unticked`,
    !isCheck &&
      report.suggestions.length > 0 &&
      `${counted(countOf(report.suggestions), "suggestion")}, which the report lists`,
  ].filter(Boolean);
  return parts.length > 0 ? `Not made: ${parts.join(", and ")}.` : undefined;
}

export default function SummaryView({ applied, isCopy }: { applied: Applied; isCopy?: boolean }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const fix = useFix();
  const { report, outcome, plan, reading, settings, host } = applied;
  const inPlace = isCopy ? undefined : pane.word;
  const isUnanswered = outcome.failure?.unanswered === true;
  const offersUndo = !isCopy && canUndo(pane, applied);
  const kinds = useMemo(() => kindsMade(applied), [applied]);
  const leftOut = leftOutText(applied);
  const { left, impossible = [] } = applied;
  const listed = useListed(left)?.plan;
  const looksAgain = !isCopy && canLookAgain(applied);
  const reported = async (): Promise<ReportedRun[] | undefined> => {
    const latest = looksAgain && pane.word ? await fix.updateSummary(applied) : applied;
    const now = latest?.left && applyIgnored(latest.left.prepared.plan, fix.reviewer.get().ignored).plan;
    const verdict = now && applied.isCheck ? verdictOf(now).sentence : undefined;
    return latest && [{ name: pane.documentName(), plan, outcome, now, verdict }];
  };
  usePageMarks(useMemo(() => (pane.word ? [] : marksOfRun(applied)), [pane, applied]));
  const hasVerdict = applied.isCheck && left !== undefined && listed !== undefined;
  // A copy leaves the open document as it was planned.
  const select = (place: Place): void =>
    void goToPlanned(pane, isCopy ? { host, settings, reading, plan } : applied, place);

  return (
    <TabLayout
      footer={
        <>
          <DoneAndUndo isLast={!hasVerdict} canUndo={offersUndo} onUndo={() => fix.undo(applied)} />
          <SaveDocumentReport runs={reported} />
        </>
      }
    >
      <ViewHeading icon={<ResultIcon isClean={isClean(applied)} />}>{headline(report)}</ViewHeading>
      {report.failure && <Note intent="error">{report.failure}</Note>}
      {isCopy && report.changes.length > 0 && (
        <Note>The changes are in a new document. This one is as it was. {reading.copyWarning}</Note>
      )}
      {hasVerdict ? <NextStep applied={applied} left={left} plan={listed} /> : <SaveResult />}
      {kinds.length > 0 && (
        <ul className={styles.made} aria-label="Changes made">
          {kinds.map(([label, counts]) => (
            <li key={label}>
              {label} <Quiet>{counts}</Quiet>
            </li>
          ))}
        </ul>
      )}
      {kinds.length > 0 && !applied.isCheck && <IdleOperations plan={plan} />}
      {leftOut && <Quiet>{leftOut}</Quiet>}
      {impossible.length > 0 && (
        <Note>
          {impossibleText(plan, impossible)}{" "}
          <SmallLink inline onClick={() => fix.fixCopy(applied)}>
            Fix a copy
          </SmallLink>
        </Note>
      )}
      {(hasVerdict ? outcome : report).notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      {inPlace && (hasWritten(applied) || isUnanswered) && (
        <Section title="Going back">
          {!offersUndo && !isUnanswered && <Caption1>{inPlace.undoInstructions(outcome)}</Caption1>}
          <SmallLink onClick={() => openOriginal(pane, applied)}>Open the original as a copy</SmallLink>
          {reading.copyWarning && <Quiet>{reading.copyWarning}</Quiet>}
        </Section>
      )}
      {report.skipped.length > 0 && (
        <Section title={`Skipped (${formatCount(countOf(report.skipped))})`}>
          {inPlace && (
            <Caption1>
              <SmallLink inline onClick={() => fix.fixCopy(applied)}>
                Fix a copy
              </SmallLink>{" "}
              makes every change in a new document, from this one as it was before the run.
            </Caption1>
          )}
          <SkippedChanges applied={applied} onSelect={select} />
        </Section>
      )}
      {!hasVerdict && (listed ?? report).findings.length > 0 && (
        <Section title="To look at">
          {looksAgain && pane.word && <SmallLink onClick={() => fix.updateSummary(applied)}>Check again</SmallLink>}
          {left && listed ? (
            <Findings plan={listed} onSelect={(place) => void goToPlanned(pane, left.prepared, place)} />
          ) : (
            <Findings plan={plan} made={outcome.applied} onSelect={select} />
          )}
        </Section>
      )}
    </TabLayout>
  );
}

/** A run that made nothing and has a note on why is no success. */
function isClean({ report: { failure, skipped, changes, notes } }: Applied): boolean {
  return !failure && skipped.length === 0 && (changes.length > 0 || notes.length === 0);
}
