import { createContext, useContext, useEffect } from "react";
import type { FixView } from "../../fix/fix-view";
import { usePane } from "../state/pane";
import { Store, useStore } from "../state/store";
import { HELP_PAGES, type HelpTopic } from "./topics";

/** The id of the tab that a view is in. A tab keeps its views while another is in front. */
export const TabContext = createContext("");

const TAB_TOPICS: Record<string, HelpTopic> = { merge: "merge", tools: "tools", write: "write" };
const viewTopics = new Store<readonly { tab: string; topic: HelpTopic }[]>([]);

/** For a view with a page of its own: while it shows, Help opens that and not its tab's. */
export function useHelp(topic: HelpTopic): void {
  const tab = useContext(TabContext);
  useEffect(() => {
    const entry = { tab, topic };
    viewTopics.set([...viewTopics.get(), entry]);
    return () => viewTopics.set(viewTopics.get().filter((each) => each !== entry));
  }, [tab, topic]);
}

function topicOfFix(view: FixView): HelpTopic {
  if (view.name === "operation") return view.id in HELP_PAGES ? (view.id as HelpTopic) : "options";
  return view.name === "form" ? "options" : view.name === "presets" ? "presets" : "check";
}

/** The topic of the screen in front. */
export function useHelpTopic(): HelpTopic {
  const { activeTab, fixView } = usePane();
  const active = useStore(activeTab);
  const fixTopic = topicOfFix(useStore(fixView));
  return useStore(viewTopics).findLast(({ tab }) => tab === active)?.topic ?? TAB_TOPICS[active] ?? fixTopic;
}
