import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Capability } from "../../core/host";
import type { Plan } from "../../core/plan";
import { counted } from "../../core/report/report";
import type { Entry } from "../../features/report/entries";
import { countOf } from "../../features/report/kinds";
import { OPERATIONS } from "../../operations";
import { useFix } from "../fix/fix-controller";
import { CapabilityNote } from "../fix/form/capability-note";
import { valuesOf } from "../fix/form-state";
import { marksOfPreview, usePageMarks } from "../fix/page-marks";
import { goToPlanned } from "../fix/places";
import type { Prepared, Review } from "../fix/runs";
import { untickedIn } from "../fix/ticks";
import { CompactCheckbox } from "../shell/controls/compact-controls";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { IdleOperations } from "./idle-operations";
import { Legend } from "./legend";
import { ReviewTree } from "./review-tree";
import { SaveDocumentReport } from "./save-report-button";
import { sectionsOf } from "./sections";
import { Stepper } from "./stepper";
import { Ticking } from "./ticking";

/** A preview with no more entries than this shows them all at once. */
const MOST_SHOWN_OPEN = 8;

const useStyles = makeStyles({
  heading: { display: "flex", alignItems: "center", justifyContent: "space-between", padding: "10px 12px 4px" },
  above: { display: "flex", flexDirection: "column", rowGap: "4px", padding: "0 12px 4px" },
  tools: { display: "flex", alignItems: "center", justifyContent: "space-between", margin: "-4px 0" },
  link: { fontSize: tokens.fontSizeBase200 },
});

function titleOf({ isCheck }: Prepared, hasNotes: boolean, isEmpty: boolean): string {
  if (!isEmpty) return isCheck ? "What was found" : "Preview";
  // A note such as "the tags occur nowhere" means that all may not be well.
  return hasNotes ? "Nothing was found" : "Nothing to change";
}

function needsOf({ settings, plan }: Prepared): Capability[] {
  const ran = OPERATIONS.filter(({ id }) => plan.changes.some(({ operation }) => operation === id));
  const needs = ran.flatMap((operation) => operation.needs?.(valuesOf(operation, settings)) ?? []);
  return settings.track ? [...needs, "tracking"] : needs;
}

/** What the check or a preview found, before anything is changed. */
export default function ReviewView({ review }: { review: Review }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const fix = useFix();
  const { prepared, offers, refusal, omission } = review;
  const { plan, settings, isCheck } = prepared;
  const { ticks } = useStore(fix.reviewer);
  const { nodes, steps, notes } = useMemo(() => sectionsOf(pane, review), [pane, review]);
  const ticking = useMemo(
    () => new Ticking(plan, untickedIn(plan, ticks), (...choice) => void fix.reviewer.tick(review, ...choice)),
    [fix, review, plan, ticks],
  );
  const [current, setCurrent] = useState<{ entry: Entry; isStep: boolean }>();
  const [showsLegend, setShowsLegend] = useState(false);
  usePageMarks(useMemo(() => (pane.word ? [] : marksOfPreview(prepared, ticking.leftOut)), [pane, prepared, ticking]));

  const index = useMemo(() => (current ? indexOf(current.entry, steps) : -1), [current, steps]);
  const goTo = (entry: Entry, isStep: boolean): void => {
    setCurrent({ entry, isStep });
    if (entry.place) void goToPlanned(pane, prepared, entry.place);
  };
  const leave = (): void => fix.show(isCheck ? "start" : "form");
  const ticked = countOf(plan.changes.filter(({ id }) => !ticking.leftOut.has(id)));
  const canApply = !refusal && (plan.changes.length > 0 || offers.length > 0);
  const previewed = (): Plan => ({ ...plan, unticked: ticking.leftOut });

  return (
    <TabLayout
      bare
      footer={
        <>
          {canApply ? (
            <Button appearance="primary" disabled={ticked === 0} onClick={() => fix.applyReviewed(prepared)}>
              Apply {counted(ticked, "change")}
            </Button>
          ) : (
            <Button onClick={leave}>Done</Button>
          )}
          <SaveDocumentReport runs={() => [{ name: pane.documentName(), plan: previewed() }]} />
        </>
      }
    >
      <div className={styles.heading}>
        <ViewHeading backLabel={isCheck ? "Back to the start" : "Back to the options"} onBack={leave}>
          {titleOf(prepared, notes.length > 0 || omission !== undefined, nodes.length === 0)}
        </ViewHeading>
        {isCheck && (
          <Link className={styles.link} onClick={() => fix.show("form")}>
            Options
          </Link>
        )}
      </div>
      <ReviewTree
        nodes={nodes}
        snapshot={plan.snapshot}
        ticking={ticking}
        current={steps[index] ?? current?.entry}
        startsOpen={!isCheck && steps.length <= MOST_SHOWN_OPEN}
        onSelect={(entry) => goTo(entry, false)}
      >
        <div className={styles.above}>
          {refusal && <Note intent="warning">{refusal}</Note>}
          {omission && <Note intent="warning">{omission}</Note>}
          {canApply && <Quiet>Ticked changes are made when you press Apply.</Quiet>}
          {nodes.length > 0 && (
            <div className={styles.tools}>
              <CompactCheckbox
                label="As tracked changes"
                checked={plan.track}
                disabled={!canApply || (plan.track && !settings.track)}
                onChange={(track) => fix.reviewer.track(review, track)}
              />
              <Link className={styles.link} aria-expanded={showsLegend} onClick={() => setShowsLegend(!showsLegend)}>
                Legend
              </Link>
            </div>
          )}
          {isCheck && !settings.operations.typography && (
            <Quiet>Quotation marks and dashes were not checked: the text does not read as English or French.</Quiet>
          )}
          {!isCheck && nodes.length > 0 && <IdleOperations plan={plan} />}
          {showsLegend && <Legend />}
          {notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
          <CapabilityNote needs={needsOf(prepared)} onFixCopy={() => fix.fixCopy(prepared)} />
        </div>
      </ReviewTree>
      {steps.length > 0 && (
        <Stepper
          steps={steps}
          index={index}
          showsCard={current?.isStep === true}
          snapshot={plan.snapshot}
          ticking={ticking}
          onHideCard={() => setCurrent(current && { ...current, isStep: false })}
          onStep={(entry) => goTo(entry, true)}
        />
      )}
    </TabLayout>
  );
}

/** After the plan has been made again, the same entry is another object. */
function indexOf(entry: Entry, steps: readonly Entry[]): number {
  const isSame = ({ message, place }: Entry): boolean =>
    message === entry.message && place?.paragraph === entry.place?.paragraph && place?.start === entry.place?.start;
  return steps.includes(entry) ? steps.indexOf(entry) : steps.findIndex(isSame);
}
