import { Button, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { TabLayout } from "../../shell/frame/tab-layout";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { inForce } from "../choices";
import { useMerge } from "../merge-controller";
import { useRecords } from "../use-records";
import { DataStep } from "./data-step";
import { FieldsStep } from "./fields-step";
import { LabelsStep } from "./labels-step";
import { Step } from "./parts";
import { RecordsStep } from "./records-step";
import { ResultStep } from "./result-step";

const useStyles = makeStyles({
  steps: { display: "flex", flexDirection: "column", rowGap: "12px", outlineStyle: "none" },
  kinds: { margin: "-6px 0 -8px -7px", "& label": { fontSize: tokens.fontSizeBase200 } },
});

export function MergeForm(): ReactElement {
  const styles = useStyles();
  const { notices } = usePane();
  const controller = useMerge();
  const { template } = useStore(controller.template);
  const records = useRecords();
  const table = records?.all;
  const refusal = useStore(controller.refusal);
  const { isMail, labels } = inForce(useStore(controller.choices));
  const steps = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!refusal) return;
    const timer = setTimeout(() => {
      const first = steps.current?.querySelector<HTMLElement>("[aria-invalid=true], [role=alert]");
      if (!first) notices.showError(refusal);
      first?.scrollIntoView({ block: "center" });
      if (document.hasFocus()) first?.focus();
    });
    return () => clearTimeout(timer);
  }, [notices, refusal]);

  // The button that led back here has gone, and the focus with it.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) steps.current?.focus();
  }, []);

  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => controller.merge()}>
            {isMail ? "Write the e-mail…" : labels ? "Make labels" : "Merge"}
          </Button>
          <Button onClick={() => controller.preview()}>Preview</Button>
        </>
      }
    >
      <div ref={steps} className={styles.steps} tabIndex={-1}>
        <RadioGroup
          className={styles.kinds}
          layout="horizontal"
          aria-label="Template"
          value={labels ? "labels" : "document"}
          onChange={(_, { value }) => controller.useLabels(value === "labels")}
        >
          <Radio value="document" label="This document" />
          <Radio value="labels" label="Sheet of labels" />
        </RadioGroup>
        <DataStep records={records} />
        {labels ? <LabelsStep labels={labels} columns={table?.columns} /> : <FieldsStep table={table} />}
        {records ? <RecordsStep {...records} /> : <Step number={3} title="Records" />}
        {table && template ? <ResultStep template={template} table={table} /> : <Step number={4} title="Result" />}
      </div>
    </TabLayout>
  );
}
