import { styleText } from "node:util";
import type { Paint } from "../../core/report/report";

// Spaces and other signs are hard to see in a colour alone, so they are set on it.
const STYLES: Record<Parameters<Paint>[0], Parameters<typeof styleText>[0]> = {
  found: ["yellow", "inverse"],
  old: ["red", "inverse"],
  new: ["green", "inverse"],
  ready: ["green", "bold"],
  notReady: ["red", "bold"],
};

/** The caller has asked whether there is a terminal: a worker thread cannot. */
export const inColour: Paint = (role, text) => styleText(STYLES[role], text, { validateStream: false });
