import { runsIn } from "../../core/document/paragraph";
import { deletesParagraph, joinsNext, type ParagraphPatch, type Patch } from "../../core/edits";
import type { Steps } from "../../core/progress";
import { type Bookmark, LAST_EDIT, type Snapshot } from "../../core/snapshot";
import type { DirectFormatting } from "../direct-formatting";
import { changesOf, type EditedSpan, editedSpans } from "../patch/edited-spans";
import { bookmarksByParagraph, refuseHarmfulEdits, refuseHarmfulRewrites } from "../patch/harm";
import { rewritesOf } from "../patch/rewrites";
import { type OpenDocument, ReviewLocator } from "../review/locate";
import { Finder, NOT_LOCATED } from "./finder";
import { FormatReader } from "./format-reader";
import { JoinLocator } from "./locate-joins";
import { changesIn, type Located, type LocatedParagraph, type LocatedSpan, type Skip } from "./located";
import { type Answer, PENDING, type Questions } from "./questions";
import type { LiveParagraph } from "./stories";

/** The open document, as far as a patch needs it. */
export interface OpenParagraphs extends Pick<OpenDocument, "document" | "snapshot" | "bodies"> {
  formatting: DirectFormatting;
  /** By the ids that the patch uses: the paragraph, or why it cannot be changed. */
  live: ReadonlyMap<number, LiveParagraph | string>;
}

/** The paragraphs that a patch edits, joins to or takes formatting from. */
export function paragraphsNeeded({ paragraphs, review = [] }: Patch, snapshot: Snapshot): number[] {
  const reviewed = review.flatMap((edit) => ("paragraph" in edit ? edit.paragraph : []));
  const edited = paragraphs.flatMap(({ paragraph, replacements, edits }) => {
    // A join passes over paragraphs that are deleted.
    const needsNext =
      (joinsNext(edits) || deletesParagraph(edits)) && snapshot.paragraphs[paragraph]!.precedes === "paragraph";
    const sources = replacements.flatMap(({ formats = [] }) => formats.map(({ from }) => from.paragraph));
    return [paragraph, ...(needsNext ? [paragraph + 1] : []), ...sources];
  });
  return [...edited, ...reviewed];
}

/** Finds a patch's places. Call `locate` again, with the patch as it then is, until it leaves no questions. */
export class Locator {
  private readonly finders = new Map<LiveParagraph, Finder>();
  private readonly bookmarks: ReadonlyMap<number, Bookmark[]>;
  private readonly review: ReviewLocator;
  private readonly formats: FormatReader;
  private readonly joins: JoinLocator;

  constructor(
    /** The one that the plan was made on. */
    planned: Snapshot,
    private readonly open: OpenParagraphs,
    private readonly questions: Questions,
    private readonly skip: Skip,
  ) {
    this.formats = new FormatReader(open.formatting, questions, (live) => this.finderOf(live));
    this.joins = new JoinLocator(planned, open.snapshot, open.formatting, (id) => this.liveOf(id), questions, skip);
    this.bookmarks = bookmarksByParagraph(open.snapshot);
    const reach = { liveOf: (id: number) => this.liveOf(id), finderOf: (live: LiveParagraph) => this.finderOf(live) };
    this.review = new ReviewLocator(planned, { ...open, ...reach }, questions, skip);
  }

  *locate(whole: Patch): Steps<Located> {
    const paragraphs: LocatedParagraph[] = [];
    for (const patch of whole.paragraphs) {
      const live = this.liveOf(patch.paragraph);
      if (typeof live === "string") {
        this.skip(changesIn(patch), live);
      } else {
        refuseHarmfulEdits(patch, live.paragraph, this.bookmarksIn(live), this.skip);
        const holdsLastEdit = this.bookmarksIn(live).some(({ name }) => name === LAST_EDIT);
        paragraphs.push({ patch, live, spans: this.locateSpans(patch, live), holdsLastEdit });
      }
      yield;
    }
    return { paragraphs, joins: this.joins.locate(whole), review: this.review.locate(whole) };
  }

  private locateSpans(patch: ParagraphPatch, live: LiveParagraph): LocatedSpan[] {
    if (patch.replacements.length + patch.marks.length === 0) return [];
    const { paragraph } = live;
    let found = this.findSpans(patch, live, { wholeRuns: false });
    const isRewriteLost = found.some(({ span, answers }) => span.rewrite && answers.includes(undefined));
    if (isRewriteLost) found = this.findSpans(patch, live, { wholeRuns: true });

    return found.flatMap(({ span, answers }) => {
      if (answers.includes(undefined)) this.skip(changesOf(span), NOT_LOCATED);
      const copiedFormats = this.readCopiedFormats(span, live);
      if (answers.includes(undefined) || answers.includes(PENDING)) return [];
      const isPlain = runsIn(paragraph, span).every(({ object }) => !object);
      const text = isPlain ? paragraph.text.slice(span.start, span.end) : undefined;
      return { ...span, ranges: answers as Word.Range[], text, copiedFormats };
    });
  }

  private findSpans(
    patch: ParagraphPatch,
    live: LiveParagraph,
    options: { wholeRuns: boolean },
  ): { span: EditedSpan; answers: Answer<Word.Range>[] }[] {
    const { paragraph } = live;
    const rewrites = rewritesOf(paragraph, patch.replacements, this.bookmarksIn(live), options);
    refuseHarmfulRewrites(paragraph, rewrites, this.skip);
    const finder = this.finderOf(live);
    return editedSpans(paragraph, patch, rewrites).map((span) => ({ span, answers: rangesOf(span, finder) }));
  }

  private readCopiedFormats(span: EditedSpan, live: LiveParagraph): LocatedSpan["copiedFormats"] {
    const formats: LocatedSpan["copiedFormats"] = new Map();
    for (const segment of span.segments) {
      if (!segment.copyOf) continue;
      const source = this.liveOf(segment.copyOf.paragraph);
      const format =
        typeof source === "string"
          ? source
          : this.formats.read({ live: source, offset: segment.copyOf.offset }, { live, offset: span.formattedLike });
      if (typeof format === "string") this.skip(changesOf(span), format);
      else if (typeof format === "object") formats.set(segment, format);
    }
    return formats;
  }

  private liveOf(id: number): LiveParagraph | string {
    return this.open.live.get(id) ?? NOT_LOCATED;
  }

  private finderOf(live: LiveParagraph): Finder {
    if (!this.finders.has(live)) this.finders.set(live, new Finder(live, this.questions));
    return this.finders.get(live)!;
  }

  private bookmarksIn({ paragraph }: LiveParagraph): Bookmark[] {
    return this.bookmarks.get(paragraph.id) ?? [];
  }
}

function rangesOf(span: EditedSpan, finder: Finder): Answer<Word.Range>[] {
  if (!span.rewrite) return [finder.range(span, false)];
  const { cuts } = span.rewrite;
  return cuts.length > 0 ? cuts.map((cut) => finder.range(cut, true)) : [finder.rangeEndingAt(span.start)];
}
