import { Button, Caption1, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { InputError } from "../../../core/errors";
import { formatCount } from "../../../core/helpers/strings";
import { rowOf } from "../../../features/fill/row";
import { DATA_FILES, type DataSource, type LoadedData, readData } from "../../merge/data-source";
import { firstLocale } from "../../merge/locales";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Note } from "../../shell/controls/note";
import { pickFiles } from "../../shell/files/files";
import { usePane } from "../../shell/state/pane";

interface DataRowProps {
  /** Puts the row's values into the form, and returns the columns that had no place there. */
  onRow(row: Record<string, string>): string[];
}

export function DataRow({ onRow }: DataRowProps): ReactElement {
  const pane = usePane();
  const [data, setData] = useState<LoadedData>();
  const [typed, setTyped] = useState("1");
  const [unused, setUnused] = useState<string[]>([]);
  const load = (source: DataSource): Promise<unknown> =>
    pane.tasks.run("Reading the data", async () => {
      const loaded = await readData(source, firstLocale());
      if (loaded.table.rows.length === 0) throw new InputError(`${source.content.name} has no records.`);
      setData(loaded);
      setTyped("1");
      setUnused(onRow(rowOf(loaded.table, 1)));
    });
  const pick = (): Promise<void> =>
    pane.notices.catching(async () => {
      const [content] = await pickFiles(DATA_FILES);
      if (content) await load({ content });
    });
  const choose = (text: string): void => {
    setTyped(text);
    if (data?.table.rows[Number(text) - 1]) onRow(rowOf(data.table, Number(text)));
  };
  const { rows = [], sheets = [], sheet = "", warnings = [] } = data?.table ?? {};
  return (
    <>
      <Button size="small" style={{ alignSelf: "flex-start" }} onClick={pick}>
        {data ? "Another data file…" : "Take values from a data file…"}
      </Button>
      {data && sheets.length > 1 && (
        <Field size="small" label="Sheet">
          <CompactSelect
            value={sheet}
            choices={sheets.map((each) => ({ value: each, label: each }))}
            onChange={(each) => load({ ...data.source, sheet: each })}
          />
        </Field>
      )}
      {data && (
        <Field
          size="small"
          style={{ overflowWrap: "anywhere" }}
          label={`Record of ${data.source.content.name}`}
          validationMessage={rows[Number(typed) - 1] ? undefined : `Choose from 1 to ${formatCount(rows.length)}.`}
        >
          <Input
            size="small"
            type="number"
            min={1}
            max={rows.length}
            value={typed}
            contentAfter={<Caption1 wrap={false}>of {formatCount(rows.length)}</Caption1>}
            onChange={(_, { value }) => choose(value)}
          />
        </Field>
      )}
      {warnings.length > 0 && <Note intent="warning">{warnings.join(" ")}</Note>}
      {unused.length > 0 && (
        <Note>
          Not used, since nothing here has the name: {unused.slice(0, 20).join(", ")}
          {unused.length > 20 ? ", …" : "."}
        </Note>
      )}
    </>
  );
}
