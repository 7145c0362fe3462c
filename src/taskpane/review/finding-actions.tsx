import { Button, Input, makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Action, Finding, Plan } from "../../core/plan";
import { askingTheSame } from "../../core/review/choices";
import { formatCount } from "../../core/helpers/strings";
import type { Answer } from "../fix/decisions";
import { useFix } from "../fix/fix-controller";
import type { Ticking } from "./ticking";

const useStyles = makeStyles({
  buttons: {
    display: "flex",
    flexWrap: "wrap",
    gap: "4px",
    ":empty": { display: "none" },
    "> button": { minWidth: 0 },
  },
  input: { flex: "1 1 100px", minWidth: 0, "> input": { width: "100%" } },
});

interface FindingActionsProps {
  finding: Finding;
  plan: Plan;
  ticking: Ticking;
  onAnswered(findings: readonly Finding[]): void;
}

/** The ways to deal with one finding. A typed value goes to all the places that ask for the same. */
export function FindingActions({ finding, plan, ticking, onAnswered }: FindingActionsProps): ReactElement {
  const styles = useStyles();
  const { reviewer } = useFix();
  const choice = ticking.answerTo(finding)?.choice;
  const [value, setValue] = useState(choice?.value ?? "");
  const actions = finding.actions ?? [];
  const asking = actions.find(({ asks }) => asks);
  const twins = asking ? askingTheSame(plan, finding) : [];
  const isBlank = !/[^\s\p{C}\uFFFC]/u.test(value);
  const answer = (findings: readonly Finding[], given: Answer): void => {
    reviewer.answer(plan, findings, given);
    onAnswered(findings);
  };
  const fill = (findings: readonly Finding[]): void =>
    void (isBlank || answer(findings, { action: asking!.id, value }));
  const button = ({ id, label }: Action, index: number): ReactElement => (
    <Button
      key={id}
      size="small"
      appearance={index === 0 && !asking && !choice ? "primary" : "secondary"}
      onClick={() => answer([finding], { action: id })}
    >
      {label}
    </Button>
  );
  return (
    <>
      {asking && (
        <div className={styles.buttons}>
          <Input
            className={styles.input}
            size="small"
            aria-label="What should stand here"
            placeholder="What should stand here"
            value={value}
            onChange={(_, data) => setValue(data.value)}
            onKeyDown={({ key, nativeEvent }) => key === "Enter" && !nativeEvent.isComposing && fill(twins)}
          />
          <Button size="small" appearance="primary" disabled={isBlank} onClick={() => fill(twins)}>
            {twins.length > 1 ? `${asking.label} all ${formatCount(twins.length)}` : asking.label}
          </Button>
        </div>
      )}
      <div className={styles.buttons}>
        {twins.length > 1 && (
          <Button size="small" disabled={isBlank} onClick={() => fill([finding])}>
            Only this one
          </Button>
        )}
        {actions.filter((action) => action !== asking && action !== choice?.action).map(button)}
        {choice && (
          <Button size="small" onClick={() => reviewer.answer(plan, [finding])}>
            Take back
          </Button>
        )}
      </div>
    </>
  );
}
