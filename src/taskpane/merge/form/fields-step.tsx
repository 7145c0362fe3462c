import { makeStyles, Spinner } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import type { DataTable } from "../../../data/tables/table";
import { type ColumnMatch, matchColumns } from "../../../features/merge";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { withEntry } from "../choices";
import { unansweredPrompts } from "../job";
import { useMerge } from "../merge-controller";
import { InsertField } from "./insert-field";
import { NameSelect, SmallField, Step, useRefusal } from "./parts";
import { Pictures, Prompts } from "./prompts";

/** No column has either name: they are trimmed, and none is empty. */
const UNCHOSEN = "";
const LEAVE_EMPTY = " ";
const MOST_UNFOLDED = 8;

const useStyles = makeStyles({
  matches: { display: "flex", flexDirection: "column", rowGap: "4px" },
  match: {
    gridTemplateColumns: "minmax(0, 2fr) minmax(0, 3fr)",
    "> label": { paddingBlock: "4px" },
  },
});

export function FieldsStep({ table }: { table?: DataTable }): ReactElement {
  const styles = useStyles();
  const { word } = usePane();
  const controller = useMerge();
  const { template, problem } = useStore(controller.template);
  const columns = table?.columns;
  const refusal = useRefusal("template");
  const { mapping, answers } = useStore(controller.choices);
  const matches = useMemo(
    () => template && table && matchColumns(template, table, Object.fromEntries(mapping)),
    [template, table, mapping],
  );
  if (!template) {
    return (
      <Step number={2} title="Fields">
        {problem ? <Note intent="error">{problem}</Note> : <Spinner size="tiny" label="Reading the document" />}
      </Step>
    );
  }

  const { fields, addressParts, prompts, pictures } = template.info;
  const asked = [...fields, ...template.survey.placeholders, ...addressParts];
  const names = [...new Set(matches?.map(({ field }) => field) ?? asked)];
  const missing = matches?.filter((match) => match.missing).length ?? 0;
  const open = missing + unansweredPrompts(prompts, answers).length;
  const list = matches && columns && (
    <div className={styles.matches}>
      {matches.map((match) => (
        <MatchRow key={`${match.isAddressPart} ${match.field}`} match={match} columns={columns} />
      ))}
    </div>
  );
  return (
    <Step
      number={2}
      title="Fields"
      isDone={!!matches?.some(({ column }) => column !== undefined) && open === 0}
      status={
        matches && open > 0 ? `${open} still ${open === 1 ? "needs" : "need"} a value` : counted(names.length, "field")
      }
    >
      {refusal && <Note intent="error">{refusal}</Note>}
      {names.length === 0 ? (
        !refusal && (
          <Quiet>
            This document is the template, and has no merge fields yet. Type a column’s name in it, as in{" "}
            {`{{${columns?.[0] ?? "Name"}}}`}
            {word && (columns ? ", or insert a field" : ", or insert a field here once there is data")}.
          </Quiet>
        )
      ) : !list ? (
        <Quiet>This document is the template. It asks for {names.map((name) => `«${name}»`).join(", ")}.</Quiet>
      ) : names.length > MOST_UNFOLDED ? (
        <Disclosure label="Fields and their columns" mustShow={missing > 0}>
          {list}
        </Disclosure>
      ) : (
        list
      )}
      {columns && <Prompts prompts={prompts} />}
      {columns && pictures.length > 0 && <Pictures wanted={pictures} />}
      {word && columns && <InsertField columns={columns} isWanted={names.length === 0} />}
    </Step>
  );
}

function MatchRow({ match, columns }: { match: ColumnMatch; columns: readonly string[] }): ReactElement {
  const styles = useStyles();
  const controller = useMerge();
  const { field, isAddressPart, isPlaceholder, column, list, missing, suggestion } = match;
  const label = isAddressPart ? `Address: ${field}` : isPlaceholder ? `{{${field}}}` : `«${field}»`;
  const isLeftEmpty = useStore(controller.choices).mapping.get(field) === null;
  const staysAsTyped = isPlaceholder && column === undefined && !missing && !isLeftEmpty;
  const takeFrom = (name: string | null): void =>
    controller.choose({ mapping: withEntry(controller.choices.get().mapping, field, name) });
  const complaint = (
    <>
      No column matches.{" "}
      {suggestion && (
        <SmallLink inline onClick={() => takeFrom(suggestion)}>
          Use {suggestion}
        </SmallLink>
      )}
    </>
  );
  return (
    <SmallField
      className={styles.match}
      orientation="horizontal"
      label={label}
      validationState={missing ? "error" : staysAsTyped ? "warning" : "none"}
      validationMessage={missing || staysAsTyped ? { children: complaint } : undefined}
      hint={list === undefined ? undefined : `From the list ${list}`}
    >
      <NameSelect
        names={
          list !== undefined && column !== undefined ? [column, ...columns.filter((each) => each !== column)] : columns
        }
        others={[
          ...(missing ? [{ value: UNCHOSEN, label: "Choose a column" }] : []),
          ...(staysAsTyped ? [{ value: UNCHOSEN, label: "(Keep as typed)" }] : []),
          { value: LEAVE_EMPTY, label: "(Leave empty)" },
        ]}
        value={column ?? (missing || staysAsTyped ? UNCHOSEN : LEAVE_EMPTY)}
        onChange={(name) => takeFrom(name === LEAVE_EMPTY ? null : name)}
      />
    </SmallField>
  );
}
