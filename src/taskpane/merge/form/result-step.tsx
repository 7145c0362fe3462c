import { Input, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { runPaced } from "../../../core/progress";
import { namePattern } from "../../../data/file-names";
import type { DataTable } from "../../../data/tables/table";
import type { Template } from "../../../features/merge";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { Quiet } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { ALL_RECORDS, patternOf } from "../choices";
import { attempt, draftOf, type Job } from "../job";
import { useMerge } from "../merge-controller";
import { NameSelect, SmallField, Step, useRefusal } from "./parts";

const NAMES_SHOWN = 3;
const TYPING_PAUSE_MILLISECONDS = 200;
const SWITCHES = [
  ["dropEmptyRows", "Drop table rows that are left empty"],
  ["linkAddresses", "Link web and e-mail addresses"],
  ["fitLabels", "Fit long lines to their label or cell"],
  ["keepBlankLines", "Keep lines that empty fields leave blank"],
] as const;

const useStyles = makeStyles({
  radios: { marginLeft: "-7px", "> *": { marginBlock: "-3px" }, "& label": { fontSize: tokens.fontSizeBase200 } },
  switches: { display: "flex", flexDirection: "column", "> *": { marginBlock: "-3px" } },
  naming: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) 80px", columnGap: "4px", alignItems: "start" },
  add: { display: "grid", marginTop: "22px" },
  names: { margin: 0, padding: 0, listStyleType: "none" },
});

type Sources = Pick<Job, "template" | "table">;

export function ResultStep({ template, table }: Sources): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const controller = useMerge();
  const { isSeparate, isMail, groupBy, labels } = useStore(controller.choices);
  if (labels) {
    return (
      <Step number={4} title="Result">
        <StartAt template={template} />
      </Step>
    );
  }
  const unit = groupBy ? "group" : template.info.takesSeveralRecords ? "sheet" : "record";
  return (
    <Step number={4} title="Result">
      <RadioGroup
        className={styles.radios}
        aria-label="Merge into"
        value={isMail ? "mail" : isSeparate ? "separate" : "combined"}
        onChange={(_, { value }) => controller.choose({ isSeparate: value === "separate", isMail: value === "mail" })}
      >
        <Radio value="combined" label="One new document" />
        <Radio value="separate" label={`One file a ${unit}${pane.canDownload ? ", in a zip" : ""}`} />
        <Radio value="mail" label={`One e-mail a ${unit}`} />
      </RadioGroup>
      {isSeparate && !pane.canDownload && (
        <Note>
          Word on this device cannot download files, so you open and save them one by one. For a zip, drop the template
          on {location.origin + location.pathname} in a browser.
        </Note>
      )}
      {isSeparate && <FileNames template={template} table={table} />}
      <RareOptions template={template} table={table} />
    </Step>
  );
}

function FileNames({ template, table }: Sources): ReactElement {
  const styles = useStyles();
  const controller = useMerge();
  const choices = useStore(controller.choices);
  const input = useRef<HTMLInputElement>(null);
  const pattern = patternOf(choices, template.name);
  const { mistake } = attempt(() => namePattern(pattern, table.columns));
  const names = useFirstNames(template, table);
  const addToName = (column: string): void => {
    const text = choices.namePattern;
    const [start, end] = [input.current?.selectionStart ?? text.length, input.current?.selectionEnd ?? text.length];
    controller.choose({ namePattern: `${text.slice(0, start)}{${column}}${text.slice(end)}` });
  };
  return (
    <>
      <div className={styles.naming}>
        <SmallField label="File names" hint="A / makes a folder." validationMessage={mistake?.message}>
          <Input
            ref={input}
            spellCheck={false}
            placeholder={pattern}
            value={choices.namePattern}
            onChange={(_, { value }) => controller.choose({ namePattern: value })}
          />
        </SmallField>
        <div className={styles.add}>
          <NameSelect
            aria-label="Add a column to the file names"
            names={table.columns}
            others={[
              { value: "", label: "Add…" },
              { value: "#", label: "Number" },
            ]}
            value=""
            onChange={addToName}
          />
        </div>
      </div>
      {!mistake && names.length > 0 && (
        <ul className={styles.names} aria-label="The first file names">
          {names.map((name, index) => (
            <li key={name}>
              <Quiet>{index < NAMES_SHOWN ? name : "…"}</Quiet>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

/** Found by merging, since groups, NEXT and SKIPIF all decide which record names a file. */
function useFirstNames(template: Template, table: DataTable): string[] {
  const controller = useMerge();
  const [choices, locale] = [useStore(controller.choices), useStore(controller.locale)];
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    const stop = new AbortController();
    const find = async (): Promise<string[]> => {
      const { merge } = draftOf({ template, table, choices, locale });
      const files = await runPaced(merge.allFiles({ name: patternOf(choices, template.name) }, NAMES_SHOWN + 1), stop);
      return files.map(({ name }) => name);
    };
    // What goes wrong here is said beside its own option, or by the merge.
    const show = (): Promise<unknown> =>
      find()
        .catch(() => [])
        .then((found) => stop.signal.aborted || setNames(found));
    const timer = setTimeout(show, TYPING_PAUSE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [template, table, choices, locale]);
  return names;
}

function StartAt({ template }: Pick<Sources, "template">): ReactElement {
  const controller = useMerge();
  const choices = useStore(controller.choices);
  const startRefusal = useRefusal("startAt");
  return (
    <SmallField label="Start at label" hint="For a sheet that is partly used." validationMessage={startRefusal}>
      <Input
        type="number"
        min={1}
        max={template.survey.labelCount}
        placeholder="1"
        value={choices.startAt}
        onChange={(_, { value }) => controller.choose({ startAt: value })}
      />
    </SmallField>
  );
}

function RareOptions({ template, table }: Sources): ReactElement {
  const styles = useStyles();
  const controller = useMerge();
  const choices = useStore(controller.choices);
  const [groupRefusal, dropRefusal] = [useRefusal("groupBy"), useRefusal("dropRows")];
  const startRefusal = useRefusal("startAt");
  const { groupBy, dropRowsField, dropRowsText } = choices;
  const isLabels = template.info.takesSeveralRecords;
  const countOn = [
    isLabels && choices.startAt,
    groupBy,
    dropRowsField,
    ...SWITCHES.map(([key]) => choices[key]),
  ].filter(Boolean).length;
  return (
    <Disclosure
      label={`More options${countOn > 0 ? ` (${countOn} on)` : ""}`}
      mustShow={!!(startRefusal ?? groupRefusal ?? dropRefusal)}
    >
      {isLabels && <StartAt template={template} />}
      <SmallField
        label="Group by"
        hint="One document for each value. Table rows and regions repeat for its records."
        validationMessage={groupRefusal}
      >
        <NameSelect
          names={table.columns}
          others={[
            { value: "", label: "(No groups)" },
            { value: ALL_RECORDS, label: "(All records in one table)" },
          ]}
          value={groupBy}
          onChange={(column) => controller.choose({ groupBy: column })}
        />
      </SmallField>
      <SmallField label="Drop table rows by the cell that holds" validationMessage={dropRefusal}>
        <NameSelect
          names={template.info.fields}
          others={[{ value: "", label: "(No field)" }]}
          value={dropRowsField}
          onChange={(field) => controller.choose({ dropRowsField: field })}
        />
      </SmallField>
      {dropRowsField && (
        <SmallField label="When that cell is">
          <Input
            placeholder="empty"
            value={dropRowsText}
            onChange={(_, { value }) => controller.choose({ dropRowsText: value })}
          />
        </SmallField>
      )}
      <div className={styles.switches}>
        {SWITCHES.map(([key, label]) => (
          <CompactCheckbox
            key={key}
            label={label}
            checked={choices[key]}
            onChange={(isOn) => controller.choose({ [key]: isOn })}
          />
        ))}
      </div>
    </Disclosure>
  );
}
