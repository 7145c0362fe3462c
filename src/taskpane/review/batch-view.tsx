import { useMemo, type ReactElement } from "react";
import { formatCount } from "../../core/helpers/strings";
import { counted } from "../../core/report/report";
import type { Place } from "../../core/snapshot";
import { countOf } from "../../features/report/kinds";
import type { ReportedRun } from "../../features/report/report-document";
import { useFix } from "../fix/fix-controller";
import { marksOfRun, usePageMarks } from "../fix/page-marks";
import { goToPlanned } from "../fix/places";
import type { Applied, FileResult } from "../fix/runs";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { DoneAndUndo, Findings, SaveResult, SkippedChanges } from "./after-run";
import { CountTable } from "./count-table";
import { ResultIcon } from "./result-icon";
import { SaveDocumentReport } from "./save-report-button";

function reported({ name, applied, error }: FileResult): ReportedRun {
  return applied ? { name, plan: applied.plan, outcome: applied.outcome } : { name, error };
}

function Remarks({ name, applied, index }: { name: string; applied: Applied; index: number }): ReactElement | null {
  const pane = usePane();
  const { notes, suggestions, skipped, findings } = applied.report;
  const select = (place: Place): void => {
    pane.files.choose(index);
    void goToPlanned(pane, applied, place);
  };
  if ([notes, suggestions, skipped, findings].every((list) => list.length === 0)) return null;
  return (
    <Section title={name}>
      {suggestions.length > 0 && (
        <Quiet>Not made: {counted(countOf(suggestions), "suggestion")}, which the report lists.</Quiet>
      )}
      {notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      <SkippedChanges applied={applied} onSelect={select} />
      {findings.length > 0 && <Findings plan={applied.plan} onSelect={select} />}
    </Section>
  );
}

/** The summary of a run on several opened files. */
export default function BatchView({ results }: { results: readonly FileResult[] }): ReactElement {
  const fix = useFix();
  const failed = results.filter(({ applied }) => !applied);
  const total = results.reduce((sum, { applied }) => sum + countOf(applied?.report.changes ?? []), 0);
  usePageMarks(useMemo(() => results.flatMap(({ applied }) => (applied ? marksOfRun(applied) : [])), [results]));
  return (
    <TabLayout
      footer={
        <>
          <DoneAndUndo canUndo={total > 0} onUndo={() => fix.undoBatch(results)} />
          <SaveDocumentReport runs={() => results.map(reported)} />
        </>
      }
    >
      <ViewHeading icon={<ResultIcon isClean={failed.length === 0} />}>
        {counted(total, "change")} made in {counted(results.length - failed.length, "file")}
      </ViewHeading>
      {failed.map(({ name, error }, index) => (
        <Note key={index} intent="error">
          {name} was not changed. {error}
        </Note>
      ))}
      <SaveResult />
      <CountTable
        label="Changes by file"
        rows={results.map(({ name, applied }) => [name, applied ? formatCount(countOf(applied.report.changes)) : "–"])}
      />
      {results.map(({ name, applied }, index) => applied && <Remarks key={index} {...{ name, applied, index }} />)}
    </TabLayout>
  );
}
