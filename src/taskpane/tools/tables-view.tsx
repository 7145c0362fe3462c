import { Button, Field } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { InputError } from "../../core/errors";
import { runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import { describeTable, readTables, separatorFor, tableFile } from "../../features/tables";
import { firstLocale } from "../merge/locales";
import { CompactSelect } from "../shell/controls/compact-controls";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { stemOf } from "../shell/files/files";
import { zipOf } from "../shell/files/zip-files";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useReading, type ViewProps } from "./use-tool";

const ALL = "all";
const SEPARATORS = [
  { value: ",", label: "Comma, where Excel writes 1.5" },
  { value: ";", label: "Semicolon, where Excel writes 1,5" },
];

export function TablesView({ title, onBack }: ViewProps): ReactElement {
  const pane = usePane();
  const [tables, reread] = useReading(readTables);
  const [wanted, setWanted] = useState(ALL);
  const [separator, setSeparator] = useState(() => separatorFor(firstLocale()));
  const choices = [
    // Several files need a zip, which has to be downloaded.
    ...(tables && tables.length > 1 && pane.canDownload ? [{ value: ALL, label: `All ${tables.length} tables` }] : []),
    ...(tables ?? []).map((table) => ({ value: String(table.number), label: describeTable(table) })),
  ];
  const choice = (choices.find(({ value }) => value === wanted) ?? choices[0])?.value;

  const save = (): Promise<unknown> =>
    pane.tasks.run("Reading the tables", async (monitor) => {
      // In Word, the document may have been edited since it was listed.
      const now = await runPaced(readTables(await pane.readBytes(monitor)), monitor);
      if (now.length !== tables!.length) {
        reread();
        throw new InputError("Tables have been added or removed. Choose again.");
      }
      const stem = stemOf(pane.documentName());
      const files = now
        .filter(({ number }) => choice === ALL || choice === String(number))
        .map((table) => tableFile(table, stem, separator));
      await pane.deliver(files.length === 1 ? files[0]! : zipOf(`${stem} (tables).zip`, files));
      if (pane.canDownload) pane.notices.show("success", `Saved ${counted(files.length, "table")} as CSV.`);
    });
  return (
    <TabLayout
      footer={
        <Button appearance="primary" disabled={choice === undefined} onClick={save}>
          Save as CSV
        </Button>
      }
    >
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      {tables?.length === 0 && <Note>The document has no tables.</Note>}
      {choice !== undefined && (
        <>
          <Field size="small" label="Table">
            <CompactSelect value={choice} choices={choices} onChange={setWanted} />
          </Field>
          <Field size="small" label="Separator">
            <CompactSelect value={separator} choices={SEPARATORS} onChange={setSeparator} />
          </Field>
          <Quiet>A cell that looks like a formula gets an apostrophe before it, so that Excel keeps it as text.</Quiet>
        </>
      )}
    </TabLayout>
  );
}
