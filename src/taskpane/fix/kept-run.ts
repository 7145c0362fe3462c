import { fromBase64, toBase64 } from "../../core/helpers/bytes";
import { openCopy } from "../shell/state/job-results";
import type { Pane } from "../shell/state/pane";
import { keepForSession, keptInSession } from "../storage/session";

// A reload of the pane in Word takes the last run's summary with it. This much is kept, so that there is a way back.

export interface KeptRun {
  /** "37 changes made". */
  headline: string;
  howToUndo: string;
  /** The document before the run, in base64. */
  original?: string;
}

/** Browsers give a session about five million characters. */
const LARGEST_KEPT_BYTES = 2_500_000;

const keyOf = (pane: Pane): string => `run ${pane.documentKey()}`;

export function keepRun(pane: Pane, run: KeptRun, original: Uint8Array): void {
  const fits = original.length <= LARGEST_KEPT_BYTES;
  if (!fits || !keepForSession(keyOf(pane), { ...run, original: toBase64(original) })) keepForSession(keyOf(pane), run);
}

export function forgetRun(pane: Pane): void {
  keepForSession(keyOf(pane), undefined);
}

export function keptRun(pane: Pane): KeptRun | undefined {
  return pane.word && keptInSession<KeptRun>(keyOf(pane));
}

export function showKeptRun(pane: Pane, { headline, howToUndo, original }: KeptRun): void {
  const text = `${headline} before the pane was reloaded. To undo that, if you have changed nothing since: ${howToUndo}`;
  if (!original) return pane.notices.show("warning", `${text} The original was too large to keep.`);
  const run = (): void => void pane.notices.catching(() => openCopy(pane, fromBase64(original), " (original)"));
  pane.notices.show("info", text, { label: "Open the original as a copy", run });
}
