import { paragraphsOf } from "../../core/document/paragraph";
import { messageOf } from "../../core/errors";
import type { Capability } from "../../core/host";
import type { Monitor } from "../../core/progress";
import type { Paragraph, Snapshot, Story, StoryKind } from "../../core/snapshot";
import { whyNot } from "../capabilities";
import { align } from "./align";
import { Questions } from "./questions";
import { textBoxBodies } from "./text-boxes";
import { comparable, readsAs } from "./word-text";

export const EDITED = "The text was edited after it was read.";
const NOT_FOUND = "Word does not show this paragraph as the file has it.";

const NEEDS: Partial<Record<StoryKind, Capability>> = { footnote: "notes", endnote: "notes", textbox: "textBoxes" };
const VARIANTS = { default: "Primary", first: "FirstPage", even: "EvenPages" } as const;

type GetBody = () => Word.Body;

/** A snapshot's paragraph, found in Word. */
export interface LiveParagraph {
  paragraph: Paragraph;
  proxy: Word.Paragraph;
  /** What Word reported when it was found. */
  wordText: string;
}

export function whyOutOfReach({ kind }: Story): string | undefined {
  const capability = NEEDS[kind];
  return capability && whyNot(capability);
}

/** Finds the paragraphs in Word. For one that cannot be reached or does not check out, the reason. */
export async function openParagraphs(
  context: Word.RequestContext,
  snapshot: Snapshot,
  ids: Iterable<number>,
  monitor: Monitor = {},
): Promise<Map<number, LiveParagraph | string>> {
  const wanted = new Set(ids);
  const stories = new Set([...wanted].map((id) => snapshot.stories[snapshot.paragraphs[id]!.story]!));
  const questions = new Questions(context);
  const collections = new Map<Story, Word.ParagraphCollection | string>();
  for (const [story, body] of await reachStories(context, snapshot, [...stories])) {
    if (typeof body === "string") collections.set(story, body);
    else questions.ask(() => collections.set(story, body().paragraphs.load("items/text")));
  }
  await questions.send(monitor);

  const found = new Map<number, LiveParagraph | string>();
  for (const [story, collection] of collections) {
    const paragraphs = paragraphsOf(snapshot, story);
    const items = typeof collection === "string" ? [] : collection.items;
    const indexes = alignWithWord(paragraphs, items);
    const reason = typeof collection === "string" ? collection : NOT_FOUND;
    for (const [index, paragraph] of paragraphs.entries()) {
      const proxy = items[indexes[index] ?? -1];
      if (wanted.has(paragraph.id))
        found.set(paragraph.id, proxy ? { paragraph, proxy, wordText: proxy.text } : reason);
    }
  }
  return found;
}

/** For each paragraph, its index among Word's. */
export function alignWithWord(
  paragraphs: readonly Paragraph[],
  items: readonly { text: string }[],
): (number | undefined)[] {
  const texts = items.map(({ text }) => text);
  const keys = paragraphs.map(({ text }) => comparable(text));
  const matches = (ours: number, theirs: number): boolean => readsAs(paragraphs[ours]!, texts[theirs]!);
  return align(keys, texts.map(comparable), (index) => keys[index]!.trim() === "", matches);
}

/** Each story's body, or why it is out of reach. No other header is touched: asking for one can create it. */
export async function openStories(
  context: Word.RequestContext,
  snapshot: Snapshot,
  stories: readonly Story[],
): Promise<Map<Story, Word.Body | string>> {
  const reached = [...(await reachStories(context, snapshot, stories))];
  return new Map(reached.map(([story, body]) => [story, typeof body === "string" ? body : body()]));
}

/** Asking for a body adds to the batch, so it is left to the caller, who may have thousands of notes to spread out. */
async function reachStories(
  context: Word.RequestContext,
  snapshot: Snapshot,
  stories: readonly Story[],
): Promise<Map<Story, GetBody | string>> {
  const opened = new Map<Story, GetBody | string>();
  const reachable = stories.filter((story) => {
    const reason = whyOutOfReach(story);
    opened.set(story, reason ?? `Word does not show "${story.label}" to add-ins.`);
    return reason === undefined;
  });
  const ownerOf = (box: Story): Story => snapshot.stories[snapshot.paragraphs[box.anchor ?? 0]!.story]!;
  const boxes = reachable.filter(({ kind }) => kind === "textbox");
  const owners = new Set(boxes.map(ownerOf));
  const plain = [...new Set([...reachable, ...owners])].filter(({ kind }) => kind !== "textbox");
  const bodies = await plainBodies(context, plain);
  try {
    const containers = new Map([...bodies].flatMap(([story, body]) => (owners.has(story) ? [[story, body()]] : [])));
    for (const [box, body] of await textBoxBodies(context, snapshot, containers, ownerOf)) bodies.set(box, () => body);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    for (const box of boxes) opened.set(box, `Word would not list the text boxes: ${messageOf(error)}`);
  }
  for (const story of reachable) opened.set(story, bodies.get(story) ?? opened.get(story)!);
  return opened;
}

async function plainBodies(context: Word.RequestContext, stories: readonly Story[]): Promise<Map<Story, GetBody>> {
  const { body } = context.document;
  const has = (...kinds: StoryKind[]): boolean => stories.some(({ kind }) => kinds.includes(kind));
  const sections = has("header", "footer") ? context.document.sections.load("items") : undefined;
  const footnotes = has("footnote") ? body.footnotes.load("items/type") : undefined;
  const endnotes = has("endnote") ? body.endnotes.load("items/type") : undefined;
  if (sections ?? footnotes ?? endnotes) await context.sync();

  const bodyOf = ({ kind, section, noteIndex = -1 }: Story): GetBody | undefined => {
    if (kind === "body") return () => body;
    if (!section) {
      const note = (kind === "footnote" ? footnotes : endnotes)?.items[noteIndex];
      return note && (() => note.body);
    }
    const owner = sections?.items[section.index];
    return owner && (() => owner[kind === "header" ? "getHeader" : "getFooter"](VARIANTS[section.variant]));
  };
  const bodies = new Map<Story, GetBody>();
  for (const story of stories) {
    const found = bodyOf(story);
    if (found) bodies.set(story, found);
  }
  return bodies;
}
