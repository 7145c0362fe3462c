import { Button, Field, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { runPaced } from "../../core/progress";
import { fieldsAsText, freezeFields, textToFields, updateFields } from "../../features/field-tools";
import {
  freezeFieldsInWord,
  selectionAsText,
  selectionToFields,
  updateFieldsInWord,
} from "../../word/features/field-tools";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Quiet } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { OutcomeNote } from "./outcome-note";
import { type ToolRun, useTool, type ViewProps } from "./use-tool";

const MAKE: ToolRun = { title: "Making fields", inWord: selectionToFields, onFile: textToFields };
const UPDATE: ToolRun = { title: "Updating fields", inWord: updateFieldsInWord, onFile: updateFields };
const FREEZE: ToolRun = { title: "Freezing fields", inWord: freezeFieldsInWord, onFile: freezeFields };

const useStyles = makeStyles({
  buttons: { display: "flex", flexWrap: "wrap", gap: "8px" },
  code: { fontFamily: tokens.fontFamilyMonospace },
});

export function FieldsView({ title, onBack }: ViewProps): ReactElement {
  const pane = usePane();
  const styles = useStyles();
  const { done, run, undo } = useTool();
  const [text, setText] = useState<string>();
  const show = async (): Promise<void> => {
    const found = await pane.tasks.run("Reading fields", async (monitor) =>
      pane.word ? selectionAsText(monitor) : (await runPaced(fieldsAsText(await pane.readBytes()), monitor)).join("\n"),
    );
    if (found === "") pane.notices.show("info", "There are no fields there.");
    setText(found || undefined);
  };
  const copy = (): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text!))
      .then(
        () => pane.notices.show("success", "Copied."),
        () => pane.notices.show("info", "The clipboard is out of reach here. Select the text and copy it."),
      );
  const button = (label: string, onClick: () => unknown): ReactElement => (
    <Button size="small" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <TabLayout>
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      <OutcomeNote done={done} onUndo={undo} />
      <Section title={pane.word ? "The selection as text" : "As text"}>
        <Quiet>
          {pane.word ? "Select text such as " : "All text such as "}
          <span className={styles.code}>{'{IF «A» = 1 "x"}'}</span>
          {pane.word ? " to make it" : " becomes"} working fields. → is a tab, ↵ a line break and ¶ a new paragraph.
        </Quiet>
        <div className={styles.buttons}>
          {button("Text to fields", () => run(MAKE))}
          {button("Fields to text", show)}
        </div>
        {text !== undefined && (
          <>
            <Field size="small" label="Fields as text">
              <Textarea
                size="small"
                readOnly
                rows={5}
                resize="vertical"
                value={text}
                textarea={{ className: styles.code }}
                onFocus={({ target }) => target.select()}
              />
            </Field>
            <div className={styles.buttons}>{button("Copy", copy)}</div>
          </>
        )}
      </Section>
      <Section title="The whole document">
        <Quiet>
          Both reach headers, footers, notes and text boxes. Freezing turns fields into plain text, but keeps links and
          page numbers.
        </Quiet>
        <div className={styles.buttons}>
          {button("Update fields", () => run(UPDATE))}
          {button("Freeze fields", () => run(FREEZE))}
        </div>
      </Section>
    </TabLayout>
  );
}
