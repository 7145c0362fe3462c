import { Link } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { usePane } from "../state/pane";
import { manualAddress } from "./addresses";
import { HELP_PAGES, type HelpTopic } from "./topics";

/** Opens beside the pane and never in its place, since the pane may hold work that is not saved. */
export function HelpLink({ topic, className }: { topic: HelpTopic; className?: string }): ReactElement {
  const { word } = usePane();
  const address = new URL(manualAddress(HELP_PAGES[topic]), location.href).href;
  // Desktop Word may open a plain link in a bare window of its own. Word on the web lacks this call, and opens a tab.
  const openInBrowser = (event: MouseEvent): void => {
    if (!word || !Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1")) return;
    event.preventDefault();
    Office.context.ui.openBrowserWindow(address);
  };
  return (
    <Link className={className} href={address} target="_blank" rel="noopener" onClick={openInBrowser}>
      Help
    </Link>
  );
}
