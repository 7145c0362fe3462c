import type { ReactElement } from "react";
import { counted, reportText } from "../../core/report";
import type { Place } from "../../core/snapshot";
import type { FileResult } from "../fix/runs";
import { Section, ViewHeading } from "../shell/headings";
import { Note } from "../shell/note";
import { usePane } from "../shell/pane-context";
import { TabLayout } from "../shell/tab-layout";
import { formatCount } from "../shell/wording";
import { CountTable } from "./count-table";
import { EntryList } from "./entry-list";
import { SaveReportButton } from "./save-report-button";
import { DoneAndUndo, ResultIcon } from "./summary-parts";

function textOf({ name, applied, error }: FileResult): string {
  return `${name}\n${applied ? reportText(applied.report) : `Not changed. ${error}`}`;
}

/** The summary of a run on several opened files. */
export default function BatchView({ results }: { results: readonly FileResult[] }): ReactElement {
  const { fix, files } = usePane();
  const failed = results.filter(({ applied }) => !applied);
  const total = results.reduce((sum, { applied }) => sum + (applied?.report.changes.length ?? 0), 0);
  const remarks = results.flatMap(({ name, applied }, file) => {
    const skipped = applied?.report.skipped.map((entry) => ({
      ...entry,
      message: `Not made: ${entry.message}. ${entry.reason}`,
    }));
    return [...(skipped ?? []), ...(applied?.report.findings ?? [])].map((entry) => ({
      ...entry,
      file,
      where: entry.where ? `${name} · ${entry.where}` : name,
    }));
  });
  const select = (place: Place, index: number): void => {
    const { file } = remarks[index]!;
    files.choose(file);
    void fix.select(results[file]!.applied!, place);
  };
  return (
    <TabLayout
      footer={
        <>
          <DoneAndUndo canUndo={total > 0} onUndo={() => fix.undoBatch(results)} />
          <SaveReportButton name="DocumentFixer" text={() => results.map(textOf).join("\n\n")} />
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
      <CountTable
        label="Changes by file"
        rows={results.map(({ name, applied }) => [name, applied ? formatCount(applied.report.changes.length) : "–"])}
      />
      {remarks.length > 0 && (
        <Section title={`Findings (${formatCount(remarks.length)})`}>
          <EntryList entries={remarks} onSelect={select} />
        </Section>
      )}
    </TabLayout>
  );
}
