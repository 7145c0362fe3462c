import { Button, Field, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Checkmark12Filled } from "@fluentui/react-icons";
import { useId, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Quiet } from "../../shell/controls/small-text";
import { useStore } from "../../shell/state/store";
import { useMerge } from "../merge-controller";

const useStyles = makeStyles({
  step: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    ":not(:first-child)": { paddingTop: "12px", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  heading: { display: "flex", alignItems: "center", columnGap: "8px" },
  title: { ...typographyStyles.body1Strong, margin: 0, flexGrow: 1 },
  waiting: { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
  number: {
    ...typographyStyles.caption1,
    display: "grid",
    placeItems: "center",
    width: "18px",
    height: "18px",
    borderRadius: tokens.borderRadiusCircular,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    color: tokens.colorNeutralForeground2,
  },
  done: {
    border: `1px solid ${tokens.colorTransparentStroke}`,
    backgroundColor: tokens.colorBrandBackground,
    color: tokens.colorNeutralForegroundOnBrand,
  },
  line: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px" },
  field: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
  button: { fontWeight: tokens.fontWeightRegular },
});

interface StepProps {
  number: number;
  title: string;
  /** In a few words, at the far edge. */
  status?: string;
  isDone?: boolean;
  /** Without them, the step is waiting for an earlier one. */
  children?: ReactNode;
}

export function Step({ number, title, status, isDone, children }: StepProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.step} aria-labelledby={id}>
      <div className={styles.heading}>
        <span className={mergeClasses(styles.number, isDone && styles.done)} aria-hidden>
          {isDone ? <Checkmark12Filled /> : number}
        </span>
        <h2 id={id} className={mergeClasses(styles.title, !children && styles.waiting)}>
          {title}
        </h2>
        <div role="status">
          <Quiet>{status}</Quiet>
        </div>
      </div>
      {children}
    </section>
  );
}

export function Line({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().line}>{children}</div>;
}

export function SmallButton(props: ComponentProps<typeof Button>): ReactElement {
  return <Button size="small" className={useStyles().button} {...props} />;
}

export function SmallField({ className, ...props }: ComponentProps<typeof Field>): ReactElement {
  return <Field size="small" className={mergeClasses(useStyles().field, className)} {...props} />;
}

interface NameSelectProps {
  names: readonly string[];
  value: string;
  /** Choices that are not names, such as "None". They come first. */
  others?: readonly { value: string; label: string }[];
  onChange(value: string): void;
  "aria-label"?: string;
}

/** A choice of column or field. One that was chosen and has since gone stays in view, so that it can be put right. */
export function NameSelect({ names, others = [], ...props }: NameSelectProps): ReactElement {
  const choices = [...others, ...names.map((name) => ({ value: name, label: name }))];
  const isGone = !choices.some(({ value }) => value === props.value);
  if (isGone) choices.push({ value: props.value, label: `${props.value} (not found)` });
  return <CompactSelect {...props} choices={choices} />;
}

/** The message of the last attempt, if this option stopped it. */
export function useRefusal(option: string): string | undefined {
  const refusal = useStore(useMerge().refusal);
  return refusal?.field?.option === option ? refusal.message : undefined;
}
