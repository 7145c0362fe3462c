import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { insertPointFigure, listCaptions, makeTableOfFigures } from "../../features/figures";
import { DEFAULT_LABEL, isSameLabel } from "../../features/figures/captions";
import { insertPointFigureInWord, makeTableOfFiguresInWord } from "../../word/features/figure-tools";
import { CompactSelect } from "../shell/controls/compact-controls";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { OutcomeNote } from "./outcome-note";
import { useReading, useTool, type ViewProps } from "./use-tool";

export function FiguresView({ title, onBack }: ViewProps): ReactElement {
  const { word } = usePane();
  const { done, run, undo } = useTool();
  const [all, reread] = useReading(listCaptions);
  const [text, setText] = useState("");
  const [chosenLabel, setLabel] = useState(DEFAULT_LABEL);
  const [chosenCaption, setCaption] = useState<string>();
  const labels = [...new Set(all?.map((caption) => caption.label))];
  const label = labels.find((each) => isSameLabel(each, chosenLabel)) ?? labels[0] ?? DEFAULT_LABEL;
  const captions = all?.filter((caption) => isSameLabel(caption.label, label)) ?? [];
  const after = (captions.find(({ id }) => String(id) === chosenCaption) ?? captions[0])?.id;
  // In Word, a caption may have been added since the document was read.
  const disabled = !word && after === undefined;

  const insert = async (): Promise<void> => {
    const isDone = await run({
      title: "Inserting the caption",
      inWord: (monitor) => insertPointFigureInWord(text, label, monitor),
      onFile: (bytes) => insertPointFigure(bytes, { after: after!, text, label }),
    });
    if (isDone && word) reread();
  };
  const makeTable = (): Promise<boolean> =>
    run({
      title: "Making the table of figures",
      inWord: (monitor) => makeTableOfFiguresInWord(label, monitor),
      onFile: (bytes) => makeTableOfFigures(bytes, { label }),
    });
  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" disabled={disabled} onClick={insert}>
            Insert caption
          </Button>
          <Button disabled={disabled} onClick={makeTable}>
            Table of figures
          </Button>
        </>
      }
    >
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      <OutcomeNote done={done} onUndo={undo} />
      <Quiet>
        A point figure repeats the number of the figure before it and adds a letter, so no other figure is renumbered.
        {word && " Its caption goes after the paragraph with the cursor."}
      </Quiet>
      {all?.length === 0 && (
        <Note>
          The document has no numbered captions yet. Add the main ones in Word, with References &gt; Insert Caption.
        </Note>
      )}
      {labels.length > 1 && (
        <Field size="small" label="Label">
          <CompactSelect
            value={label}
            choices={labels.map((each) => ({ value: each, label: each }))}
            onChange={setLabel}
          />
        </Field>
      )}
      {!word && after !== undefined && (
        <Field size="small" label="After">
          <CompactSelect
            value={String(after)}
            choices={captions.map(({ id, text: shown }) => ({ value: String(id), label: shown.slice(0, 80) }))}
            onChange={setCaption}
          />
        </Field>
      )}
      <Field size="small" label="Caption text">
        <Input size="small" value={text} onChange={(_, { value }) => setText(value)} />
      </Field>
      <Quiet>
        The table of figures lists both kinds. If the document has one, it is extended; otherwise it goes{" "}
        {word ? "after the paragraph with the cursor" : "at the end"}.
      </Quiet>
    </TabLayout>
  );
}
