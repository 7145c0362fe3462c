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
import { ChoiceButton } from "../shell/controls/choice-button";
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

export default function ToolsTab(): ReactElement {
  const [{ open, last }, setState] = useState<{ open?: Tool; last?: Tool }>({});
  if (open) return <open.View title={open.title} onBack={() => setState({ last: open })} />;
  return (
    <TabLayout>
      {TOOLS.map((tool) => (
        <ChoiceButton
          key={tool.title}
          title={tool.title}
          about={tool.about}
          Icon={tool.Icon}
          autoFocus={tool === last}
          onClick={() => setState({ open: tool })}
        />
      ))}
    </TabLayout>
  );
}
