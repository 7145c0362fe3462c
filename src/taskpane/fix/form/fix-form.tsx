import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { PresetBar } from "../../presets/preset-bar";
import { ViewHeading } from "../../shell/controls/headings";
import { SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { AlwaysIgnored } from "./always-ignored";
import { OperationCard } from "./operation-card";
import { PURPOSES } from "./purposes";
import { RunButtons } from "./run-buttons";
import { ScopeSection } from "./scope-section";
import { useMistakes } from "./use-mistakes";

const useStyles = makeStyles({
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
  const fix = useFix();
  const settings = useStore(fix.form);
  const errorsOf = useMistakes();

  return (
    <TabLayout footer={<RunButtons />}>
      <div className={styles.heading}>
        <ViewHeading backLabel="Back to the start" onBack={() => fix.show("start")}>
          All options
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
              errors={errorsOf(operation.id)}
            />
          ))}
        </section>
      ))}
      <ScopeSection settings={settings} />
      <AlwaysIgnored settings={settings} />
    </TabLayout>
  );
}
