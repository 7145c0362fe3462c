import { makeStyles, mergeClasses, Switch, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { Suspense, useId, useMemo, type ReactElement } from "react";
import type { InputError } from "../../../core/errors";
import type { Operation } from "../../../core/operation";
import type { Settings } from "../../../core/settings";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { valuesOf } from "../form-state";
import { OperationNeeds } from "./capability-note";
import { digestOf } from "./digest";
import { WHILE_ON_IN_WORD } from "./extras";
import { OperationOptions } from "./operation-options";

const INDENT = "18px";

const useStyles = makeStyles({
  card: { ":not(:first-of-type)": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` } },
  heading: {
    display: "flex",
    alignItems: "flex-start",
    margin: "0 -8px -6px 0",
    "> .fui-Switch": { marginTop: "-2px" },
  },
  fold: {
    ...typographyStyles.body1,
    flexGrow: 1,
    minWidth: 0,
    display: "grid",
    gridTemplateColumns: `${INDENT} minmax(0, 1fr)`,
    alignItems: "center",
    padding: "6px 0 0",
    border: "none",
    background: "none",
    color: "inherit",
    textAlign: "start",
    cursor: "pointer",
    "> svg": { color: tokens.colorNeutralForeground3 },
  },
  on: { fontWeight: tokens.fontWeightSemibold },
  quiet: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  description: { margin: `0 0 6px ${INDENT}`, cursor: "pointer" },
  digest: { ...typographyStyles.caption1, margin: "-4px 0 -4px", overflowWrap: "anywhere" },
  body: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    padding: `0 0 10px ${INDENT}`,
    ":empty": { display: "none" },
  },
});

interface OperationCardProps {
  operation: Operation;
  settings: Settings;
  errors: readonly InputError[];
}

/** An operation's switch, and its controls, which fold away so that the whole list stays in view. */
export function OperationCard({ operation, settings, errors }: OperationCardProps): ReactElement {
  const styles = useStyles();
  const { word } = usePane();
  const { form } = useFix();
  const labelId = useId();
  const switchId = useId();
  const isOn = settings.operations[operation.id]?.enabled === true;
  const isOpen = useStore(form.unfolded).has(operation.id) || errors.length > 0;
  const chosen = settings.operations[operation.id];
  // The same object until this operation's own options change, so that its lists are not read again.
  const values = useMemo(
    () => valuesOf(operation, { operations: chosen ? { [operation.id]: chosen } : {} }),
    [operation, chosen],
  );
  const digest = useMemo(() => isOn && !isOpen && digestOf(operation, values), [isOn, isOpen, operation, values]);
  const toggleFold = (): void => form.unfold([operation.id], !isOpen);
  const hasOptions = Object.values(operation.options).some((option) => option.appliesWhen?.(values) ?? true);
  const name = (
    <span id={labelId} className={isOn ? styles.on : undefined}>
      {operation.label}
    </span>
  );
  const Extra = word && WHILE_ON_IN_WORD[operation.id];

  return (
    <div className={styles.card} role="group" aria-labelledby={labelId}>
      <div className={styles.heading}>
        {hasOptions ? (
          <button className={styles.fold} aria-expanded={isOpen} onClick={toggleFold}>
            {isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
            {name}
          </button>
        ) : (
          <label className={styles.fold} htmlFor={switchId}>
            <span />
            {name}
          </label>
        )}
        <Switch
          id={switchId}
          aria-labelledby={labelId}
          aria-description={operation.description}
          checked={isOn}
          onChange={(_, { checked }) => form.setEnabled(operation.id, checked)}
        />
      </div>
      <p className={mergeClasses(styles.quiet, styles.description)} onClick={toggleFold}>
        {operation.description}
      </p>
      <div className={styles.body}>
        {digest && <p className={styles.digest}>{digest}</p>}
        {isOn && <OperationNeeds operation={operation} values={values} />}
        {isOpen && hasOptions && <OperationOptions operation={operation} values={values} errors={errors} />}
        <Suspense>{isOn && Extra && <Extra operation={operation} values={values} isOpen={isOpen} />}</Suspense>
      </div>
    </div>
  );
}
