import { clearsFont, type Edit, type Patch, type ReviewEdit } from "../../core/edits";
import type { Monitor } from "../../core/progress";
import type { Located } from "../locate/located";
import { FONT_STAYS, fontStays } from "./clear-font";
import { Comments, COMMENTS_A_SYNC } from "./comments";
import { Marker } from "./marker";
import { paragraphWrites, type Write, type WriteTools } from "./paragraph-writes";
import { editsOf } from "./refusals";
import type { Styles } from "./styles";
import { Tooltips } from "./tooltips";
import { writeTracked } from "./tracking";

/** How far the writing came. A change may be in several of the sets. */
export interface Written {
  made: Set<number>;
  /** The write at which Word stopped, or one that did not take. */
  doubtful: Set<number>;
  unmade: Set<number>;
  syncs: number;
  error?: string;
  unanswered?: boolean;
  notes: string[];
}

export interface WriteOptions extends Pick<WriteTools, "styles" | "indentsOf" | "formatting"> {
  mode: Word.Document["changeTrackingMode"] | undefined;
  onProgress?: Monitor["onProgress"];
}

const UNTRACKED: [label: string, test: (edit: Edit | ReviewEdit) => boolean][] = [
  ["highlighting", (edit) => edit.kind === "format" && edit.format.highlight !== undefined],
  ["comments", ({ kind }) => kind === "comment" || kind === "deleteComment"],
  ["bookmarks", ({ kind }) => kind === "bookmark" || kind === "removeBookmark"],
  ["new styles", ({ kind }) => kind === "createStyle"],
];

/** For `record`: Word stopped before the first of the writes. */
const NOT_SENT = -1;
const MOST_TRACES = 250;
const MANUAL_BREAK_NOTE = "Word does not let add-ins set “Page break before”, so a manual page break was inserted.";

/** One sync for everything, and further ones only for comments past the first three and for repairs. */
export async function writePatch(
  context: Word.RequestContext,
  patch: Patch,
  located: Located,
  { styles, indentsOf, formatting, mode, onProgress }: WriteOptions,
): Promise<Written> {
  const isTracked = patch.track || (mode ?? "Off") !== "Off";
  const [tooltips, comments] = [new Tooltips(context.document, styles), new Comments()];
  const marker = new Marker(patch.paragraphs, styles, tooltips, comments);
  const notes = notesOn([...editsOf(patch), ...(patch.review ?? [])], isTracked);
  const cleared = located.paragraphs.filter(({ patch: { edits } }) => clearsFont(edits));
  if (cleared.some(({ live }) => fontStays(live.paragraph, formatting))) notes.push(FONT_STAYS);
  const written: Written = { made: new Set(), doubtful: new Set(), unmade: new Set(), syncs: 0, notes };
  const send = async (writes: readonly Write[], track = false): Promise<void> => {
    if (writes.length === 0) return;
    if (written.error !== undefined) return record(written, writes, NOT_SENT);
    const calls = writes.map(({ write }) => write);
    const { done, error, unanswered } = await writeTracked(context, calls, { track, mode });
    record(written, writes, done);
    // A lone comment that failed has left nothing to undo.
    if (written.syncs === 0 || done !== 0) written.syncs++;
    Object.assign(written, { error, unanswered });
  };

  const finish = (): void => {
    styles.restoreSelection();
    for (const { range } of comments.waiting) range.load("text");
  };
  onProgress?.({ step: "Applying the changes", done: 0, total: 1 });
  const writes = [
    ...documentWrites(context, patch, styles),
    ...located.review.filter(({ isFirst }) => isFirst),
    ...paragraphWrites(located, { styles, marker, indentsOf, formatting, isTracked }),
    ...located.review.filter(({ isFirst }) => !isFirst),
  ];
  await send([...inGroups(writes), { changes: [], write: finish }], patch.track);
  if (written.error === undefined) {
    for (const change of marker.misformatted()) written.doubtful.add(change);
    const repairs = tooltips.repairs().map((write) => ({ changes: [], write }));
    await send(inGroups(repairs), patch.track);
  }

  const commentWrites = waitingCommentWrites(comments, patch, written);
  for (let done = 0; done < commentWrites.length; done += COMMENTS_A_SYNC) {
    onProgress?.({ step: "Adding comments", done, total: commentWrites.length });
    await send(commentWrites.slice(done, done + COMMENTS_A_SYNC));
  }
  return written;
}

function documentWrites(context: Word.RequestContext, patch: Patch, styles: Styles): Write[] {
  return patch.document.map((edit) => ({
    changes: [edit.change],
    write: () =>
      edit.kind === "createStyle"
        ? styles.createIfMissing(edit.name, edit.format)
        : context.document.deleteBookmark(edit.name),
  }));
}

/**
 * A trace is an action, so a long batch has one for each group of writes. If Word stops, all of that group's changes
 * are reported as uncertain.
 */
function inGroups(writes: readonly Write[]): Write[] {
  const size = Math.ceil(writes.length / MOST_TRACES);
  const groups: Write[] = [];
  for (let start = 0; start < writes.length; start += size) {
    const members = writes.slice(start, start + size);
    groups.push({
      changes: members.flatMap(({ changes }) => changes),
      write: () => members.forEach(({ write }) => write()),
    });
  }
  return groups;
}

/** For the comments that did not fit into the first sync. One whose range has lost its text is reported instead. */
function waitingCommentWrites({ waiting }: Comments, patch: Patch, written: Written): Write[] {
  // A change that is only a comment has not begun while the comment waits.
  const begun = changesBesidesComments(patch);
  for (const { change } of waiting) if (!begun.has(change)) written.made.delete(change);
  return waiting.flatMap(({ change, text, range, isOnTarget }) => {
    const write = { changes: [change], write: () => void range.insertComment(text) };
    if (written.error !== undefined || isOnTarget()) return write;
    written.unmade.add(change);
    written.notes.push(`This comment was not added, because Word lost its place: ${text}`);
    return [];
  });
}

function changesBesidesComments(patch: Patch): Set<number> {
  return new Set([
    ...patch.paragraphs.flatMap(({ replacements }) => replacements.flatMap(({ changes }) => changes)),
    ...editsOf(patch).flatMap(({ kind, change }) => (kind === "comment" ? [] : change)),
  ]);
}

function record(written: Written, writes: readonly Write[], done: number | undefined): void {
  for (const [index, { changes }] of writes.entries()) {
    const state = done === undefined || index === done ? "doubtful" : index < done ? "made" : "unmade";
    for (const change of changes) written[state].add(change);
  }
}

function notesOn(edits: readonly (Edit | ReviewEdit)[], isTracked: boolean): string[] {
  const breaksPage = edits.some(({ kind }) => kind === "pageBreakBefore");
  return [...(breaksPage ? [MANUAL_BREAK_NOTE] : []), ...(isTracked ? trackingNotes(edits) : [])];
}

function trackingNotes(edits: readonly (Edit | ReviewEdit)[]): string[] {
  const untracked = UNTRACKED.filter(([, test]) => edits.some(test)).map(([label]) => label);
  const hasLinks = edits.some(({ kind }) => kind === "link" || kind === "unlink");
  return [
    ...(untracked.length > 0 ? [`Word does not track ${untracked.join(", ")}: rejecting all leaves them.`] : []),
    ...(hasLinks ? ["Word may not track tooltips, or may show them as retyped text."] : []),
  ];
}
