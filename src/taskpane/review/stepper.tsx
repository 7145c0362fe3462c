import { Button, Checkbox, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronLeft16Regular, ChevronRight16Regular, Dismiss12Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { formatCount } from "../../core/helpers/strings";
import type { Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import { EntryText } from "./entry-text";
import type { Ticking } from "./ticking";

const useStyles = makeStyles({
  root: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  card: {
    display: "flex",
    alignItems: "flex-start",
    boxSizing: "border-box",
    minHeight: "60px",
    padding: "8px 12px 4px",
    boxShadow: `inset 3px 0 ${tokens.colorCompoundBrandStroke}`,
    "> .fui-Checkbox": { flexShrink: 0, margin: "-7px 2px 0 -8px" },
  },
  close: { flexShrink: 0, margin: "-4px -8px 0 auto" },
  bar: { display: "flex", alignItems: "center", justifyContent: "space-between", padding: "4px" },
  position: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

interface StepperProps {
  steps: readonly Entry[];
  /** -1 before the first step. */
  index: number;
  /** Whether to show the entry here. One that was clicked in the list is in view there. */
  showsCard: boolean;
  snapshot: Snapshot;
  ticking: Ticking;
  onStep(entry: Entry): void;
  onHideCard(): void;
}

/** Next and Back, which go through the document from its start to its end, and round again. */
export function Stepper(props: StepperProps): ReactElement {
  const { steps, index, showsCard, snapshot, ticking, onStep, onHideCard } = props;
  const styles = useStyles();
  const entry = showsCard ? steps[index] : undefined;
  const ticked = entry && ticking.stateOf(entry.changes);
  return (
    <section className={styles.root} aria-label="Step through the document">
      <div aria-live="polite">
        {entry && (
          <div className={styles.card}>
            {ticked !== undefined && (
              <Checkbox aria-label="Make this change" checked={ticked} onChange={() => ticking.toggle(entry.changes)} />
            )}
            <EntryText entry={entry} snapshot={snapshot} />
            <Button
              className={styles.close}
              appearance="transparent"
              size="small"
              icon={<Dismiss12Regular />}
              aria-label="Close"
              onClick={onHideCard}
            />
          </div>
        )}
      </div>
      <div className={styles.bar}>
        <Button
          appearance="subtle"
          size="small"
          icon={<ChevronLeft16Regular />}
          onClick={() => onStep(steps.at(Math.max(index, 0) - 1)!)}
        >
          Back
        </Button>
        <span className={styles.position}>
          {index < 0 ? "Step through the document" : `${formatCount(index + 1)} of ${formatCount(steps.length)}`}
        </span>
        <Button
          appearance="subtle"
          size="small"
          icon={<ChevronRight16Regular />}
          iconPosition="after"
          onClick={() => onStep(steps[(index + 1) % steps.length]!)}
        >
          Next
        </Button>
      </div>
    </section>
  );
}
