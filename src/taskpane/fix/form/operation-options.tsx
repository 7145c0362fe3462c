import { makeStyles } from "@fluentui/react-components";
import { Suspense, useEffect, useRef, type ReactElement } from "react";
import type { InputError } from "../../../core/errors";
import type { Operation } from "../../../core/operation";
import type { Option, OptionValues } from "../../../core/options";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { WITH_OPTIONS } from "./extras";
import { OptionField } from "./option-field";

const useStyles = makeStyles({
  options: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: "none",
  },
  fields: { display: "flex", flexWrap: "wrap", alignItems: "flex-start", gap: "8px", ":empty": { display: "none" } },
});

interface OperationOptionsProps {
  operation: Operation;
  values: OptionValues;
  errors: readonly InputError[];
}

/** A list of switches folds itself. */
const isRare = ([, option]: [string, Option]): boolean => option.advanced === true && option.type !== "switches";

/** The controls that an operation's option table describes. */
export function OperationOptions({ operation, values, errors }: OperationOptionsProps): ReactElement {
  const styles = useStyles();
  const { form } = useFix();
  const errorOf = (key: string): string | undefined => errors.find(({ field }) => field?.option === key)?.message;
  const shown = Object.entries(operation.options).filter(
    ([key, option]) => (option.appliesWhen?.(values) ?? true) || errorOf(key),
  );
  const rare = shown.filter(isRare);
  const Extra = WITH_OPTIONS[operation.id];
  const unplaced = errors.find(({ field }) => !shown.some(([key]) => key === field?.option));

  const root = useRef<HTMLFieldSetElement>(null);
  const [refusal] = useStore(form.refusals);
  useEffect(() => {
    if (refusal?.field?.operation !== operation.id) return;
    // Once the task that was refused has let go of the pane.
    const timer = setTimeout(() => {
      const field = root.current?.querySelector<HTMLElement>("[aria-invalid=true]");
      (field ?? root.current)?.scrollIntoView({ block: "center" });
      if (document.hasFocus()) field?.focus();
    });
    return () => clearTimeout(timer);
  }, [refusal, operation.id]);

  const fields = (options: [string, Option][]): ReactElement => (
    <div className={styles.fields}>
      {options.map(([key, option]) => (
        <OptionField
          key={key}
          option={option}
          value={values[key]!}
          values={values}
          error={errorOf(key)}
          onChange={(value) => form.setOption(operation.id, key, value)}
        />
      ))}
    </div>
  );

  return (
    <fieldset ref={root} className={styles.options} aria-label="Options">
      {fields(shown.filter((entry) => !isRare(entry)))}
      {unplaced && <Note intent="error">{unplaced.message}</Note>}
      <Suspense>{Extra && <Extra operation={operation} values={values} isOpen />}</Suspense>
      {rare.length > 0 && (
        <Disclosure label="More options" mustShow={rare.some(([key]) => errorOf(key))}>
          {fields(rare)}
        </Disclosure>
      )}
    </fieldset>
  );
}
