import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Plan } from "../../core/plan";
import { verdictOf } from "../../core/review/verdict";
import { useFix } from "../fix/fix-controller";
import type { Applied, Review } from "../fix/runs";
import { Note } from "../shell/controls/note";
import { SmallLink } from "../shell/controls/small-text";
import { usePane } from "../shell/state/pane";
import { SaveResult } from "./after-run";
import { showCleanCopy } from "./closing-sections";
import { titleOfVerdict, VerdictText } from "./verdict-text";

/** After the check's Apply: the verdict on the result, and the way on. `plan` is `left`'s, without what is ignored. */
export function NextStep({ applied, left, plan }: { applied: Applied; left: Review; plan: Plan }): ReactElement {
  const pane = usePane();
  const fix = useFix();
  const verdict = useMemo(() => verdictOf(plan), [plan]);
  const { ready, cosmetic } = verdict;
  return (
    <>
      <Note intent={ready ? "success" : "warning"}>
        <strong>{titleOfVerdict(verdict)}</strong>
        <VerdictText verdict={verdict} prepared={left.prepared} />
        {pane.word && (
          <SmallLink inline onClick={() => fix.updateSummary(applied)}>
            Check again
          </SmallLink>
        )}
      </Note>
      {ready && (
        <Button appearance="primary" onClick={() => showCleanCopy(pane)}>
          Make a clean copy
        </Button>
      )}
      {(!ready || cosmetic.length > 0) && (
        <Button appearance={ready ? "secondary" : "primary"} onClick={() => fix.checkAgain(left)}>
          See what is left
        </Button>
      )}
      <SaveResult isNext={false} />
    </>
  );
}
