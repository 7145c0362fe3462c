import { Cancelled, messageOf } from "../core/errors";
import { RIBBON_ACTIONS, type RibbonAction } from "./actions";
import type { Notice, RibbonApp } from "./app";
import { PaneWindow } from "./pane-window";

/** After this long the user needs to see the progress bar, and its Cancel button. */
const SLOW_MILLISECONDS = 1500;

const BUSY: Notice = { intent: "warning", message: "Another run is under way. Try again when it has finished." };
const NOT_OPENED: Notice = { intent: "warning", message: "This Word opens the pane only from its ribbon button." };

/** Connects the ribbon's buttons and the shortcuts. Call it once, as soon as Office is ready. */
export function registerRibbonActions(app: RibbonApp, actions: readonly RibbonAction[] = RIBBON_ACTIONS): void {
  // A Word without the shared runtime shows no buttons, and may lack this too.
  if (typeof Office === "undefined" || !Office.actions?.associate) return;
  const pane = new PaneWindow();
  let isPerforming = false;

  async function performAlone(perform: NonNullable<RibbonAction["perform"]>): Promise<Notice | undefined> {
    if (isPerforming || app.isBusy()) return BUSY;
    isPerforming = true;
    const timer = setTimeout(() => void pane.open(), SLOW_MILLISECONDS);
    try {
      return await perform(app);
    } catch (error) {
      return { intent: error instanceof Cancelled ? "warning" : "error", message: messageOf(error) };
    } finally {
      clearTimeout(timer);
      isPerforming = false;
    }
  }

  async function handle({ label, perform }: RibbonAction): Promise<void> {
    if (!perform) return pane.bringToAttention({ ...NOT_OPENED, title: label });
    const notice = await performAlone(perform);
    if (!notice) return;
    app.showNotice({ ...notice, title: label });
    await pane.bringToAttention({ ...notice, title: label });
  }

  for (const action of actions) {
    // A shortcut passes no event.
    Office.actions.associate(action.id, (event?: Partial<Office.AddinCommands.Event>) =>
      handle(action).finally(() => event?.completed?.()),
    );
  }
}
