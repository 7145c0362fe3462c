import { Caption1 } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { reportText, type Report } from "../../core/report";
import type { Place } from "../../core/snapshot";
import { hasWritten, headline, type Applied } from "../fix/runs";
import { Section, ViewHeading } from "../shell/headings";
import { Note } from "../shell/note";
import { usePane } from "../shell/pane-context";
import { SmallLink } from "../shell/small-text";
import { TabLayout } from "../shell/tab-layout";
import { formatCount } from "../shell/wording";
import { CountTable } from "./count-table";
import { EntryList } from "./entry-list";
import { SaveReportButton } from "./save-report-button";
import { DoneAndUndo, ResultIcon } from "./summary-parts";

function byReason(skipped: Report["skipped"]): [string, Report["skipped"]][] {
  const groups = new Map<string, Report["skipped"]>();
  for (const entry of skipped) {
    if (!groups.has(entry.reason)) groups.set(entry.reason, []);
    groups.get(entry.reason)!.push({ ...entry, message: `Not made: ${entry.message}` });
  }
  return [...groups];
}

export default function SummaryView({ applied, isCopy }: { applied: Applied; isCopy?: boolean }): ReactElement {
  const { fix, word } = usePane();
  const { report, outcome, plan, reading, settings, host } = applied;
  const inPlace = isCopy ? undefined : word;
  const wasWritten = !isCopy && hasWritten(applied);
  const canUndo = wasWritten && !word?.whyNot("undo");
  // A copy leaves the open document as it was planned.
  const select = (place: Place): void => void fix.select(isCopy ? { host, settings, reading, plan } : applied, place);

  return (
    <TabLayout
      footer={
        <>
          <DoneAndUndo canUndo={canUndo} onUndo={() => fix.undo(applied)} />
          <SaveReportButton text={() => reportText(report)} />
        </>
      }
    >
      <ViewHeading icon={<ResultIcon isClean={!report.failure && report.skipped.length === 0} />}>
        {headline(report)}
      </ViewHeading>
      {report.failure && <Note intent="error">{report.failure}</Note>}
      {isCopy && report.changes.length > 0 && <Note>The changes are in a new document. This one is as it was.</Note>}
      <CountTable
        label="Changes by operation"
        rows={report.counts.map((each) => [each.label, formatCount(each.changes)])}
      />
      {report.notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      {inPlace && wasWritten && (
        <Section title="Going back">
          {!canUndo && <Caption1>{inPlace.undoInstructions(outcome)}</Caption1>}
          <SmallLink onClick={() => fix.openOriginal(applied)}>Open the original as a copy</SmallLink>
        </Section>
      )}
      {report.skipped.length > 0 && (
        <Section title={`Skipped (${formatCount(report.skipped.length)})`}>
          {inPlace && (
            <Caption1>
              <SmallLink inline onClick={() => fix.fixCopy(applied, applied.excluded)}>
                Fix a copy
              </SmallLink>{" "}
              makes every change in a new document, from this one as it was before the run.
            </Caption1>
          )}
          {byReason(report.skipped).map(([reason, entries]) => (
            <Fragment key={reason}>
              <Note intent="warning">{reason}</Note>
              <EntryList entries={entries} onSelect={select} />
            </Fragment>
          ))}
        </Section>
      )}
      {report.findings.length > 0 && (
        <Section title={`Findings (${formatCount(report.findings.length)})`}>
          <EntryList entries={report.findings} onSelect={select} />
        </Section>
      )}
    </TabLayout>
  );
}
