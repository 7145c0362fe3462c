import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../state/pane";
import { useStore } from "../state/store";
import { LoadBoundary } from "./load-boundary";
import { TabStrip } from "./tab-strip";
import { TABS } from "./tabs";

const useStyles = makeStyles({
  tabs: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  panel: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, "&[hidden]": { display: "none" } },
});

export function PaneTabs(): ReactElement | null {
  const styles = useStyles();
  const { activeTab, tasks, notices } = usePane();
  const active = useStore(activeTab);
  if (TABS.length === 1) return null;
  return (
    <TabStrip
      className={styles.tabs}
      label="DocumentFixer"
      tabs={TABS}
      chosen={active}
      onChoose={(id) => {
        if (tasks.get()) return;
        notices.dismissErrors();
        activeTab.set(id);
      }}
    />
  );
}

export function TabPanels(): ReactElement[] {
  const styles = useStyles();
  const active = useStore(usePane().activeTab);
  const [visited, setVisited] = useState([active]);
  if (!visited.includes(active)) setVisited([...visited, active]);
  return TABS.filter(({ id }) => visited.includes(id)).map(({ id, label, Content }) => (
    <div key={id} className={styles.panel} role="tabpanel" aria-label={label} hidden={id !== active}>
      <LoadBoundary>
        <Content />
      </LoadBoundary>
    </div>
  ));
}
