import { Button, Link, makeStyles } from "@fluentui/react-components";
import { useDeferredValue, useEffect, useMemo, useRef, type ReactElement } from "react";
import { validateSettings } from "../../../core/planner";
import { OPERATIONS } from "../../../operations";
import { PresetBar } from "../../presets/preset-bar";
import { usePane } from "../../shell/pane-context";
import { Quiet } from "../../shell/small-text";
import { useStore } from "../../shell/store";
import { TabLayout } from "../../shell/tab-layout";
import { OperationCard } from "./operation-card";
import { ScopeSection } from "./scope-section";

const useStyles = makeStyles({
  lastRun: { marginLeft: "auto", textAlign: "end" },
  operations: { display: "flex", flexDirection: "column", margin: "-4px 0 -12px", outlineStyle: "none" },
});

export function FixForm(): ReactElement {
  const styles = useStyles();
  const { fix, files } = usePane();
  const settings = useStore(fix.form);
  const refusals = useStore(fix.form.refusals);
  const fileCount = useStore(files).files.length;
  const selectionOnly = useStore(fix.form.selectionOnly);
  const lastChange = useStore(fix.lastChange);
  const list = useRef<HTMLDivElement>(null);

  // A field that is still empty is not scolded until the user tries to run.
  const settled = useDeferredValue(settings);
  const mistakes = useMemo(
    () =>
      validateSettings(OPERATIONS, settled).filter(
        ({ field }) => field?.operation && settled.operations[field.operation]?.options?.[field.option],
      ),
    [settled],
  );

  // The button that led back here has gone, and the focus with it.
  useEffect(() => {
    const timer = setTimeout(() => {
      if (document.hasFocus() && document.activeElement === document.body) list.current?.focus({ preventScroll: true });
    });
    return () => clearTimeout(timer);
  }, []);

  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => fix.run()}>
            {fileCount > 1 ? `Run on ${fileCount} files` : selectionOnly ? "Run on selection" : "Run"}
          </Button>
          <Button onClick={() => fix.preview()}>{fileCount > 1 ? "Preview this one" : "Preview"}</Button>
          {lastChange && (
            <Link className={styles.lastRun} onClick={() => fix.view.set({ name: "summary", applied: lastChange })}>
              Last run
            </Link>
          )}
        </>
      }
    >
      <Quiet>Choose a preset, or switch on what you need.</Quiet>
      <PresetBar />
      <div ref={list} className={styles.operations} role="group" aria-label="Operations" tabIndex={-1}>
        {OPERATIONS.map((operation) => (
          <OperationCard
            key={operation.id}
            operation={operation}
            settings={settings}
            errors={[...refusals, ...mistakes].filter(({ field }) => field?.operation === operation.id)}
          />
        ))}
      </div>
      <ScopeSection settings={settings} />
    </TabLayout>
  );
}
