import { Button, Field, Input, Spinner } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { formatCount } from "../../../core/helpers/strings";
import { listFillables } from "../../../features/fill";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { ViewHeading } from "../../shell/controls/headings";
import { Note } from "../../shell/controls/note";
import { SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { useHelp } from "../../shell/help/use-help";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { sessionStore } from "../../storage/session";
import { OutcomeNote } from "../outcome-note";
import { useReading, useTool, type ViewProps } from "../use-tool";
import { type Box, boxesOf, keysOf } from "./boxes";
import { DataRow } from "./data-row";
import { editsFromRow, EMPTY_FORM, type FillForm, fillRun, type Pair, requestOf } from "./fill-form";
import { TextBox, ValueField } from "./value-field";

const MOST_SHOWN = 60;

export function FillView({ title, onBack }: ViewProps): ReactElement {
  useHelp("fill");
  const { done, run, undo } = useTool();
  const [fillables, reread] = useReading(listFillables);
  const pane = usePane();
  useStore(pane.files);
  const documentKey = pane.documentKey();
  const typed = useMemo(() => sessionStore(`fill ${documentKey}`, EMPTY_FORM), [documentKey]);
  const form = useStore(typed);
  const [filter, setFilter] = useState("");
  const [mostShown, setMostShown] = useState(MOST_SHOWN);
  const [separated, setSeparated] = useState<readonly string[]>([]);
  const all = fillables ?? [];
  const request = requestOf(all, form);
  const change = (changed: Partial<FillForm>): void => typed.set({ ...typed.get(), ...changed });
  const edit = (edits: Iterable<[string, string]>): void =>
    change({ edits: new Map([...typed.get().edits, ...edits]) });

  const fill = async (): Promise<void> => {
    if (!(await run(fillRun(request!)))) return;
    typed.set({ ...EMPTY_FORM, removeBookmarks: form.removeBookmarks });
    reread();
  };
  const takeRow = (row: Record<string, string>): string[] => {
    const { edits, unused } = editsFromRow(all, row);
    edit(edits);
    return unused;
  };
  const field = (box: Box): ReactElement => {
    const keys = keysOf(box.fillable);
    return (
      <ValueField
        key={keys[0]}
        box={box}
        value={form.edits.get(keys[0]!) ?? box.fillable.value}
        onChange={(value) => edit(keys.map((key) => [key, value]))}
        onSeparate={() => setSeparated([...separated, box.fillable.name])}
      />
    );
  };
  const pair = (key: "many" | "newProperty", labels: Pair, hint?: string): ReactElement => (
    <>
      <Field size="small" label={labels.name} hint={hint}>
        <Input
          size="small"
          value={form[key].name}
          onChange={(_, { value }) => change({ [key]: { ...form[key], name: value } })}
        />
      </Field>
      <Field size="small" label={labels.value}>
        <TextBox value={form[key].value} onChange={(value) => change({ [key]: { ...form[key], value } })} />
      </Field>
    </>
  );

  const boxes = boxesOf(all, separated, form.edits);
  const isInText = ({ fillable }: Box): boolean => fillable.kind !== "property" || fillable.isShown === true;
  const inText = boxes.filter(isInText);
  const listed = inText.filter(({ caption, fillable: { name, label = "" } }) =>
    `${caption} ${name} ${label}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" disabled={!request} onClick={fill}>
            Fill
          </Button>
          <Button onClick={() => (typed.set(EMPTY_FORM), reread())}>Start again</Button>
        </>
      }
    >
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      <OutcomeNote done={done} onUndo={() => undo().then(reread)} />
      {!fillables && <Spinner size="tiny" label="Reading the document" />}
      {fillables && inText.length === 0 && (
        <Note>
          This document has no places to fill. Type one in brackets, such as [Client name], or add a bookmark or content
          control in Word.
        </Note>
      )}
      {inText.length > 0 && <DataRow onRow={takeRow} />}
      {inText.length > MOST_SHOWN && (
        <Input
          size="small"
          appearance="filled-darker"
          aria-label="Find a place"
          placeholder="Find a place"
          type="search"
          value={filter}
          onChange={(_, { value }) => setFilter(value)}
        />
      )}
      {listed.slice(0, mostShown).map(field)}
      {listed.length > mostShown && (
        <SmallLink onClick={() => setMostShown(mostShown + MOST_SHOWN)}>
          Show more ({formatCount(listed.length - mostShown)} left)
        </SmallLink>
      )}
      {fillables && (
        <>
          <Disclosure label="Other properties">
            {boxes.filter((box) => !isInText(box)).map(field)}
            {pair("newProperty", { name: "New custom property", value: "Its value" })}
          </Disclosure>
          <Disclosure label="More options">
            {pair("many", { name: "Many names at once", value: "Their value" }, "* stands for any text, as in *_Year")}
            <CompactCheckbox
              label="Remove the bookmarks that are filled"
              checked={form.removeBookmarks}
              onChange={(removeBookmarks) => change({ removeBookmarks })}
            />
          </Disclosure>
        </>
      )}
    </TabLayout>
  );
}
