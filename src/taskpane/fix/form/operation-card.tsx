import { makeStyles, Switch, tokens, typographyStyles } from "@fluentui/react-components";
import { Suspense, useId, type ReactElement } from "react";
import type { InputError } from "../../../core/errors";
import type { Operation } from "../../../core/operation";
import type { Option } from "../../../core/options";
import type { Settings } from "../../../core/settings";
import { Disclosure } from "../../shell/disclosure";
import { Note } from "../../shell/note";
import { usePane } from "../../shell/pane-context";
import { valuesOf } from "../form-state";
import { WORD_EXTRAS } from "../live/word-extras";
import { CapabilityNote } from "./capability-note";
import { OptionField } from "./option-field";

const useStyles = makeStyles({
  card: { padding: "4px 0", ":not(:first-child)": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` } },
  heading: { display: "flex", alignItems: "center", marginRight: "-8px" },
  label: { ...typographyStyles.body1, flexGrow: 1, padding: "6px 0", cursor: "pointer" },
  on: typographyStyles.body1Strong,
  description: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, margin: "-4px 0 0" },
  body: { display: "flex", flexDirection: "column", rowGap: "8px", paddingBottom: "8px" },
  fields: { display: "flex", flexWrap: "wrap", alignItems: "flex-start", gap: "8px", ":empty": { display: "none" } },
});

interface OperationCardProps {
  operation: Operation;
  settings: Settings;
  errors: readonly InputError[];
}

/** A list of switches folds itself. */
const isFolded = (option: Option): boolean => option.advanced === true && option.type !== "switches";

/** An operation's switch, and under it the controls that its option table describes. */
export function OperationCard({ operation, settings, errors }: OperationCardProps): ReactElement {
  const styles = useStyles();
  const { fix, word } = usePane();
  const id = useId();
  const isOn = settings.operations[operation.id]?.enabled === true;
  const values = valuesOf(operation, settings);
  const errorOf = (key: string): string | undefined => errors.find(({ field }) => field?.option === key)?.message;
  const shown = Object.entries(operation.options).filter(
    ([key, option]) => (option.appliesWhen?.(values) ?? true) || errorOf(key),
  );
  const advanced = shown.filter(([, option]) => isFolded(option));
  const unplaced = errors.find(({ field }) => !shown.some(([key]) => key === field?.option));
  const Extra = word && WORD_EXTRAS[operation.id];

  const fields = (options: [string, Option][]): ReactElement => (
    <div className={styles.fields}>
      {options.map(([key, option]) => (
        <OptionField
          key={key}
          option={option}
          value={values[key]!}
          values={values}
          error={errorOf(key)}
          onChange={(value) => fix.form.setOption(operation.id, key, value)}
        />
      ))}
    </div>
  );

  return (
    <div className={styles.card} role="group" aria-labelledby={`${id}-label`}>
      <div className={styles.heading} title={isOn ? undefined : operation.description}>
        <label id={`${id}-label`} className={styles.label} htmlFor={id}>
          <span className={isOn ? styles.on : undefined}>{operation.label}</span>
        </label>
        <Switch
          id={id}
          aria-description={operation.description}
          checked={isOn}
          onChange={(_, { checked }) => fix.form.setEnabled(operation.id, checked)}
        />
      </div>
      {/* A ribbon button runs an operation that is switched off, and its error needs a field to stand by. */}
      {(isOn || errors.length > 0) && (
        <div className={styles.body}>
          <p className={styles.description}>{operation.description}</p>
          {fields(shown.filter(([, option]) => !isFolded(option)))}
          {unplaced && <Note intent="error">{unplaced.message}</Note>}
          <CapabilityNote needs={operation.needs?.(values) ?? []} />
          <Suspense>{Extra && <Extra />}</Suspense>
          {advanced.length > 0 && (
            <Disclosure label="More options" mustShow={advanced.some(([key]) => errorOf(key))}>
              {fields(advanced)}
            </Disclosure>
          )}
        </div>
      )}
    </div>
  );
}
