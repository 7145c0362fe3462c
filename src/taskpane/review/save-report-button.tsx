import { Button } from "@fluentui/react-components";
import { ArrowDownload20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { textFile } from "../shell/files";
import { usePane } from "../shell/pane-context";

/** `text` is called only on a click: a long report takes a while to put together. */
export function SaveReportButton({ text, name }: { text(): string; name?: string }): ReactElement {
  const pane = usePane();
  const save = (): Promise<void> =>
    pane.deliver(textFile(`${name ?? pane.documentName().replace(/\.\w+$/, "")} report.txt`, `${text()}\n`));
  return (
    <Button
      style={{ marginLeft: "auto", paddingInline: 4 }}
      appearance="subtle"
      icon={<ArrowDownload20Regular />}
      aria-label="Save the report"
      onClick={() => pane.notices.catching(save)}
    >
      Report
    </Button>
  );
}
