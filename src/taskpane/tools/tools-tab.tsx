import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import {
  Braces20Regular,
  DocumentMultiple20Regular,
  Form20Regular,
  Image20Regular,
  ShieldCheckmark20Regular,
  Table20Regular,
} from "@fluentui/react-icons";
import { useState, type ComponentType, type ReactElement } from "react";
import { CleanView } from "../clean";
import { TabLayout } from "../shell/frame/tab-layout";
import { FieldsView } from "./fields-view";
import { FiguresView } from "./figures-view";
import { FillView } from "./fill/fill-view";
import { SplitView } from "./split-view";
import { TablesView } from "./tables-view";
import type { ViewProps } from "./use-tool";

interface Tool {
  title: string;
  about: string;
  Icon: ComponentType;
  View: ComponentType<ViewProps>;
}

const TOOLS: Tool[] = [
  {
    title: "Clean copy",
    about: "See what the file tells a recipient, and send a copy without it",
    Icon: ShieldCheckmark20Regular,
    View: CleanView,
  },
  {
    title: "Fill",
    about: "Put values into bookmarks, content controls and properties",
    Icon: Form20Regular,
    View: FillView,
  },
  {
    title: "Fields",
    about: "Make fields from text and back, update them or freeze them",
    Icon: Braces20Regular,
    View: FieldsView,
  },
  {
    title: "Point figures",
    about: "Add a Figure 1-1.A, and one table that lists both kinds",
    Icon: Image20Regular,
    View: FiguresView,
  },
  { title: "Split", about: "One file for each section or heading", Icon: DocumentMultiple20Regular, View: SplitView },
  { title: "Tables out", about: "Save tables as CSV for Excel", Icon: Table20Regular, View: TablesView },
];

const useStyles = makeStyles({
  entry: {
    display: "flex",
    alignItems: "center",
    columnGap: "12px",
    padding: "10px 12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    color: "inherit",
    textAlign: "start",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    "> svg": { flexShrink: 0, color: tokens.colorBrandForeground1 },
  },
  title: { ...typographyStyles.body1Strong, display: "block" },
  about: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
});

export default function ToolsTab(): ReactElement {
  const styles = useStyles();
  const [{ open, last }, setState] = useState<{ open?: Tool; last?: Tool }>({});
  if (open) return <open.View title={open.title} onBack={() => setState({ last: open })} />;
  return (
    <TabLayout>
      {TOOLS.map((tool) => (
        <button
          key={tool.title}
          type="button"
          className={styles.entry}
          autoFocus={tool === last}
          onClick={() => setState({ open: tool })}
        >
          <tool.Icon />
          <span>
            <span className={styles.title}>{tool.title}</span> <span className={styles.about}>{tool.about}</span>
          </span>
        </button>
      ))}
    </TabLayout>
  );
}
