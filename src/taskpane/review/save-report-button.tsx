import { Button } from "@fluentui/react-components";
import { ArrowDownload20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { ReportedRun } from "../../features/report/report-document";
import { stemOf, textFile } from "../shell/files/files";
import { usePane } from "../shell/state/pane";

function ReportButton({ save }: { save(): Promise<void> }): ReactElement {
  const { notices } = usePane();
  return (
    <Button
      style={{ marginLeft: "auto", paddingInline: 4 }}
      appearance="subtle"
      icon={<ArrowDownload20Regular />}
      aria-label="Save the report"
      onClick={() => notices.catching(save)}
    >
      Report
    </Button>
  );
}

/** Saves plain text. `text` is called only on a click: a long report takes a while to put together. */
export function SaveReportButton({ text, name }: { text(): string; name?: string }): ReactElement {
  const pane = usePane();
  const save = (): Promise<void> =>
    pane.deliver(textFile(`${name ?? stemOf(pane.documentName())} report.txt`, `${text()}\n`));
  return <ReportButton save={save} />;
}

/** Saves a Word document that can be sent to the author. In Word it opens, to be read first. */
export function SaveDocumentReport({
  runs,
}: {
  runs(): Promise<ReportedRun[] | undefined> | ReportedRun[];
}): ReactElement {
  const pane = usePane();
  async function save(): Promise<void> {
    const { reportFile } = await import(/* webpackChunkName: "report" */ "./report-file");
    const reported = await runs();
    if (reported) await pane.deliver(reportFile(reported), { open: true });
  }
  return <ReportButton save={save} />;
}
