import type { ReactElement } from "react";
import { Note } from "../../shell/controls/note";
import { SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";

/** How to get the drafts where Word cannot download, as on a Mac. Elsewhere it shows nothing. */
export function DraftsElsewhere(): ReactElement | null {
  if (usePane().canDownload) return null;
  const address = location.origin + location.pathname;
  const canOpen = Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1");
  return (
    <Note>
      Word on this device cannot download drafts. To get them, save the letter and open{" "}
      {canOpen ? (
        <SmallLink inline title={address} onClick={() => Office.context.ui.openBrowserWindow(address)}>
          DocumentFixer in your browser
        </SmallLink>
      ) : (
        `${address} in a browser`
      )}
      . Drop the letter there, and merge it to e-mail with the same data.
    </Note>
  );
}
