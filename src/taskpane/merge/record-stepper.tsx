import { Button, Caption1, Input, makeStyles } from "@fluentui/react-components";
import {
  ArrowNext16Regular,
  ArrowPrevious16Regular,
  ChevronLeft16Regular,
  ChevronRight16Regular,
} from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { firstIndexWhere } from "../../core/document/paragraph";
import { formatCount } from "../../core/helpers/strings";

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", columnGap: "4px" },
  number: { width: "64px", "> input": { textAlign: "center" } },
  position: { marginLeft: "auto", textAlign: "end", fontVariantNumeric: "tabular-nums" },
});

interface RecordStepperProps {
  /** The numbers of the chosen records, rising. */
  records: readonly number[];
  record: number;
  /** The records in the document on show. A step passes over them, since they would show it again. */
  together: readonly number[];
  onStep(record: number): void;
}

export function RecordStepper({ records, record, together, onStep }: RecordStepperProps): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState<string>();
  const positionOf = (wanted: number): number => firstIndexWhere(records, (each) => each >= wanted);
  const position = positionOf(record);
  const shown = new Set([record, ...together]);
  const beyond = (direction: 1 | -1): number | undefined => {
    let at = position;
    while (shown.has(records[at]!)) at += direction;
    return records[at];
  };
  const [previous, next] = [beyond(-1), beyond(1)];
  const step = (label: string, icon: ReactElement, target: number | undefined): ReactElement => (
    <Button
      size="small"
      icon={icon}
      title={label}
      aria-label={label}
      disabledFocusable={target === undefined}
      onClick={() => onStep(target!)}
    />
  );
  const goToTyped = (): void => {
    if (typed && /^\d+$/.test(typed.trim())) onStep(records[positionOf(Number(typed))] ?? records.at(-1)!);
    setTyped(undefined);
  };
  return (
    <div className={styles.bar} role="group" aria-label="Step through the records">
      {step("First record", <ArrowPrevious16Regular />, previous && records[0])}
      {step("Previous record", <ChevronLeft16Regular />, previous)}
      <Input
        className={styles.number}
        size="small"
        inputMode="numeric"
        aria-label="Record number"
        value={typed ?? String(record)}
        onChange={(_, { value }) => setTyped(value)}
        onBlur={goToTyped}
        onKeyDown={({ key }) => key === "Enter" && goToTyped()}
      />
      {step("Next record", <ChevronRight16Regular />, next)}
      {step("Last record", <ArrowNext16Regular />, next && records.at(-1))}
      <Caption1 className={styles.position} role="status">
        {formatCount(position + 1)} of {formatCount(records.length)}
      </Caption1>
    </div>
  );
}
