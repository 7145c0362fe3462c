import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronLeft16Regular, ChevronRight16Regular, Dismiss12Regular } from "@fluentui/react-icons";
import { useEffect, useRef, type ReactElement } from "react";
import { formatCount } from "../../core/helpers/strings";
import type { Plan } from "../../core/plan";
import type { Review } from "../fix/runs";
import { CompactCheckbox, CompactSelect } from "../shell/controls/compact-controls";
import { SHORT } from "../shell/frame/tab-layout";
import { EntryText } from "./entry-text";
import { FindingActions } from "./finding-actions";
import { IgnoreLinks } from "./ignore-links";
import type { Walk } from "./sections";
import type { Ticking } from "./ticking";
import type { Walking } from "./use-walk";

const useStyles = makeStyles({
  root: {
    display: "flex",
    flexDirection: "column",
    minHeight: 0,
    maxHeight: "65%",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    [SHORT]: { maxHeight: "100%" },
  },
  card: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    padding: "8px 12px",
    overflowY: "auto",
    boxShadow: `inset 3px 0 ${tokens.colorCompoundBrandStroke}`,
    "> .fui-Checkbox": { marginBlock: "-8px" },
  },
  top: { display: "flex", alignItems: "center", justifyContent: "space-between", margin: "-4px -8px -8px 0" },
  position: { ...typographyStyles.caption1Strong },
  bar: {
    display: "flex",
    alignItems: "center",
    columnGap: "4px",
    padding: "4px",
    "> button": { flexShrink: 0, minWidth: 0 },
    "> .fui-Select": { flexGrow: 1 },
  },
});

interface StepperProps {
  review: Review;
  plan: Plan;
  walks: readonly Walk[];
  walking: Walking;
  ticking: Ticking;
}

/** Next and Back, through everything or one kind, and the card on which the place that they are at is dealt with. */
export function Stepper({ review, plan, walks, walking, ticking }: StepperProps): ReactElement {
  const styles = useStyles();
  const { walk, index, entry, key } = walking;
  const ticked = entry && ticking.stateOf(entry.changes);
  const root = useRef<HTMLElement>(null);
  const hasOpened = useRef(false);
  // A box to type in takes the focus. So does the card whenever the button that had it has gone.
  useEffect(() => {
    hasOpened.current ||= key !== undefined;
    if (!hasOpened.current || !document.hasFocus()) return;
    const find = (selector: string): HTMLElement | null => root.current!.querySelector(selector);
    const isStepping = document.activeElement?.closest("[data-steps]");
    if (!isStepping) find("input[type=text]")?.focus();
    if (document.activeElement === document.body) (find("[data-choices] button") ?? find("select"))?.focus();
  }, [key]);

  return (
    <section ref={root} className={styles.root} aria-label="Step through the document">
      {entry && (
        <div className={styles.card}>
          <div className={styles.top}>
            <span className={styles.position}>
              {formatCount(index + 1)} of {formatCount(walk.steps.length)}
            </span>
            <Button
              appearance="transparent"
              size="small"
              icon={<Dismiss12Regular />}
              aria-label="Close"
              onClick={walking.close}
            />
          </div>
          <div aria-live="polite">
            <EntryText entry={entry} snapshot={plan.snapshot} ticking={ticking} isLarge />
          </div>
          {ticked !== undefined && (
            <CompactCheckbox
              label="Make this change"
              checked={ticked !== false}
              onChange={() => ticking.toggle(entry.changes)}
            />
          )}
          <div style={{ display: "contents" }} data-choices>
            {entry.finding && !review.refusal && (
              <FindingActions
                key={key}
                finding={entry.finding}
                plan={plan}
                ticking={ticking}
                onAnswered={walking.passOver}
              />
            )}
            <IgnoreLinks review={review} entry={entry} />
          </div>
        </div>
      )}
      <div className={styles.bar} data-steps>
        <Button appearance="subtle" size="small" icon={<ChevronLeft16Regular />} onClick={() => walking.move(-1)}>
          Back
        </Button>
        <CompactSelect
          aria-label="Step through"
          value={walk.key}
          choices={walks.map(({ key: value, label }) => ({ value, label }))}
          onChange={walking.keepTo}
        />
        <Button
          appearance="subtle"
          size="small"
          icon={<ChevronRight16Regular />}
          iconPosition="after"
          onClick={() => walking.move(1)}
        >
          Next
        </Button>
      </div>
    </section>
  );
}
