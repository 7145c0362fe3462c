import { Button, Caption1 } from "@fluentui/react-components";
import { ArrowDownload20Regular, ArrowUndo20Regular } from "@fluentui/react-icons";
import { Fragment, useMemo, type ReactElement } from "react";
import { groupBy } from "../../core/helpers/collections";
import type { Plan } from "../../core/plan";
import type { Place } from "../../core/snapshot";
import { entriesOf } from "../../features/report/entries";
import { kindsOfFindings } from "../../features/report/kinds";
import { saveFiles } from "../browser/save-files";
import { useFix } from "../fix/fix-controller";
import { IN_FORM_ORDER } from "../fix/form/purposes";
import type { Applied } from "../fix/runs";
import { Note } from "../shell/controls/note";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { EntryList, KindList } from "./entry-list";

// What the summaries of one file and of several have in common.

interface DoneAndUndoProps {
  canUndo: boolean;
  onUndo(): void;
  /** False where the view leads on to something else. */
  isLast?: boolean;
}

export function DoneAndUndo({ canUndo, onUndo, isLast = true }: DoneAndUndoProps): ReactElement {
  const { files } = usePane();
  const fix = useFix();
  useStore(files);
  return (
    <>
      <Button appearance={files.hasUnsavedChanges || !isLast ? "secondary" : "primary"} onClick={() => fix.goHome()}>
        Done
      </Button>
      {canUndo && (
        <Button icon={<ArrowUndo20Regular />} onClick={onUndo}>
          Undo
        </Button>
      )}
    </>
  );
}

/** In a browser tab the result is nowhere until it is saved, so that is the next thing to do. */
export function SaveResult({ isNext = true }: { isNext?: boolean }): ReactElement | null {
  const pane = usePane();
  const { files } = useStore(pane.files);
  if (pane.files.areAsOpened) return null;
  const isSaved = !pane.files.hasUnsavedChanges;
  return (
    <>
      <Button
        appearance={isSaved || !isNext ? "secondary" : "primary"}
        icon={<ArrowDownload20Regular />}
        onClick={() => saveFiles(pane)}
      >
        {files.length > 1 ? "Save the fixed documents" : "Save the fixed document"}
      </Button>
      {isSaved && <Caption1 role="status">Saved to your downloads. The original is as it was.</Caption1>}
    </>
  );
}

interface RunProps {
  applied: Applied;
  onSelect(place: Place): void;
}

export function SkippedChanges({ applied: { plan, outcome }, onSelect }: RunProps): ReactElement[] {
  const byReason = useMemo(() => {
    if (outcome.skipped.length === 0) return [];
    const patch = plan.patch([]);
    return [...groupBy(outcome.skipped, ({ reason }) => reason)].map(([reason, skipped]) => {
      const changes = skipped.map(({ change }) => plan.changes[change]!);
      const entries = entriesOf(plan.snapshot, changes, patch);
      return { reason, entries: entries.map((entry) => ({ ...entry, message: `Not made: ${entry.message}` })) };
    });
  }, [plan, outcome]);
  return byReason.map(({ reason, entries }) => (
    <Fragment key={reason}>
      <Note intent="warning">{reason}</Note>
      <EntryList entries={entries} snapshot={plan.snapshot} onSelect={onSelect} />
    </Fragment>
  ));
}

/** Those of the plan that none of the changes `made` has dealt with. */
export function Findings(props: {
  plan: Plan;
  made?: readonly number[];
  onSelect: RunProps["onSelect"];
}): ReactElement {
  const { plan, made, onSelect } = props;
  const kinds = useMemo(() => {
    const settled = new Set(made?.map((id) => plan.changes[id]!.choice?.finding));
    return kindsOfFindings(
      plan.findings.filter((finding) => !settled.has(finding)),
      IN_FORM_ORDER,
    );
  }, [plan, made]);
  return <KindList kinds={kinds} snapshot={plan.snapshot} onSelect={onSelect} />;
}
