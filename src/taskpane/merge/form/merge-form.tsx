import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { useStore } from "../../shell/store";
import { TabLayout } from "../../shell/tab-layout";
import { useMerge } from "../merge-controller";
import { DataStep } from "./data-step";
import { FieldsStep } from "./fields-step";
import { Step } from "./parts";
import { RecordsStep } from "./records-step";
import { ResultStep } from "./result-step";

export function MergeForm(): ReactElement {
  const controller = useMerge();
  const { template } = useStore(controller.template);
  const table = useStore(controller.data)?.table;
  const refusal = useStore(controller.refusal);
  const steps = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!refusal) return;
    const timer = setTimeout(() => {
      const first = steps.current?.querySelector<HTMLElement>("[aria-invalid=true], [role=alert]");
      first?.scrollIntoView({ block: "center" });
      if (document.hasFocus()) first?.focus();
    });
    return () => clearTimeout(timer);
  }, [refusal]);

  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => controller.merge()}>
            Merge
          </Button>
          <Button onClick={() => controller.preview()}>Preview</Button>
        </>
      }
    >
      <div ref={steps} style={{ display: "flex", flexDirection: "column", rowGap: 12 }}>
        <DataStep />
        <FieldsStep />
        {table ? <RecordsStep table={table} /> : <Step number={3} title="Records" />}
        {table && template ? <ResultStep template={template} table={table} /> : <Step number={4} title="Result" />}
      </div>
    </TabLayout>
  );
}
