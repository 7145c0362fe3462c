import { makeStyles, mergeClasses, Switch, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { lazy, Suspense, useId, type ReactElement } from "react";
import type { InputError } from "../../../core/errors";
import type { Operation } from "../../../core/operation";
import type { Settings } from "../../../core/settings";
import { usePane } from "../../shell/pane-context";
import { useStore } from "../../shell/store";
import { valuesOf } from "../form-state";
import { WORD_EXTRAS } from "../live/word-extras";
import { CapabilityNote } from "./capability-note";
import { digestOf } from "./digest";

const OperationOptions = lazy(() => import(/* webpackChunkName: "options" */ "./operation-options"));

const INDENT = "18px";

const useStyles = makeStyles({
  card: { ":not(:first-child)": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` } },
  heading: { display: "flex", alignItems: "flex-start", marginRight: "-8px" },
  fold: {
    ...typographyStyles.body1,
    flexGrow: 1,
    minWidth: 0,
    display: "grid",
    gridTemplateColumns: `${INDENT} minmax(0, 1fr)`,
    alignItems: "center",
    padding: "8px 0",
    border: "none",
    background: "none",
    color: "inherit",
    textAlign: "start",
    cursor: "pointer",
    "> svg": { color: tokens.colorNeutralForeground3 },
  },
  on: { fontWeight: tokens.fontWeightSemibold },
  quiet: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  digest: { gridColumn: 2, overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
  description: { margin: "-6px 0 0" },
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
  const { fix, word } = usePane();
  const { form } = fix;
  const labelId = useId();
  const isOn = settings.operations[operation.id]?.enabled === true;
  const isOpen = useStore(form.unfolded).has(operation.id) || errors.length > 0;
  const values = valuesOf(operation, settings);
  const Extra = word && WORD_EXTRAS[operation.id];

  return (
    <div className={styles.card} role="group" aria-labelledby={labelId}>
      <div className={styles.heading}>
        <button className={styles.fold} aria-expanded={isOpen} onClick={() => form.unfold([operation.id], !isOpen)}>
          {isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
          <span id={labelId} className={isOn ? styles.on : undefined}>
            {operation.label}
          </span>{" "}
          {isOn && !isOpen && (
            <span className={mergeClasses(styles.quiet, styles.digest)}>{digestOf(operation, values)}</span>
          )}
        </button>
        <Switch
          aria-labelledby={labelId}
          aria-description={operation.description}
          checked={isOn}
          onChange={(_, { checked }) => form.setEnabled(operation.id, checked)}
        />
      </div>
      <div className={styles.body}>
        {isOpen && <p className={mergeClasses(styles.quiet, styles.description)}>{operation.description}</p>}
        {isOn && <CapabilityNote needs={operation.needs?.(values) ?? []} />}
        <Suspense>
          {isOpen && <OperationOptions operation={operation} values={values} errors={errors} isOn={isOn} />}
        </Suspense>
        <Suspense>{isOn && Extra && <Extra isOpen={isOpen} />}</Suspense>
      </div>
    </div>
  );
}
