import { runAt } from "../../core/document/paragraph";
import type { Owned, Patch, ReviewEdit } from "../../core/edits";
import type { Comment, Snapshot } from "../../core/snapshot";
import { type Finder, NOT_LOCATED } from "../locate/finder";
import type { LocatedReview, Skip } from "../locate/located";
import { type Answer, type Asked, PENDING, type Questions } from "../locate/questions";
import { EDITED, type LiveParagraph } from "../locate/stories";
import { comparable } from "../locate/word-text";
import { erase } from "../patch/write-span";
import { untracked } from "../untracked";
import { type CommentDeletion, commentDeletionsIn, deletesAllAtOnce, likenessOf, matchComments } from "./comments";
import { changesOfAll, type SpanEdit } from "./refusals";
import { countRevised, passagesOf, settlesAllAtOnce, type Settling, settlingIn } from "./revisions";

const COMMENT_CHANGED = "Word does not show this comment as the file has it. It may have been edited or answered.";
const NOT_LISTED = "Word would not list this paragraph's tracked changes.";
const MORE_REVISIONS = "Further tracked changes were made after the document was read.";
const NO_CONTROL = "Word does not show this content control to add-ins.";

/** The open document, as far as review edits need it. */
export interface OpenDocument {
  document: Word.Document;
  /** As it is now. */
  snapshot: Snapshot;
  /** By the plan's ids. */
  liveOf(id: number): LiveParagraph | string;
  finderOf(live: LiveParagraph): Finder;
  /** By the plan's ids, the stories that have comments to delete. */
  bodies: ReadonlyMap<number, Word.Body | string>;
}

/** A write, or why there is none. */
type Found = LocatedReview["write"] | string | typeof PENDING;

/** Finds what review edits are aimed at. Call `locate` again until it leaves no questions. */
export class ReviewLocator {
  private readonly asked = new Map<unknown, Asked<unknown>>();
  private readonly threads = new Map<number, Map<Comment, Word.Comment>>();

  constructor(
    private readonly planned: Snapshot,
    private readonly open: OpenDocument,
    private readonly questions: Questions,
    private readonly skip: Skip,
  ) {}

  /** In the order of writing: a comment's mark may be in text that accepting or rejecting then removes. */
  locate(patch: Patch): LocatedReview[] {
    const inSpans = (patch.review ?? []).filter((edit) => "start" in edit);
    inSpans.sort((a, b) => b.paragraph - a.paragraph || b.start - a.start);
    const spans = inSpans.flatMap((edit) => this.inParagraphs([edit], ([live]) => this.span(edit, live!)));
    const [comments, revisions] = [this.comments(patch), this.revisions(patch)];
    // Settling the whole document would take this run's own tracked changes too, so then it comes before them.
    const isFirst = revisions.some(({ isFirst }) => isFirst);
    return [...spans, ...comments.map((each) => ({ ...each, isFirst })), ...revisions];
  }

  private comments(patch: Patch): LocatedReview[] {
    const { planned, open } = this;
    const edits = commentDeletionsIn(patch, planned);
    const listed = ({ comments = [] }: Snapshot): string =>
      comments.map(({ author, text }) => likenessOf(author, text)).join();
    if (deletesAllAtOnce(edits, planned) && listed(planned) === listed(open.snapshot)) {
      return this.located(edits, () => open.document.deleteAllComments());
    }
    return edits.flatMap((edit) => this.located([edit], this.comment(edit))).reverse();
  }

  private comment(edit: CommentDeletion): Found {
    const comments = this.planned.comments!;
    const own = comments[edit.comment]!;
    const headIndex = own.replyTo ?? edit.comment;
    const threads = this.threadsIn(this.planned.paragraphs[own.paragraph]!.story);
    if (!(threads instanceof Map)) return threads;
    const head = threads.get(comments[headIndex]!);
    const replies = head && this.ask(head, () => head.replies.load("items/authorName,items/content"));
    if (!head || !replies || replies === PENDING) return replies === PENDING ? PENDING : COMMENT_CHANGED;
    const read = comments.filter(({ replyTo }) => replyTo === headIndex);
    // An answer that the user has not seen must not go with its comment.
    const whole = replies.items.length === read.length ? head : undefined;
    const live = own.replyTo === undefined ? whole : matchComments(read, replies.items).get(own);
    return live ? () => live.delete() : COMMENT_CHANGED;
  }

  private threadsIn(story: number): Map<Comment, Word.Comment> | string | typeof PENDING {
    const body = this.open.bodies.get(story) ?? COMMENT_CHANGED;
    if (typeof body === "string") return body;
    const listed = this.ask(body, () => body.getComments().load("items/authorName,items/content"));
    if (!listed || listed === PENDING) return listed ?? COMMENT_CHANGED;
    if (!this.threads.has(story)) {
      const { comments = [], paragraphs } = this.planned;
      const heads = comments.filter(
        (each) => each.replyTo === undefined && paragraphs[each.paragraph]!.story === story,
      );
      this.threads.set(story, matchComments(heads, listed.items));
    }
    return this.threads.get(story)!;
  }

  private revisions(patch: Patch): LocatedReview[] {
    const { planned, open } = this;
    const edits = settlingIn(patch);
    if (!settlesAllAtOnce(edits, planned)) {
      return passagesOf(edits, planned)
        .reverse()
        .flatMap((passage) => this.inParagraphs(passage, (lines) => this.passage(passage, lines)));
    }
    const edited = edits.filter(({ paragraph }) => open.liveOf(paragraph) === EDITED);
    if (edited.length > 0) return this.located(edited, EDITED);
    const accepts = edits[0]!.kind === "acceptRevisions";
    const write = (): void => (accepts ? open.document.acceptAllRevisions() : open.document.rejectAllRevisions());
    const found = countRevised(open.snapshot) === countRevised(planned) ? write : MORE_REVISIONS;
    return this.located(edits, found).map((each) => ({ ...each, isFirst: patch.track || !accepts }));
  }

  private passage(passage: Settling[], lines: LiveParagraph[]): Found {
    const list = (): Word.TrackedChangeCollection => {
      const [first, last] = [lines[0]!, lines.at(-1)!].map(({ proxy }) => untracked(proxy.getRange("Whole")));
      return (lines.length === 1 ? first! : untracked(first!.expandTo(last!))).getTrackedChanges();
    };
    // Some versions of Word fail to list them, which is better learnt before the write than in the middle of it.
    const listed = this.ask(`${passage[0]!.paragraph}+${passage.length}`, () => list().load("items/type"), true);
    if (listed === PENDING) return listed;
    if (!listed?.items.length) return NOT_LISTED;
    // The run's other edits may have split what was listed.
    return () => (passage[0]!.kind === "acceptRevisions" ? list().acceptAll() : list().rejectAll());
  }

  private span(edit: SpanEdit, live: LiveParagraph): Found {
    const { paragraph, proxy } = live;
    const isWhole = edit.end - edit.start === paragraph.text.length;
    if (edit.kind === "showHidden" && isWhole)
      return () => void (untracked(proxy.getRange("Whole")).font.hidden = false);
    const range = this.open.finderOf(live).range(edit, false);
    if (!range || range === PENDING) return range ?? NOT_LOCATED;
    if (edit.kind === "showHidden") return () => void (range.font.hidden = false);
    if (edit.kind !== "fillForm") return () => void erase(range);

    const control = this.ask(range, () => range.parentContentControlOrNullObject.load("tag,title,text"), true);
    if (control === PENDING) return control;
    if (!control || control.isNullObject) return NO_CONTROL;
    // A Word that does not know the control's type may give the one around it.
    const isNamedRight = (control.tag || control.title || "") === runAt(paragraph, edit.start)?.fillName;
    const showsPrompt = ["", comparable(paragraph.text.slice(edit.start, edit.end))].includes(comparable(control.text));
    return isNamedRight && showsPrompt ? () => void control.insertText(edit.text, "Replace") : NO_CONTROL;
  }

  private inParagraphs(
    edits: (Owned<ReviewEdit> & { paragraph: number })[],
    find: (lines: LiveParagraph[]) => Found,
  ): LocatedReview[] {
    const lines = edits.map(({ paragraph }) => this.open.liveOf(paragraph));
    const live = lines.filter((line) => typeof line !== "string");
    return this.located(edits, lines.find((line) => typeof line === "string") ?? find(live), live);
  }

  private located(edits: readonly Owned<ReviewEdit>[], found: Found, lines: LiveParagraph[] = []): LocatedReview[] {
    const changes = changesOfAll(edits);
    if (typeof found === "function") return [{ changes, lines, write: found }];
    if (found !== PENDING) this.skip(changes, found);
    return [];
  }

  /** Asks once for each key. */
  private ask<Value>(key: unknown, load: () => Value, isRisky = false): Answer<Value> {
    if (!this.asked.has(key)) this.asked.set(key, this.questions.ask(load, { isRisky }));
    return this.asked.get(key)!.answer as Answer<Value>;
  }
}
