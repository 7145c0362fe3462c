import { Button, Caption1, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatCount } from "../../core/helpers/strings";
import { counted } from "../../core/report/report";
import { mergeReportText } from "../../features/merge";
import { CountTable } from "../review/count-table";
import { ResultIcon } from "../review/result-icon";
import { SaveReportButton } from "../review/save-report-button";
import { Section, ViewHeading } from "../shell/controls/headings";
import { LongList } from "../shell/controls/long-list";
import { Note } from "../shell/controls/note";
import { SmallLink } from "../shell/controls/small-text";
import type { NamedFile } from "../shell/files/files";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import type { Merged } from "./job";
import { useMerge } from "./merge-controller";
import { ProblemList } from "./problem-list";

const useStyles = makeStyles({
  files: { margin: 0, padding: 0, listStyleType: "none", display: "grid", rowGap: "4px" },
});

export function ReportView({ merged }: { merged: Merged }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const controller = useMerge();
  const { report } = merged;
  const isLabels = controller.choices.get().labels !== undefined;
  const copies = isLabels ? "Sheets of labels" : "Copies of the template";
  const counts: [string, number][] = [
    [merged.form === "document" ? copies : "Separate documents", report.documents],
    ["Records left out by SKIPIF", report.skipped],
    ["Records that NEXT passed over", report.passedOver ?? 0],
  ];
  const linkTo = (file: NamedFile, label: string): ReactElement => (
    <SmallLink onClick={() => pane.notices.catching(() => pane.deliver(file, { open: true }))}>{label}</SmallLink>
  );
  const opensInWord = pane.word && merged.form === "document";

  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => controller.showForm()}>
            Done
          </Button>
          <SaveReportButton text={() => mergeReportText(report)} />
        </>
      }
    >
      <ViewHeading icon={<ResultIcon isClean={report.problems.length === 0} />}>
        {counted(report.records, "record")} merged
      </ViewHeading>
      <CountTable
        label="Counts"
        rows={counts.filter(([, count]) => count > 0).map(([label, count]) => [label, formatCount(count)])}
      />
      {merged.form !== "files" && (
        <>
          <Caption1 style={{ overflowWrap: "anywhere" }}>
            {opensInWord ? "The result opens as a new document" : `The result downloads as ${merged.file.name}`}.
            {!isLabels && " The template is as it was."}
          </Caption1>
          {linkTo(merged.file, opensInWord ? "Open it again" : "Download it again")}
        </>
      )}
      {report.notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      {report.problems.length > 0 && (
        <Section title={`Fields that could not be evaluated (${formatCount(report.problems.length)})`}>
          <ProblemList problems={report.problems} />
        </Section>
      )}
      {merged.form === "files" && (
        <Section title="Files">
          <Caption1>Each opens as a new document, for you to save. The template is as it was.</Caption1>
          <LongList className={styles.files} items={merged.files}>
            {(file) => linkTo(file, file.name)}
          </LongList>
        </Section>
      )}
    </TabLayout>
  );
}
