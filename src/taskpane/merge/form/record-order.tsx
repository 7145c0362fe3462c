import { makeStyles } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { savedSelection } from "../../../features/merge";
import { CompactCheckbox, CompactSelect } from "../../shell/controls/compact-controls";
import { useStore } from "../../shell/state/store";
import type { SortLevel } from "../choices";
import { useMerge } from "../merge-controller";
import { NameSelect } from "./parts";

const MOST_LEVELS = 3;
const DIRECTIONS = [
  { value: "up", label: "Ascending" },
  { value: "down", label: "Descending" },
];

const useStyles = makeStyles({
  level: { display: "grid", gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr)", gap: "4px" },
  query: { overflowWrap: "anywhere" },
});

/** What Word's Edit Recipient List box left in the template, each with its switch. Most templates have neither. */
export function SavedInWord(): ReactElement {
  const styles = useStyles();
  const controller = useMerge();
  const { template } = useStore(controller.template);
  const { savedQuery, savedTicks } = useStore(controller.choices);
  const saved = useMemo(() => template && savedSelection(template), [template]);
  return (
    <>
      {saved?.query && (
        <CompactCheckbox
          label={<span className={styles.query}>As saved in Word: {saved.query}</span>}
          checked={savedQuery}
          onChange={(isOn) => controller.choose({ savedQuery: isOn })}
        />
      )}
      {!!saved?.unticked && (
        <CompactCheckbox
          label={`Leave out the ${counted(saved.unticked, "recipient")} unticked in Word`}
          checked={savedTicks}
          onChange={(isOn) => controller.choose({ savedTicks: isOn })}
        />
      )}
    </>
  );
}

/** A line for each column to sort by, and an empty one for the next. */
export function SortLevels({ columns }: { columns: readonly string[] }): ReactElement[] {
  const styles = useStyles();
  const controller = useMerge();
  const { sort } = useStore(controller.choices);
  const levels = [...sort, { column: "", isDescending: false }].slice(0, MOST_LEVELS);
  const change = (index: number, level: SortLevel): void =>
    controller.choose({ sort: levels.map((each, at) => (at === index ? level : each)).filter(({ column }) => column) });
  return levels.map((level, index) => {
    const name = index === 0 ? "Sort by" : "Then by";
    return (
      <div key={index} className={styles.level} role="group" aria-label={`Sort level ${index + 1}`}>
        <NameSelect
          aria-label={name}
          names={columns}
          others={[{ value: "", label: level.column ? "(Not sorted)" : `${name}…` }]}
          value={level.column}
          onChange={(column) => change(index, { ...level, column })}
        />
        {level.column && (
          <CompactSelect
            aria-label="Direction"
            choices={DIRECTIONS}
            value={level.isDescending ? "down" : "up"}
            onChange={(direction) => change(index, { ...level, isDescending: direction === "down" })}
          />
        )}
      </div>
    );
  });
}
