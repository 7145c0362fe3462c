import { InputError } from "../../../core/errors";
import type { Result } from "../../../features/writing/commands";
import { type Aspect, type Content, contentOf, differences, textOf } from "../../../features/writing/move/content";
import { readOoxml } from "../../../features/writing/move/ooxml-reading";
import { MARKER_PREFIX, type PackedText, refuseMove } from "../../../features/writing/move/packed-text";
import { whyNotBookmarks } from "../../bookmarks";
import { can, platform, whyNot } from "../../capabilities";
import { COMMENTS_A_SYNC } from "../../patch/comments";
import { writeTraced } from "../../patch/traced";
import { undoInstructions } from "../../undo";

/** The markers, found in the document around the copy. */
export type Landed = Record<"landingStart" | "copyStart" | "copyEnd" | "landingEnd" | "whole", Word.Range>;

/** What differs between moving paragraphs and moving a sentence. The methods only queue calls. */
export interface Move {
  packed: PackedText;
  body: Word.Body;
  /** With its text loaded when it was packed. */
  original: Word.Range;
  /** Writes `markers` where the copy is to go, and gives a range that holds them. */
  prepareLanding(markers: string): Word.Range | Word.Paragraph;
  /** Further calls that fail unless the copy is right. */
  check?(landed: Landed): void;
  removeMarkers(landed: Landed): void;
  removeOriginal(): void;
  /** Selects the result and asks for it. After the sync, the function says what is wrong with it. */
  finish(): () => string[];
  /** Removes the landing place with all that is in it. */
  takeBack(landing: Word.Range): void;
}

export function hitIn(scope: Word.Range | Word.Paragraph, marker: string): Word.Range {
  return scope.search(marker).getFirst();
}

export function ignoredAspects({ isTracked }: PackedText): Aspect[] {
  return isTracked ? ["tracked changes"] : [];
}

/**
 * Copies, checks the copy, then deletes the original. A batch stops at its first failure, so look-ups that fail unless
 * the copy is whole guard the deletion within one sync, which is one undo step. What Word has no look-up for is read
 * back before a second sync deletes. Resolves to a warning if the user has to look at the result.
 */
export async function transplant(context: Word.RequestContext, move: Move): Promise<Result | undefined> {
  const { packed, original } = move;
  await refuseWhatWordCannot(context, packed);
  let landed!: Landed;
  let latest!: Word.Range;
  let problems!: () => string[];
  const copying = [
    (): void => {
      landed = land(context, move);
      move.check?.(landed);
      latest = original.getRange("Whole").load("text");
    },
  ];
  const completing = [
    (): void => {
      move.removeMarkers(landed);
      packed.bookmarks.forEach((name, index) => {
        context.document.getBookmarkRange(packed.markers.bookmark + index).insertBookmark(name);
        context.document.deleteBookmark(packed.markers.bookmark + index);
      });
      move.removeOriginal();
    },
    // In the same batch, since on the web a later `expandTo` would be an undo step of its own.
    (): void => void (problems = move.finish()),
  ];

  const undoSteps = isGuardedInWord(packed) ? 1 : 2;
  if (undoSteps === 2) {
    let xml!: OfficeExtension.ClientResult<string>;
    const { error } = await writeTraced(context, [...copying, () => (xml = landed.whole.getOoxml())]);
    if (error !== undefined) return takeBack(context, move, failedCopy(error));
    if (latest.text !== original.text) return takeBack(context, move, "The text was edited while it was being moved.");
    const lost = differences(packed.content, copyIn(xml.value, packed), ["bookmarks", ...ignoredAspects(packed)]);
    if (lost.length > 0) return takeBack(context, move, `Word's copy did not keep the ${lost.join(", ")}.`);
  }
  const steps = undoSteps === 1 ? [...copying, ...completing] : completing;
  const { done, error } = await writeTraced(context, steps);
  if (error !== undefined && done === 0 && undoSteps === 1) return takeBack(context, move, failedCopy(error));

  const warn = (what: string): Result => ({
    intent: "warning",
    message: `${what} To go back: ${undoInstructions({ undoSteps })}`,
  });
  if (done === steps.length - 1)
    return warn(`The text was moved, but Word would not show the result (${error}). Check it.`);
  if (error !== undefined) {
    return warn(
      `Word stopped part-way (${error}). The text may be there twice, with words that start with ${MARKER_PREFIX}.`,
    );
  }
  if (latest.text !== original.text)
    return warn("The text was edited while it was being moved, and that edit did not go along.");
  const wrong = problems();
  return wrong.length > 0 ? warn(`The text was moved, but Word changed the ${wrong.join(", ")}.`) : undefined;
}

function failedCopy(error: string): string {
  return `Word did not make a whole copy (${error}).`;
}

async function refuseWhatWordCannot(context: Word.RequestContext, { bookmarks, counts }: PackedText): Promise<void> {
  if (bookmarks.length > 0 && !can("bookmarks")) refuseMove(`The text holds a bookmark. ${whyNot("bookmarks")}`);
  if (counts.comments > COMMENTS_A_SYNC) {
    refuseMove(
      `The text holds ${counts.comments} comments, and Word can hang when it undoes more than ${COMMENTS_A_SYNC}. Move less at a time.`,
    );
  }
  const refusal = await whyNotBookmarks(context, bookmarks);
  if (refusal) refuseMove(refusal);
}

function isGuardedInWord({ counts }: PackedText): boolean {
  const notes = counts.footnotes + counts.endnotes;
  // Several notes in one batch are reported to upset Undo on the Mac, which then is no way back.
  const areNotesGuarded = notes === 0 || (can("notes") && (notes === 1 || platform() !== "mac"));
  return counts.others === 0 && areNotesGuarded && (counts.comments === 0 || can("comments"));
}

function land(context: Word.RequestContext, { packed, prepareLanding }: Move): Landed {
  const { markers, counts } = packed;
  const landing = prepareLanding(markers.landingStart + markers.landingEnd);
  const [landingStart, landingEnd] = [hitIn(landing, markers.landingStart), hitIn(landing, markers.landingEnd)];
  landingStart.insertOoxml(packed.xml, "After");
  const whole = landingStart.expandTo(landingEnd);
  const [copyStart, copyEnd] = [hitIn(whole, markers.copyStart), hitIn(whole, markers.copyEnd)];
  const copy = copyStart.expandTo(copyEnd).load("isEmpty");
  if (counts.footnotes > 0 && can("notes")) copy.footnotes.getFirst().load("type");
  if (counts.endnotes > 0 && can("notes")) copy.endnotes.getFirst().load("type");
  if (counts.comments > 0 && can("comments")) copy.getComments().getFirst().load("id");
  if (counts.pictures > 0) copy.inlinePictures.getFirst().load("altTextDescription");
  packed.bookmarks.forEach((_, index) => context.document.getBookmarkRange(markers.bookmark + index).load("isEmpty"));
  return { landingStart, copyStart, copyEnd, landingEnd, whole };
}

function copyIn(xml: string, { markers }: PackedText): Content {
  const content = contentOf(readOoxml(xml));
  const text = textOf(content);
  const opening = text.includes(markers.textStart) ? markers.textStart : `${markers.copyStart}\n`;
  return content.slice(text.indexOf(opening) + opening.length, text.indexOf(markers.copyEnd));
}

/** The ranges of a failed batch are gone, so the landing place is looked for afresh. */
async function takeBack(context: Word.RequestContext, move: Move, why: string): Promise<never> {
  const { markers, bookmarks } = move.packed;
  try {
    const [start, end] = [markers.landingStart, markers.landingEnd].map((marker) =>
      move.body.search(marker).load("items/text"),
    );
    await context.sync();
    if (start!.items.length + end!.items.length > 0) {
      bookmarks.forEach((_, index) => context.document.deleteBookmark(markers.bookmark + index));
      move.takeBack(start!.getFirst().expandTo(end!.getFirst()));
      await context.sync();
    }
  } catch {
    throw new InputError(
      `${why} The original is where it was. Undo, or delete what lies between the words that start with ${MARKER_PREFIX}.`,
    );
  }
  return refuseMove(why);
}
