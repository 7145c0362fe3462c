import { Input, makeStyles } from "@fluentui/react-components";
import { Add16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { useDeferredValue, useMemo, useRef, type ReactElement } from "react";
import { formatCount } from "../../../core/helpers/strings";
import { chooseRecords, type Condition } from "../../../features/merge";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { Quiet } from "../../shell/controls/small-text";
import { useStore } from "../../shell/state/store";
import { attempt } from "../job";
import { useMerge } from "../merge-controller";
import type { Records } from "../use-records";
import { Line, NameSelect, SmallButton, SmallField, Step, useRefusal } from "./parts";
import { SavedInWord, SortLevels } from "./record-order";

const OPERATORS: { value: Condition["operator"]; label: string }[] = [
  { value: "=", label: "is" },
  { value: "<>", label: "is not" },
  { value: ">", label: "is above" },
  { value: ">=", label: "is at least" },
  { value: "<", label: "is below" },
  { value: "<=", label: "is at most" },
];

const useStyles = makeStyles({
  condition: { display: "grid", gridTemplateColumns: "minmax(0, 4fr) minmax(0, 4fr) minmax(0, 3fr) auto", gap: "4px" },
});

export function RecordsStep({ all, arranged: table, mistake: orderMistake }: Records): ReactElement {
  const controller = useMerge();
  const { records, conditions, sort } = useStore(controller.choices);
  const locale = useStore(controller.locale);
  const [range, where] = [useDeferredValue(records), useDeferredValue(conditions)];
  const { result: count, mistake } = useMemo(
    () => attempt(() => chooseRecords(table, { records: range, where, locale }).length),
    [table, range, where, locale],
  );
  const rangeMistake = mistake?.field?.option === "records" ? mistake.message : undefined;
  const conditionMistake = useRefusal("where") ?? (rangeMistake ? undefined : mistake?.message);
  const addButton = useRef<HTMLButtonElement>(null);
  const total = all.rows.length;
  const replace = (old: Condition, ...others: Condition[]): void =>
    controller.choose({ conditions: conditions.flatMap((each) => (each === old ? others : each)) });

  return (
    <Step
      number={3}
      title="Records"
      isDone={!!count && !orderMistake}
      status={
        count === undefined || orderMistake
          ? ""
          : count === total
            ? "All"
            : `${formatCount(count)} of ${formatCount(total)}`
      }
    >
      <SavedInWord />
      {orderMistake && <Note intent="error">{orderMistake.message}</Note>}
      <Disclosure label="Sort, or only some records" mustShow={records !== "" || conditions.length + sort.length > 0}>
        <SortLevels columns={table.columns} />
        <SmallField label="Record numbers" validationMessage={rangeMistake}>
          <Input
            placeholder="All, or such as 1-10, 15, 20-"
            value={records}
            onChange={(_, { value }) => controller.choose({ records: value })}
          />
        </SmallField>
        {conditions.map((condition, index) => (
          <ConditionRow
            key={index}
            name={`Condition ${index + 1}`}
            condition={condition}
            columns={table.columns}
            onChange={(change) => replace(condition, { ...condition, ...change })}
            onRemove={() => {
              replace(condition);
              addButton.current?.focus();
            }}
          />
        ))}
        {conditionMistake && <Note intent="error">{conditionMistake}</Note>}
        {conditions.length > 0 && <Quiet>Records must meet them all. * stands for any text.</Quiet>}
        <Line>
          <SmallButton
            ref={addButton}
            icon={<Add16Regular />}
            onClick={() =>
              controller.choose({
                conditions: [...conditions, { column: table.columns[0]!, operator: "=", value: "" }],
              })
            }
          >
            Add a condition
          </SmallButton>
        </Line>
      </Disclosure>
    </Step>
  );
}

interface ConditionRowProps {
  name: string;
  condition: Condition;
  columns: readonly string[];
  onChange(change: Partial<Condition>): void;
  onRemove(): void;
}

function ConditionRow({ name, condition, columns, onChange, onRemove }: ConditionRowProps): ReactElement {
  return (
    <div className={useStyles().condition} role="group" aria-label={name}>
      <NameSelect
        aria-label="Column"
        names={columns}
        value={condition.column}
        onChange={(column) => onChange({ column })}
      />
      <CompactSelect
        aria-label="Comparison"
        choices={OPERATORS}
        value={condition.operator}
        onChange={(operator) => onChange({ operator: operator as Condition["operator"] })}
      />
      <Input
        size="small"
        aria-label="Value"
        placeholder="empty"
        value={condition.value}
        onChange={(_, { value }) => onChange({ value })}
      />
      <SmallButton
        appearance="subtle"
        icon={<Dismiss16Regular />}
        title="Remove"
        aria-label="Remove"
        onClick={onRemove}
      />
    </div>
  );
}
