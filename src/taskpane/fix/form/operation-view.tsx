import { Suspense, useMemo, type ReactElement } from "react";
import { OPERATIONS } from "../../../operations";
import { ViewHeading } from "../../shell/controls/headings";
import { Quiet } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { valuesOf } from "../form-state";
import { OperationNeeds } from "./capability-note";
import { WHILE_ON_IN_WORD } from "./extras";
import { OperationOptions } from "./operation-options";
import { RunButtons } from "./run-buttons";
import { ScopeSection } from "./scope-section";
import { useMistakes } from "./use-mistakes";

/** One operation on a screen of its own. Preview and Run do nothing else, whatever is switched on in the form. */
export default function OperationView({ id }: { id: string }): ReactElement {
  const { word } = usePane();
  const fix = useFix();
  const settings = useStore(fix.form);
  const operation = OPERATIONS.find((each) => each.id === id)!;
  const values = useMemo(() => valuesOf(operation, settings), [operation, settings]);
  const errorsOf = useMistakes();
  const Extra = word && WHILE_ON_IN_WORD[id];
  return (
    <TabLayout footer={<RunButtons only={id} />}>
      <ViewHeading backLabel="Back to the start" onBack={() => fix.show("start")}>
        {operation.label}
      </ViewHeading>
      <Quiet>{operation.description}</Quiet>
      <OperationNeeds operation={operation} values={values} />
      <OperationOptions operation={operation} values={values} errors={errorsOf(id)} />
      <Suspense>{Extra && <Extra operation={operation} values={values} isOpen />}</Suspense>
      <ScopeSection settings={settings} />
    </TabLayout>
  );
}
