import { Field, Input, makeStyles, typographyStyles } from "@fluentui/react-components";
import { useEffect, useId, useState, type ReactElement } from "react";
import { paragraphStyleNames } from "../../word/features/writing/cycle-styles";
import { usePane } from "../shell/state/pane";
import type { SectionProps } from "./section-props";

const useStyles = makeStyles({
  group: {
    display: "flex",
    flexDirection: "column",
    rowGap: "4px",
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: "none",
  },
  legend: { ...typographyStyles.caption1, padding: "0 0 2px" },
});

const SLOTS = ["First", "Second", "Third"];
const LISTS = [
  ["styles", "Toggle uses the first two, Cycle all three", "style"],
  ["sceneStyles", "Scene styles", "scene style"],
  ["subsceneStyles", "Subscene styles", "subscene style"],
  ["noteStyles", "Notes in these styles go into the outline", "note style"],
] as const;

/** Names are typed, with the document's as suggestions, since a style may be one that is still to be created. */
export function StyleSettings({ preferences, change }: SectionProps): ReactElement {
  const styles = useStyles();
  const { tasks } = usePane();
  const listId = useId();
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => void tasks.waitAndRun(async () => setNames(await paragraphStyleNames())), [tasks]);
  return (
    <>
      {LISTS.map(([key, legend, noun]) => {
        const chosen = SLOTS.map((_, index) => preferences[key][index] ?? "");
        return (
          <fieldset key={key} className={styles.group}>
            <legend className={styles.legend}>{legend}</legend>
            {SLOTS.map((slot, index) => (
              <Input
                key={slot}
                size="small"
                list={listId}
                aria-label={`${slot} ${noun}`}
                value={chosen[index]}
                onChange={(_, { value }) => change({ [key]: chosen.with(index, value) })}
              />
            ))}
          </fieldset>
        );
      })}
      <datalist id={listId}>
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Field size="small" label="Heading of the Extras section">
        <Input
          maxLength={100}
          placeholder="Extras"
          value={preferences.extrasHeading}
          onChange={(_, { value }) => change({ extrasHeading: value })}
        />
      </Field>
    </>
  );
}
