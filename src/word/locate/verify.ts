import { deletesParagraph } from "../../core/edits";
import { type Monitor, throwIfCancelled } from "../../core/progress";
import { LostTrack } from "../lost-track";
import { untracked } from "../untracked";
import { inBatches, type Sized } from "./batches";
import { BodyWatch } from "./body-watch";
import {
  changesIn,
  type Located,
  type LocatedJoin,
  type LocatedParagraph,
  type LocatedReview,
  type Skip,
} from "./located";
import { EDITED } from "./stories";

const BYTES_A_LOAD = 400;
const KEEPS_CHANGING =
  "The document keeps changing, so nothing was written. Try again when nobody types, or fix a copy.";

interface Check extends Sized {
  changes: readonly number[];
  isInBody: boolean;
  /** Adds the check to the batch. What it returns tells, once Word has answered, whether all is as it was. */
  load(): () => boolean;
}

/**
 * The last check before writing: leaves out the paragraphs that the user has edited since they were found. Those of the
 * body need not be asked one by one as long as `watch` has seen no edit.
 */
export async function verify(
  context: Word.RequestContext,
  { paragraphs, joins, review }: Located,
  skip: Skip,
  { watch, monitor }: { watch: BodyWatch | undefined; monitor: Monitor },
): Promise<void> {
  const checks = [...joins.map(joinCheck), ...paragraphs.map(paragraphCheck), ...review.flatMap(reviewChecks)];
  if (watch && !watch.hasSeenEdits) {
    const outsideBody = checks.filter(({ isInBody }) => !isInBody);
    await runChecks(context, outsideBody, skip, monitor, watch);
    if (!watch.hasSeenEdits) return;
  }
  // Between two batches, the user could edit a paragraph that has passed.
  const between = inBatches(checks).length > 1 ? new BodyWatch(context) : undefined;
  await runChecks(context, checks, skip, monitor, between).finally(() => between?.stop());
  if (between?.hasSeenEdits) throw new LostTrack(KEEPS_CHANGING);
}

/** The watch makes its comparison in the last batch. */
async function runChecks(
  context: Word.RequestContext,
  checks: readonly Check[],
  skip: Skip,
  monitor: Monitor,
  watch: BodyWatch | undefined,
): Promise<void> {
  const batches = inBatches(checks);
  const send = async (batch: readonly Check[]): Promise<void> => {
    const compare = batch === batches.at(-1) ? watch?.compare() : undefined;
    const results = batch.map(({ changes, load }) => ({ changes, isUnchanged: load() }));
    await context.sync();
    compare?.();
    for (const { changes, isUnchanged } of results) if (!isUnchanged()) skip(changes, EDITED);
  };
  for (const [done, batch] of batches.entries()) {
    throwIfCancelled(monitor);
    monitor.onProgress?.({ step: "Checking the places", done, total: batches.length });
    await send(batch);
  }
}

function paragraphCheck({ patch, live: { paragraph, proxy, wordText }, spans }: LocatedParagraph): Check {
  const ranges = [...new Set(spans.flatMap((span) => span.ranges))];
  const texts = ranges.map(({ text }) => text);
  const isDeleted = deletesParagraph(patch.edits);
  return {
    changes: changesIn(patch),
    isInBody: paragraph.story === 0,
    bytes: BYTES_A_LOAD * (1 + ranges.length + (isDeleted ? 1 : 0)),
    load() {
      for (const each of [proxy, ...ranges]) each.load("text");
      // A paragraph with only a picture in it may read as empty.
      const pictures = isDeleted ? untracked(proxy.inlinePictures).load("items/altTextDescription") : undefined;
      return () =>
        proxy.text === wordText && ranges.every(({ text }, index) => text === texts[index]) && !pictures?.items.length;
    },
  };
}

function reviewChecks({ changes, lines }: LocatedReview): Check[] {
  return lines.map(({ paragraph, proxy, wordText }) => ({
    changes,
    isInBody: paragraph.story === 0,
    bytes: BYTES_A_LOAD,
    load() {
      proxy.load("text");
      return () => proxy.text === wordText;
    },
  }));
}

/** A new paragraph between two lines changes neither of them, so each is asked what follows it. */
function joinCheck({ changes, lines }: LocatedJoin): Check {
  return {
    changes,
    isInBody: lines[0]!.paragraph.story === 0,
    bytes: 2 * BYTES_A_LOAD * lines.length,
    load() {
      const following = lines.slice(0, -1).map(({ proxy }) => untracked(proxy.getNext()).load("text"));
      return () => following.every(({ text }, index) => text === lines[index + 1]!.wordText);
    },
  };
}
