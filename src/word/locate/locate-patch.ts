import { runsIn } from "../../core/document/paragraph";
import { deletesParagraph, joinsNext, type ParagraphPatch, type Patch } from "../../core/edits";
import { addTo } from "../../core/helpers/collections";
import type { Steps } from "../../core/progress";
import { type Bookmark, LAST_EDIT, PAGE_BREAK, type Snapshot } from "../../core/snapshot";
import type { DirectFormatting } from "../direct-formatting";
import { changesOf, type EditedSpan, editedSpans } from "../patch/edited-spans";
import { whyNoPageBreak, whyNoSpacing, whyUndeletable } from "../patch/refusals";
import { harmfulRewrites, rewritesOf } from "../patch/rewrites";
import { Finder, NOT_LOCATED } from "./finder";
import { FormatReader } from "./format-reader";
import { JoinLocator } from "./locate-joins";
import { changesIn, type Located, type LocatedParagraph, type LocatedSpan, type Skip } from "./located";
import { type Answer, PENDING, type Questions } from "./questions";
import type { LiveParagraph } from "./stories";

const NO_TYPED_BREAK = "Word does not let add-ins type a page break. Fix a copy to make this change.";
const ENCLOSURES = { comment: "a comment", link: "a link", control: "a content control" } as Record<string, string>;

/** The open document, as far as a patch needs it. */
export interface OpenParagraphs {
  /** As it is now. */
  snapshot: Snapshot;
  formatting: DirectFormatting;
  /** By the ids that the patch uses: the paragraph, or why it cannot be changed. */
  live: ReadonlyMap<number, LiveParagraph | string>;
}

/** The paragraphs that a patch edits, joins to or takes formatting from. */
export function paragraphsNeeded({ paragraphs }: Patch, snapshot: Snapshot): number[] {
  return paragraphs.flatMap(({ paragraph, replacements, edits }) => {
    // A join passes over paragraphs that are deleted.
    const needsNext =
      (joinsNext(edits) || deletesParagraph(edits)) && snapshot.paragraphs[paragraph]!.precedes === "paragraph";
    const sources = replacements.flatMap(({ formats = [] }) => formats.map(({ from }) => from.paragraph));
    return [paragraph, ...(needsNext ? [paragraph + 1] : []), ...sources];
  });
}

/** Finds a patch's places. Call `locate` again, with the patch as it then is, until it leaves no questions. */
export class Locator {
  private readonly finders = new Map<LiveParagraph, Finder>();
  private readonly bookmarks = new Map<number, Bookmark[]>();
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
    for (const bookmark of open.snapshot.bookmarks) {
      for (const paragraph of new Set([bookmark.start.paragraph, bookmark.end.paragraph])) {
        addTo(this.bookmarks, paragraph, bookmark);
      }
    }
  }

  *locate(whole: Patch): Steps<Located> {
    const paragraphs: LocatedParagraph[] = [];
    for (const patch of whole.paragraphs) {
      const live = this.liveOf(patch.paragraph);
      if (typeof live === "string") {
        this.skip(changesIn(patch), live);
      } else {
        this.refuseHarmfulEdits(patch, live);
        const holdsLastEdit = this.bookmarksIn(live).some(({ name }) => name === LAST_EDIT);
        paragraphs.push({ patch, live, spans: this.locateSpans(patch, live), holdsLastEdit });
      }
      yield;
    }
    return { paragraphs, joins: this.joins.locate(whole) };
  }

  private refuseHarmfulEdits(patch: ParagraphPatch, live: LiveParagraph): void {
    for (const edit of patch.edits) {
      const { kind, change } = edit;
      const reason =
        (kind === "deleteParagraph" && whyUndeletable(live.paragraph, this.bookmarksIn(live))) ||
        (kind === "setSpacing" && whyNoSpacing(live.paragraph, edit.side)) ||
        (kind === "pageBreakBefore" && whyNoPageBreak(live.paragraph, patch));
      if (reason) this.skip([change], reason);
    }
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
    for (const { rewrite, kind } of harmfulRewrites(paragraph, rewrites)) {
      this.skip(rewrite.changes, `It would replace all the text of ${ENCLOSURES[kind]}, which Word may then remove.`);
    }
    for (const { text, changes } of rewrites) if (text.includes(PAGE_BREAK)) this.skip(changes, NO_TYPED_BREAK);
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
