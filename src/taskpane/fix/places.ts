import type { Place, Snapshot } from "../../core/snapshot";
import type { Pane } from "../shell/state/pane";
import { placeInVersions, type Applied, type Prepared } from "./runs";

/** Of several quick clicks in a list, only the last matters. */
let placeWanted: Place | undefined;

/** Selects a place of the document as it is now, in Word or in the view of a browser tab. */
export async function goTo(pane: Pane, snapshot: Snapshot, place: Place): Promise<void> {
  const { word, files } = pane;
  if (word) await selectInWord(pane, place, () => word.select(snapshot, place));
  else files.pointedAt.set(new Map([[files.get().current!.bytes, { ...place }]]));
}

/** `place` is in the planned text; with an outcome, it is followed to where it is now. */
export async function goToPlanned(pane: Pane, run: Prepared & Partial<Applied>, place: Place): Promise<void> {
  const { word, files } = pane;
  const { plan, outcome } = run;
  if (!word) files.pointedAt.set(placeInVersions(run, place));
  else if (outcome) await selectInWord(pane, place, () => word.selectAfter(plan, outcome, place));
  else await goTo(pane, plan.snapshot, place);
}

function selectInWord({ tasks, notices }: Pane, place: Place, select: () => Promise<boolean>): Promise<void> {
  placeWanted = place;
  return tasks.waitAndRun(async () => {
    if (placeWanted !== place || (await select())) return;
    notices.show("info", "Word cannot go to that place. The text may have changed since it was read.");
  });
}
