import { Input, makeStyles, Textarea } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { describeSheet, LABEL_SHEETS } from "../../../features/merge";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Note } from "../../shell/controls/note";
import { Quiet } from "../../shell/controls/small-text";
import { useHelp } from "../../shell/help/use-help";
import { useStore } from "../../shell/state/store";
import { CUSTOM, type LabelChoices, labelText, withSheet } from "../label-choices";
import { useMerge } from "../merge-controller";
import { NameSelect, SmallField, Step } from "./parts";

const SHEETS = [
  ...LABEL_SHEETS.map((sheet) => ({ value: sheet.codes[0]!, label: describeSheet(sheet) })),
  { value: CUSTOM, label: "Custom size" },
];
const PAPERS = ["A4", "Letter"].map((value) => ({ value, label: value }));
const UNITS = [
  { value: "mm", label: "Millimetres" },
  { value: "in", label: "Inches" },
];
const MEASURES = [
  ["width", "Label width"],
  ["height", "Label height"],
  ["columns", "Labels across"],
  ["rows", "Labels down"],
  ["columnGap", "Gap across", "0"],
  ["rowGap", "Gap down", "0"],
  ["left", "Left margin", "Centred"],
  ["top", "Top margin", "Centred"],
] as const;

const useStyles = makeStyles({
  measures: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "6px 8px" },
});

export function LabelsStep({ labels, columns }: { labels: LabelChoices; columns?: readonly string[] }): ReactElement {
  useHelp("labels");
  const controller = useMerge();
  const { template, problem } = useStore(controller.template);
  const locale = useStore(controller.locale);
  const box = useRef<HTMLTextAreaElement>(null);
  const text = labelText(labels, columns ?? [], locale);
  const setText = (changed: string): void => controller.choose({ labels: { ...labels, text: changed } });
  const addColumn = (column: string): void => {
    const { selectionStart: start, selectionEnd: end } = box.current!;
    // Until the box has been clicked, its cursor is at the start, which is seldom the place that is meant.
    setText(end === 0 ? `${text}\n{${column}}`.trimStart() : `${text.slice(0, start)}{${column}}${text.slice(end)}`);
  };
  const others = LABEL_SHEETS.find(({ codes }) => codes[0] === labels.code)?.codes.slice(1) ?? [];
  return (
    <Step number={2} title="Labels" isDone={!!columns && !!template}>
      <SmallField label="Sheet of labels" hint={others.length > 0 ? `Also Avery ${others.join(", ")}.` : undefined}>
        <CompactSelect
          choices={SHEETS}
          value={labels.code}
          onChange={(code) => controller.choose({ labels: withSheet(labels, code) })}
        />
      </SmallField>
      {labels.code === CUSTOM && <Measures labels={labels} />}
      {columns && problem && <Note intent="error">{problem}</Note>}
      {columns ? (
        <>
          <SmallField label="On each label" hint="Lines that are left empty close up.">
            <Textarea
              ref={box}
              spellCheck={false}
              rows={Math.max(3, text.split("\n").length)}
              value={text}
              onChange={(_, { value }) => setText(value)}
            />
          </SmallField>
          <NameSelect
            aria-label="Add a column to the labels"
            names={columns}
            others={[{ value: "", label: "Add a column…" }]}
            value=""
            onChange={addColumn}
          />
        </>
      ) : (
        <Quiet>The labels come as a new document. The open one is not used.</Quiet>
      )}
    </Step>
  );
}

function Measures({ labels }: { labels: LabelChoices }): ReactElement {
  const controller = useMerge();
  const { measures } = labels;
  const set = (change: LabelChoices["measures"]): void =>
    controller.choose({ labels: { ...labels, measures: { ...measures, ...change } } });
  return (
    <div className={useStyles().measures}>
      <SmallField label="Paper">
        <CompactSelect choices={PAPERS} value={measures.paper ?? ""} onChange={(paper) => set({ paper })} />
      </SmallField>
      <SmallField label="Unit">
        <CompactSelect choices={UNITS} value={measures.unit ?? ""} onChange={(unit) => set({ unit })} />
      </SmallField>
      {MEASURES.map(([key, label, placeholder]) => (
        <SmallField key={key} label={label}>
          <Input
            type="number"
            min={0}
            step="any"
            placeholder={placeholder}
            value={measures[key] ?? ""}
            onChange={(_, { value }) => set({ [key]: value })}
          />
        </SmallField>
      ))}
    </div>
  );
}
