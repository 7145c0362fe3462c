import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useDeferredValue, useMemo, type ReactElement } from "react";
import { validateSettings } from "../../../core/planner/planner";
import { OPERATIONS } from "../../../operations";
import { PresetBar } from "../../presets/preset-bar";
import { ViewHeading } from "../../shell/controls/headings";
import { SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { LastRunLink } from "../last-run-link";
import { OperationCard } from "./operation-card";
import { PURPOSES } from "./purposes";
import { ScopeSection } from "./scope-section";

const useStyles = makeStyles({
  lastRun: { marginLeft: "auto", textAlign: "end" },
  heading: {
    display: "flex",
    justifyContent: "space-between",
    margin: "-2px 0 -4px",
    "> button": { alignSelf: "center" },
  },
  purpose: { marginBottom: "-12px" },
  title: {
    ...typographyStyles.body1Strong,
    margin: "0 -12px",
    padding: "4px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

export default function FixForm(): ReactElement {
  const styles = useStyles();
  const { files } = usePane();
  const fix = useFix();
  const settings = useStore(fix.form);
  const refusals = useStore(fix.form.refusals);
  const fileCount = useStore(files).files.length;
  const selectionOnly = useStore(fix.form.selectionOnly);

  // A field that is still empty is not scolded until the user tries to run.
  const settled = useDeferredValue(settings);
  const mistakes = useMemo(
    () =>
      validateSettings(OPERATIONS, settled).filter(
        ({ field }) => field?.operation && settled.operations[field.operation]?.options?.[field.option],
      ),
    [settled],
  );

  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => fix.preview()}>
            {fileCount > 1 ? "Preview this one" : "Preview"}
          </Button>
          <Button title="Makes the changes without a preview" onClick={() => fix.run()}>
            {fileCount > 1 ? `Run on ${fileCount} files` : selectionOnly ? "Run on selection" : "Run"}
          </Button>
          <LastRunLink className={styles.lastRun} />
        </>
      }
    >
      <div className={styles.heading}>
        <ViewHeading backLabel="Back to the start" onBack={() => fix.show("start")}>
          Options
        </ViewHeading>
        <SmallLink onClick={() => fix.check()}>Check my document</SmallLink>
      </div>
      <PresetBar />
      {PURPOSES.map(({ title, operations }) => (
        <section key={title} className={styles.purpose} aria-label={title}>
          <h3 className={styles.title}>{title}</h3>
          {operations.map((operation) => (
            <OperationCard
              key={operation.id}
              operation={operation}
              settings={settings}
              errors={[...refusals, ...mistakes].filter(({ field }) => field?.operation === operation.id)}
            />
          ))}
        </section>
      ))}
      <ScopeSection settings={settings} />
    </TabLayout>
  );
}
