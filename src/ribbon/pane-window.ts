import { truncated } from "../core/helpers/strings";
import type { Notice } from "./app";

export const NOTICE_PAGE = "notice.html";
const WAIT_FOR_PANE_MILLISECONDS = 1000;
const WAIT_FOR_DIALOG_MILLISECONDS = 5000;
const LONGEST_MESSAGE = 600;

/** office.js passes this in a shared runtime, though its types leave it out. */
type StartState = { addin?: { visibilityMode?: string } | null };

/** Word's promises and callbacks sometimes never settle, and an action must end regardless. */
function waitAtMost(milliseconds: number, start: (done: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    try {
      start(done);
    } catch {
      done();
    }
  });
}

/**
 * Gets a message in front of the user. Word may ignore `showAsTaskpane` for an add-in from the store, without an
 * error, so the pane counts as open only on evidence. Without any, a small dialog carries the message.
 */
export class PaneWindow {
  private isOpen = false;
  private onOpened?: () => void;
  private dialog?: Office.Dialog;

  constructor() {
    // A pane that is being used is open, whatever Word has said.
    for (const type of ["pointermove", "keydown"]) globalThis.addEventListener?.(type, () => (this.isOpen = true));
    void waitAtMost(WAIT_FOR_PANE_MILLISECONDS, (done) => {
      void Office.onReady((start) => (this.isOpen ||= (start as StartState).addin?.visibilityMode === "Taskpane"));
      Office.addin
        .onVisibilityModeChanged(({ visibilityMode }) => {
          this.isOpen = visibilityMode === "Taskpane";
          if (this.isOpen) this.onOpened?.();
        })
        .then(done, done);
    });
  }

  /** Whether the pane is known to be open afterwards. */
  async open(): Promise<boolean> {
    await waitAtMost(WAIT_FOR_PANE_MILLISECONDS, (done) => {
      this.onOpened = done;
      Office.addin.showAsTaskpane().catch(done);
      if (this.isOpen) done();
    });
    return this.isOpen;
  }

  /** Opens the pane or, failing that, shows the notice in a dialog. */
  async bringToAttention(notice: Omit<Notice, "action"> & { title: string }): Promise<void> {
    this.closeDialog();
    if (await this.open()) return;
    const address = new URL(NOTICE_PAGE, location.href);
    // In the fragment, which is not sent to the server: a message can quote the document.
    const message = truncated(notice.message, LONGEST_MESSAGE);
    address.hash = new URLSearchParams({ ...notice, message }).toString();
    await waitAtMost(WAIT_FOR_DIALOG_MILLISECONDS, (done) => {
      Office.context.ui.displayDialogAsync(address.href, { width: 28, height: 24, displayInIframe: true }, (result) => {
        this.dialog = result.value;
        done();
      });
    });
  }

  /** Word allows one dialog at a time. */
  private closeDialog(): void {
    try {
      this.dialog?.close();
    } catch {
      // The user has closed it already.
    }
    this.dialog = undefined;
  }
}
