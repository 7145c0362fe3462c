import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { HelpLink } from "../help/help-link";
import { TabContext, useHelpTopic } from "../help/use-help";
import { usePane } from "../state/pane";
import { useStore } from "../state/store";
import { LoadBoundary } from "./load-boundary";
import { TabStrip } from "./tab-strip";
import { TABS } from "./tabs";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    flexShrink: 0,
    justifyContent: "space-between",
    alignItems: "center",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  help: { padding: "8px 12px 8px 4px" },
  // Word for Mac lays a menu button of its own over the pane's top right corner.
  helpOnMac: { marginRight: "32px" },
  panel: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, "&[hidden]": { display: "none" } },
});

export function PaneTabs(): ReactElement {
  const styles = useStyles();
  const { activeTab, tasks, notices, word } = usePane();
  const active = useStore(activeTab);
  const topic = useHelpTopic();
  const isOnMac = word && String(Office.context.platform) === "Mac";
  return (
    <div className={styles.bar}>
      <TabStrip
        label="DocumentFixer"
        tabs={TABS}
        chosen={active}
        onChoose={(id) => {
          if (tasks.get()) return;
          notices.dismissErrors();
          activeTab.set(id);
        }}
      />
      <HelpLink className={mergeClasses(styles.help, isOnMac && styles.helpOnMac)} topic={topic} />
    </div>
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
        <TabContext value={id}>
          <Content />
        </TabContext>
      </LoadBoundary>
    </div>
  ));
}
