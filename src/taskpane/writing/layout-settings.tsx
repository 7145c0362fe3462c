import { Button, Field, Input, makeStyles, typographyStyles } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons";
import { useEffect, useState, type FormEvent, type ReactElement } from "react";
import { describeView, layoutNamed } from "../../features/writing/layouts";
import { canStartWithDocument, startsWithDocument } from "../../word/features/writing/view";
import { CompactCheckbox } from "../shell/controls/compact-controls";
import { Quiet } from "../shell/controls/small-text";
import { usePane } from "../shell/state/pane";
import type { SectionProps } from "./section-props";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", columnGap: "6px", "> :first-child": { flex: "1 1 0", minWidth: 0 } },
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "end", columnGap: "6px" },
  name: { ...typographyStyles.caption1Strong, overflowWrap: "anywhere" },
  word: { width: "84px" },
});

export function LayoutSettings({ preferences, change, run }: SectionProps): ReactElement {
  const styles = useStyles();
  const { notices } = usePane();
  const { layouts, layoutByName } = preferences;
  const [name, setName] = useState("");
  const [starts, setStarts] = useState(false);
  // Word on the web has been known to refuse the question.
  const askWord = (): Promise<void> => startsWithDocument().then(setStarts, () => setStarts(false));
  // `preferences` is new after every command, which may have changed the answer.
  useEffect(() => void askWord(), [preferences]);

  function save(event: FormEvent): void {
    event.preventDefault();
    void run({ kind: "saveLayout", name }).then(() => setName(""));
  }

  function remove(index: number): void {
    change({ layouts: layouts.toSpliced(index, 1) });
    notices.clear();
    const restore = (): void => {
      change({ layouts });
      notices.clear();
    };
    notices.show("info", `Deleted the layout “${layouts[index]!.name}”.`, { label: "Undo", run: restore });
  }

  return (
    <>
      <form className={styles.form} onSubmit={save}>
        <Field size="small" label="Save Word’s present view as">
          <Input maxLength={40} value={name} onChange={(_, { value }) => setName(value)} />
        </Field>
        <Button size="small" type="submit">
          {layoutNamed(layouts, name) ? "Replace" : "Save"}
        </Button>
      </form>
      <CompactCheckbox
        label="Choose by the document’s name at start"
        checked={layoutByName}
        onChange={(checked) => change({ layoutByName: checked })}
      />
      {layouts.map((layout, index) => (
        <div key={layout.name} className={styles.row}>
          <div>
            <div className={styles.name}>{layout.name}</div>
            <Quiet>{describeView(layout)}</Quiet>
          </div>
          <Input
            className={styles.word}
            size="small"
            aria-label={`Word in the name for ${layout.name}`}
            placeholder="Word"
            disabled={!layoutByName}
            value={layout.word}
            onChange={(_, { value }) => change({ layouts: layouts.with(index, { ...layout, word: value }) })}
          />
          <Button
            appearance="subtle"
            size="small"
            icon={<Delete16Regular />}
            aria-label={`Delete ${layout.name}`}
            title="Delete"
            onClick={() => remove(index)}
          />
        </div>
      ))}
      {canStartWithDocument() && (
        <CompactCheckbox
          label="Start DocumentFixer when this document opens"
          checked={starts}
          onChange={(isOn) => void run({ kind: "startWithDocument", isOn })}
        />
      )}
    </>
  );
}
