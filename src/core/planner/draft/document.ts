import { forgetFacts } from "../../document/facts";
import { firstIndexWhere } from "../../document/paragraph";
import { PARAGRAPH_MARK } from "../../edits";
import type { Bookmark, Paragraph, Place, Snapshot } from "../../snapshot";
import { Draft, type DraftEdit, type NoteDependency } from "./draft";
import { groupHalves, type Half, isWhole, paragraphOf } from "./halves";

/**
 * The document while a plan is made. Edits are kept in one draft for each original paragraph, whose id never changes.
 * Operations see `snapshot`, in which paragraphs are joined and split as planned so far, and numbered anew.
 */
export class DraftDocument {
  /** Changed in place, so that an operation may hold on to it and to its lists. */
  readonly snapshot: Snapshot;
  readonly drafts = new Map<number, Draft>();
  /** By the id of the draft whose mark it removes, the change that joins it to the next. */
  readonly joins = new Map<number, number>();
  /** Each draft as it stands, or the original paragraph. */
  private readonly texts: Paragraph[];
  /** The lines of each of the snapshot's paragraphs. Empty while each paragraph is one whole draft. */
  private groups: Half[][] = [];
  /** By a draft's id, the first of the snapshot's paragraphs that has some of it. */
  private firstIds: number[] = [];
  /** The drafts that were edited since the last `refresh`. */
  private readonly edited: number[] = [];
  private hasNewParagraphs: boolean;

  constructor(readonly original: Snapshot) {
    this.texts = [...original.paragraphs];
    const { paragraphs, stories, bookmarks } = original;
    this.snapshot = {
      ...original,
      original,
      paragraphs: [...paragraphs],
      stories: [...stories],
      bookmarks: [...bookmarks],
    };
    this.hasNewParagraphs = paragraphs.some(({ markDeleted, text }) => markDeleted && text !== "");
    this.refresh();
  }

  /** No paragraph is joined or split, so the snapshot's ids and offsets are the drafts' own. */
  get isOneToOne(): boolean {
    return this.groups.length === 0;
  }

  draftOf(id: number): Draft {
    const draft = this.drafts.get(id) ?? new Draft(this.original.paragraphs[id]!);
    this.drafts.set(id, draft);
    return draft;
  }

  /** Makes one pass's edits to a draft. Call `refresh` after the last. */
  apply(id: number, edits: DraftEdit[], depends: NoteDependency): void {
    const draft = this.draftOf(id);
    draft.apply(edits, depends);
    this.texts[id] = draft.current;
    this.edited.push(id);
    if (this.isOneToOne) this.snapshot.paragraphs[id] = draft.current;
    for (const edit of edits) {
      if (edit.kind === "joinNext") this.joins.set(id, edit.change);
      this.hasNewParagraphs ||=
        edit.kind === "joinNext" || (edit.kind === "replace" && edit.text.includes(PARAGRAPH_MARK));
    }
  }

  refresh(): void {
    forgetFacts(this.snapshot);
    const edited = new Set(this.edited.splice(0).map((id) => this.firstIds[id]!));
    if (!this.hasNewParagraphs) return;
    if (this.isOneToOne || ![...edited].every((id) => this.refreshInPlace(id))) this.regroup();
    this.renumber();
  }

  /** Most passes of a long list move no paragraph mark, and need not pay for the whole document. False if one may have. */
  private refreshInPlace(id: number): boolean {
    const before = this.groups[id]!;
    const isSplitOrDeleted = before.some((line) => !isWhole(line) || line.draft.markDeleted);
    if (isSplitOrDeleted || this.joins.has(before.at(-1)!.draft.id)) return false;
    const drafts = before.map(({ draft }) => this.texts[draft.id]!);
    const [lines, another] = groupHalves(drafts, (each) => this.joins.has(each));
    if (another) return false;
    this.groups[id] = lines!;
    this.snapshot.paragraphs[id] = paragraphOf(lines!, id);
    return true;
  }

  private regroup(): void {
    const before = this.groups;
    this.groups = groupHalves(this.texts, (id) => this.joins.has(id));
    const { paragraphs } = this.snapshot;
    for (const [id, lines] of this.groups.entries()) {
      if (!areSame(lines, before[id])) paragraphs[id] = paragraphOf(lines, id);
    }
    paragraphs.length = this.groups.length;
    this.firstIds = [];
    for (const [id, lines] of this.groups.entries()) for (const { draft } of lines) this.firstIds[draft.id] ??= id;
  }

  /** The lines of one of the snapshot's paragraphs. */
  halvesOf(id: number): Half[] {
    return this.groups[id] ?? [{ draft: this.texts[id]!, start: 0, end: this.texts[id]!.text.length, offset: 0 }];
  }

  /** A place in the snapshot, as a place in each draft that has some of it. */
  inDrafts(place: Place): Place[] {
    const lines = this.groups[place.paragraph];
    if (!lines) return [place];
    const placeIn = ({ draft, start, end, offset }: Half): Place => ({
      paragraph: draft.id,
      start: Math.max(start, start + place.start - offset),
      end: Math.min(end, start + place.end - offset),
    });
    const after = firstIndexWhere(lines, ({ offset }) => offset > place.start);
    const covering = lines.slice(
      after - 1,
      firstIndexWhere(lines, ({ offset }) => offset >= place.end),
    );
    const places = covering.map(placeIn).filter(({ start, end }) => start < end);
    if (places.length > 0) return places;
    // An empty place where two lines meet is at the end of the first.
    const line = lines.find(({ offset, start, end }) => start < end && offset + end - start >= place.start);
    return [placeIn(line ?? lines.at(-1)!)];
  }

  /** From a place in a draft. */
  toOriginal({ paragraph, start, end }: Place): Place {
    const span = this.drafts.get(paragraph)?.toOriginal({ start, end });
    return { paragraph, start: span?.start ?? start, end: span?.end ?? end };
  }

  /** Brings the ids in stories and bookmarks up to date. The anchor of a note in a split paragraph is its first half. */
  private renumber(): void {
    const idOf = (original: number): number => this.firstIds[original] ?? this.groups.length;
    const positionOf = ({ paragraph, offset }: Bookmark["start"]): Bookmark["start"] => {
      const inDraft = this.drafts.get(paragraph)?.offsetsNow()(offset) ?? offset;
      for (let id = idOf(paragraph); id <= idOf(paragraph + 1); id++) {
        const line = this.groups[id]?.find(({ draft, end }) => draft.id === paragraph && inDraft <= end);
        if (line) return { paragraph: id, offset: line.offset + inDraft - line.start };
      }
      return { paragraph: idOf(paragraph), offset: 0 };
    };
    for (const story of this.original.stories) {
      const paragraphs = { start: idOf(story.paragraphs.start), end: idOf(story.paragraphs.end) };
      this.snapshot.stories[story.id] = { ...story, paragraphs, anchor: story.anchor && idOf(story.anchor) };
    }
    for (const [index, { name, start, end }] of this.original.bookmarks.entries()) {
      this.snapshot.bookmarks[index] = { name, start: positionOf(start), end: positionOf(end) };
    }
  }
}

function areSame(lines: readonly Half[], others: readonly Half[] | undefined): boolean {
  return (
    lines.length === others?.length &&
    lines.every(({ draft, start }, index) => draft === others[index]!.draft && start === others[index]!.start)
  );
}
