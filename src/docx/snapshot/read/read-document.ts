import { paragraphsOf } from "../../../core/document/paragraph";
import { InputError } from "../../../core/errors";
import { runNow, type Steps } from "../../../core/progress";
import type { Paragraph, Snapshot, Story } from "../../../core/snapshot";
import { referencesOf, sectionsOf } from "../../model/sections";
import { readSettings } from "../../model/settings";
import type { DocxPackage } from "../../package/docx-package";
import type { XmlElement } from "../../xml/element";
import { type DocumentContext, readContext } from "./context";
import { readLayout } from "./layout";
import { estimatePages } from "./pages";
import { tieRevisions } from "./revisions";
import type { DocumentSource, ParagraphSource, StorySource } from "./source";
import { type Collected, StoryReader } from "./story-reader";
import { StoryState } from "./story-state";

export interface ReadDocument {
  snapshot: Snapshot;
  source: DocumentSource;
  context: DocumentContext;
}

interface FoundStory {
  story: Omit<Story, "id" | "paragraphs">;
  source: StorySource;
}

const STEP = "Reading the document";
const VARIANT_LABELS = { default: "", first: ", first page", even: ", even pages" };

export function* readDocument(docx: DocxPackage): Steps<ReadDocument> {
  yield { step: STEP, done: 0, total: 3 };
  const body = (yield* docx.xmlInSteps(docx.main)).child("w:body");
  if (!body) throw new InputError("This is not a Word document: its main part has no body.");
  yield { step: STEP, done: 1, total: 3 };
  const context = readContext(docx);
  const collected: Collected = { paragraphs: [], sources: [], tableCount: 0 };
  const { paragraphs } = collected;
  const stories: Story[] = [];
  const states: StoryState[] = [];
  let pageCount = 1;

  // Reading a story finds further ones, which join the end of this list.
  const found: FoundStory[] = [
    { story: { kind: "body", label: "Body" }, source: { part: docx.main, element: body, fallbacks: [] } },
  ];
  let boxCount = 0;
  for (const [id, { story, source }] of found.entries()) {
    const state = new StoryState(source.part, context);
    const start = paragraphs.length;
    yield* new StoryReader(id, state, collected).read(source.element);
    stories.push({ ...story, id, paragraphs: { start, end: paragraphs.length } });
    states.push(state);
    const own = paragraphs.slice(start);
    if (state.hasRevisedLayout || own.some(({ holds }) => holds.includes("revision"))) {
      yield;
      tieRevisions(source.element, own, collected.sources);
    }
    if (story.kind === "body") {
      yield { step: STEP, done: 2, total: 3 };
      const sections = sectionsOf(body);
      pageCount = estimatePages(paragraphs, collected.sources, sections);
      const further = [
        headersAndFooters(docx, sections),
        yield* notes(docx, state, "footnote"),
        yield* notes(docx, state, "endnote"),
      ];
      for (const each of further.flat()) found.push(each);
    }
    for (const { element, fallbacks, shape, anchor } of state.boxes) {
      const label = `Text box ${++boxCount}`;
      found.push({
        story: { kind: "textbox", label, shape, anchor },
        source: { part: source.part, element, fallbacks },
      });
    }
  }

  markMonospacedAsCode(states, paragraphs);
  const snapshot: Snapshot = {
    stories,
    paragraphs,
    styles: context.styles.styles,
    bookmarks: states.flatMap((state) => state.bookmarks).filter(({ start }) => start.paragraph < paragraphs.length),
    comments: context.comments.list(),
    pages: { count: pageCount, estimated: true },
    ...readSettings(docx.relatedXml("settings")),
  };
  const source = { stories: found.map((each) => each.source), paragraphs: collected.sources };
  readLayout(docx, snapshot, source);
  return { snapshot, source, context };
}

/** A text box's fallback copies. One with the same text takes the same edits; one out of step has no `sources`. */
export function readFallbacks(
  read: ReadDocument,
  storyId: number,
): { element: XmlElement; sources?: ParagraphSource[] }[] {
  const { part, fallbacks } = read.source.stories[storyId]!;
  const textOf = (paragraphs: Paragraph[]): string => paragraphs.map(({ text }) => text).join("\n");
  return fallbacks.map((element) => {
    const collected: Collected = { paragraphs: [], sources: [], tableCount: 0 };
    runNow(new StoryReader(storyId, new StoryState(part, read.context), collected).read(element));
    const own = paragraphsOf(read.snapshot, read.snapshot.stories[storyId]!);
    return { element, sources: textOf(collected.paragraphs) === textOf(own) ? collected.sources : undefined };
  });
}

function headersAndFooters(docx: DocxPackage, sections: XmlElement[]): FoundStory[] {
  const parts = new Map(docx.relationships(docx.main).map(({ id, target }) => [id, target]));
  const byPart = new Map<string, FoundStory>();
  for (const [index, section] of sections.entries()) {
    for (const { kind, variant, id } of referencesOf(section)) {
      const part = parts.get(id);
      if (!part || byPart.has(part) || !docx.has(part)) continue;
      const label = `${kind === "header" ? "Header" : "Footer"} (section ${index + 1}${VARIANT_LABELS[variant]})`;
      byPart.set(part, {
        story: { kind, label, section: { index, variant } },
        source: { part, element: docx.xml(part), fallbacks: [] },
      });
    }
  }
  return [...byPart.values()];
}

function* notes(docx: DocxPackage, body: StoryState, kind: "footnote" | "endnote"): Steps<FoundStory[]> {
  const references = body.notes.filter((note) => note.kind === kind);
  const part = references.length > 0 ? docx.related(`${kind}s`) : undefined;
  if (!part) return [];
  const unread = new Map((yield* docx.xmlInSteps(part)).elements(`w:${kind}`).map((note) => [note.get("w:id"), note]));
  return references.flatMap(({ id, anchor, deleted }, noteIndex) => {
    const element = unread.get(id);
    if (!element || deleted) return [];
    unread.delete(id);
    const label = `${kind === "footnote" ? "Footnote" : "Endnote"} ${noteIndex + 1}`;
    return { story: { kind, label, noteIndex, anchor }, source: { part, element, fallbacks: [] } };
  });
}

/** A typewriter font marks code, unless most of the document is set in one, as manuscripts and scripts are. */
function markMonospacedAsCode(states: StoryState[], paragraphs: Paragraph[]): void {
  const runs = states.flatMap((state) => state.monospacedRuns);
  const monospaced = runs.reduce((sum, run) => sum + run.end - run.start, 0);
  const all = paragraphs.reduce((sum, paragraph) => sum + paragraph.text.length, 0);
  if (monospaced < all * 0.8) for (const run of runs) run.verbatim = true;
}
