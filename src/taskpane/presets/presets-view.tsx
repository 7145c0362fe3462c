import { Button, Field, Input, Link, makeStyles } from "@fluentui/react-components";
import { ArrowDownload16Regular, Delete16Regular } from "@fluentui/react-icons";
import { useReducer, useState, type ReactElement } from "react";
import { BUILT_IN_PRESETS, type Preset } from "../../operations/presets";
import { useFix } from "../fix/fix-controller";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Quiet } from "../shell/controls/small-text";
import { pickFiles } from "../shell/files/files";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { readCarried } from "../storage/carried-settings";
import * as actions from "./preset-actions";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", columnGap: "6px", "> button": { flexShrink: 0 } },
  saving: { alignItems: "flex-end" },
  main: { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere" },
  input: { minWidth: 0 },
});

export default function PresetsView(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const fix = useFix();
  const [name, setName] = useState("");
  // Storage is read afresh on each render, since other documents' panes write to it too.
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const act = (work: () => unknown): void => void pane.notices.catching(work).then(refresh);
  const own = fix.saved.listPresets();
  const carried = pane.documentStorage && readCarried(pane.documentStorage);

  const presetRow = (preset: Preset): ReactElement => (
    <div key={preset.name} className={styles.row}>
      <div className={styles.main}>
        <Link onClick={() => actions.chooseInForm(pane, preset)}>{preset.name}</Link>
        {preset.description && <Quiet>{preset.description}</Quiet>}
      </div>
      <Button
        appearance="subtle"
        size="small"
        icon={<ArrowDownload16Regular />}
        title="Export"
        aria-label={`Export ${preset.name}`}
        onClick={() => act(() => actions.exportPreset(pane, preset))}
      />
      {own.includes(preset) && (
        <Button
          appearance="subtle"
          size="small"
          icon={<Delete16Regular />}
          title="Delete"
          aria-label={`Delete ${preset.name}`}
          onClick={() => act(() => actions.deletePreset(pane, preset, refresh))}
        />
      )}
    </div>
  );

  const carriedRow = (what: "preset" | "keywords", label: string): ReactElement => {
    const isCarried = carried?.[what] !== undefined;
    const button = (verb: string, keep: boolean): ReactElement => (
      <Button
        size="small"
        aria-label={`${verb}: ${label}`}
        onClick={() => act(() => actions.keepInDocument(pane, what, keep))}
      >
        {verb}
      </Button>
    );
    return (
      <div className={styles.row}>
        <span className={styles.main}>{label}</span>
        {button(isCarried ? "Update" : "Store", true)}
        {isCarried && button("Remove", false)}
      </div>
    );
  };

  async function importOne(): Promise<void> {
    const [file] = await pickFiles(".json,.txt");
    if (file) actions.importPreset(pane, file);
  }

  return (
    <TabLayout footer={<Button onClick={() => act(importOne)}>Import a preset…</Button>}>
      <ViewHeading onBack={() => fix.show("form")}>Presets</ViewHeading>
      <form
        className={`${styles.row} ${styles.saving}`}
        onSubmit={(event) => {
          event.preventDefault();
          act(() => {
            actions.savePreset(pane, name);
            setName("");
          });
        }}
      >
        <Field className={styles.main} size="small" label="Save the current options as">
          <Input className={styles.input} value={name} maxLength={80} onChange={(_, data) => setName(data.value)} />
        </Field>
        <Button type="submit" size="small" appearance="primary">
          {actions.hasPreset(pane, name) ? "Replace" : "Save"}
        </Button>
      </form>
      {own.length > 0 && <Section title="Yours">{own.map(presetRow)}</Section>}
      <Section title="Built in">{BUILT_IN_PRESETS.map(presetRow)}</Section>
      {carried && (
        <Section title="In this document">
          <Quiet>Whoever opens the pane on this document starts with these.</Quiet>
          {carriedRow("preset", "Current options")}
          {carriedRow("keywords", "Keyword list")}
        </Section>
      )}
    </TabLayout>
  );
}
