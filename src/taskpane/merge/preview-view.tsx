import { Button, makeStyles, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDownload20Regular, Open20Regular, ZoomIn16Regular, ZoomOut16Regular } from "@fluentui/react-icons";
import { Fragment, useEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from "react";
import { messageOf } from "../../core/errors";
import { runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import type { Merge, Preview } from "../../features/merge";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { stemOf } from "../shell/files/files";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import type { Job } from "./job";
import { useMerge } from "./merge-controller";
import { ProblemList } from "./problem-list";
import { RecordStepper } from "./record-stepper";
import { holdsUndrawnBoxes } from "./undrawn-boxes";
import { ZoomedView } from "./zoomed-view";

/** Below this, a browser tab has no view beside the pane. */
const NARROW = "(max-width: 720px)";

const useStyles = makeStyles({
  top: { display: "flex", flexDirection: "column", rowGap: "8px", padding: "12px" },
  title: { display: "flex", justifyContent: "space-between", alignItems: "center" },
  notes: { display: "grid", rowGap: "6px", maxHeight: "30vh", overflowY: "auto" },
  rest: {
    position: "relative",
    flex: "1 1 0",
    minHeight: 0,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  waiting: { position: "absolute", top: 0, zIndex: 1 },
  scroller: { height: "100%", overflowY: "auto", outlineOffset: "-2px" },
  values: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 2fr) minmax(0, 3fr)",
    gap: "6px 12px",
    margin: "12px",
    overflowWrap: "anywhere",
    "> dt": { color: tokens.colorNeutralForeground3 },
    "> dd": { margin: 0, whiteSpace: "pre-wrap" },
  },
  open: { marginLeft: "auto", paddingInline: "4px" },
});

/** Without `preview` or `failure`, the template skips the record. */
interface Shown {
  record: number;
  preview?: Preview;
  failure?: string;
}

/** The latest that is ready, so the last document stays in view while the next is made. */
function usePreview(merge: Merge, record: number): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    const stop = new AbortController();
    runPaced(merge.preview(record), stop)
      .then(
        (preview) => ({ preview }),
        (error) => ({ failure: messageOf(error) }),
      )
      .then((result) => stop.signal.aborted || setShown({ record, ...result }));
    return () => stop.abort();
  }, [merge, record]);
  return shown;
}

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

interface PreviewViewProps {
  job: Job;
  merge: Merge;
  blanks: string[];
  /** Whether the Merge tab is the one in view. */
  isActive: boolean;
}

export function PreviewView({ job: { template }, merge, blanks, isActive }: PreviewViewProps): ReactElement {
  const styles = useStyles();
  const { table } = merge;
  const pane = usePane();
  const controller = useMerge();
  const [record, setRecord] = useState(merge.records[0]!);
  const [isZoomed, setZoomed] = useState(false);
  const shown = usePreview(merge, record);
  const { bytes, records: together = [], problems = [] } = shown?.preview ?? {};
  const hasShapes = useMemo(() => bytes !== undefined && holdsUndrawnBoxes(bytes), [bytes]);
  const isCurrent = shown?.record === record;
  const hasSideView = useSyncExternalStore(onResize, () => !pane.word && !matchMedia(NARROW).matches);

  const beside = hasSideView && isActive ? bytes : undefined;
  useEffect(() => {
    pane.files.show(beside);
    return () => pane.files.show(undefined);
  }, [pane, beside]);

  const open = (): Promise<void> =>
    pane.deliver({ name: `${stemOf(template.name)} ${record}${template.extension}`, bytes: bytes! }, { open: true });
  const isSkipped = shown && !bytes && !shown.failure;
  const hasNotes = hasShapes || blanks.length > 0 || problems.length > 0 || together.length > 1 || (shown && !bytes);

  return (
    <TabLayout
      bare
      footer={
        <>
          <Button appearance="primary" onClick={() => controller.merge()}>
            Merge
          </Button>
          <Button onClick={() => controller.showForm()}>Back</Button>
          <Button
            className={styles.open}
            appearance="subtle"
            icon={pane.word ? <Open20Regular /> : <ArrowDownload20Regular />}
            disabledFocusable={!bytes || !isCurrent}
            onClick={() => pane.notices.catching(open)}
          >
            {pane.word ? "Open this" : "Save this"}
          </Button>
        </>
      }
    >
      <div className={styles.top}>
        <div className={styles.title}>
          <ViewHeading onBack={() => controller.showForm()}>Preview</ViewHeading>
          {!hasSideView && (
            <Button
              size="small"
              appearance="subtle"
              icon={isZoomed ? <ZoomOut16Regular /> : <ZoomIn16Regular />}
              onClick={() => setZoomed(!isZoomed)}
            >
              {isZoomed ? "Fit the pane" : "Page layout"}
            </Button>
          )}
        </div>
        <RecordStepper
          records={merge.records}
          record={record}
          together={isCurrent ? together : []}
          onStep={setRecord}
        />
        {hasNotes && (
          <div className={styles.notes} role="region" aria-label="About this preview" tabIndex={0}>
            {shown?.failure && <Note intent="error">{shown.failure}</Note>}
            {isSkipped && <Note>A SKIPIF or NEXT field in the template leaves record {shown.record} out.</Note>}
            {together.length > 1 && <Note>This document holds {counted(together.length, "record")}.</Note>}
            {blanks.length > 0 && (
              <Note intent="warning">Left empty here, and needed to merge: {blanks.join(", ")}</Note>
            )}
            {hasShapes && <Note>Some text boxes cannot be drawn here. They are in the merged document.</Note>}
            <ProblemList problems={problems} />
          </div>
        )}
      </div>
      <div className={styles.rest} aria-busy={!isCurrent}>
        {!isCurrent && <ProgressBar className={styles.waiting} aria-label="Merging this record" />}
        {!hasSideView && bytes ? (
          <ZoomedView bytes={bytes} isZoomed={isZoomed} />
        ) : (
          shown && (
            <div className={styles.scroller} role="region" aria-label="This record’s values" tabIndex={0}>
              <dl className={styles.values}>
                {table.rows[shown.record - 1]!.map(({ text }, at) => (
                  <Fragment key={at}>
                    <dt>{table.columns[at]}</dt>
                    <dd>{text}</dd>
                  </Fragment>
                ))}
              </dl>
            </div>
          )
        )}
      </div>
    </TabLayout>
  );
}
