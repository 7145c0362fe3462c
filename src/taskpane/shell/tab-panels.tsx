import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { LoadBoundary } from "./load-boundary";
import { usePane } from "./pane-context";
import { useStore } from "./store";
import { TABS } from "./tabs";

const useStyles = makeStyles({
  tabs: { padding: "0 2px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  panel: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, "&[hidden]": { display: "none" } },
});

export function TabStrip(): ReactElement | null {
  const styles = useStyles();
  const { activeTab, tasks } = usePane();
  const active = useStore(activeTab);
  if (TABS.length === 1) return null;
  return (
    <TabList
      className={styles.tabs}
      selectedValue={active}
      onTabSelect={(_, { value }) => tasks.get() || activeTab.set(String(value))}
    >
      {TABS.map(({ id, label }) => (
        <Tab key={id} value={id}>
          {label}
        </Tab>
      ))}
    </TabList>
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
