import { paragraphsOf } from "../../core/document/paragraph";
import { PARAGRAPH_MARK, type Patch, replaceIn } from "../../core/edits";
import { InputError } from "../../core/errors";
import type { Plan } from "../../core/plan";
import { paragraphsAfter } from "../../core/planner/patch";
import type { Place, Snapshot, Story } from "../../core/snapshot";
import { Finder } from "../locate/finder";
import { Questions } from "../locate/questions";
import { alignWithWord, openParagraphs, openStories } from "../locate/stories";
import { offsetAfter } from "../locate/word-text";
import { runLarge } from "../run-large";

const CANNOT_PLACE =
  "The selection could not be placed in the document. Select the text again, or use the whole document.";

/** Selects the place, or its paragraph where the place cannot be found. False if neither is there any more. */
export function selectPlace(snapshot: Snapshot, place: Place): Promise<boolean> {
  if (!snapshot.paragraphs[place.paragraph]) return Promise.resolve(false);
  return runLarge(async (context) => {
    const live = (await openParagraphs(context, snapshot, [place.paragraph])).get(place.paragraph);
    if (typeof live !== "object") return false;
    const { length } = live.paragraph.text;
    // An insertion point would be hard to see, so the character beside it is selected.
    const start = Math.max(0, Math.min(place.start, length - 1));
    const span = { start, end: Math.min(length, Math.max(place.end, start + 1)) };
    const questions = new Questions(context);
    const finder = new Finder(live, questions);
    const [range] = await questions.settle(() => [length > 0 ? finder.range(span, false) : undefined]);
    (range ?? live.proxy).select();
    await context.sync();
    return true;
  });
}

/** Selects what `patch` has made of a place in the plan's original text. */
export async function selectPlaceAfter(plan: Plan, patch: Patch, now: Snapshot, place: Place): Promise<boolean> {
  const original = plan.snapshot.paragraphs[place.paragraph];
  if (!original) return false;
  const moved = plan.placeAfter(place, patch);
  const own = patch.paragraphs.find(({ paragraph }) => paragraph === place.paragraph);
  const results = paragraphsAfter(plan.snapshot, patch).filter(({ sources }) => sources.includes(place.paragraph));
  const isDeleted = own !== undefined && results.length === 0;
  // The lines of a tracked join are still apart.
  const lines = replaceIn(original.text, own?.replacements ?? []).split(PARAGRAPH_MARK);
  const texts = new Set([...lines, ...results.map(({ text }) => text)]);
  // Edits by the user may have moved the paragraph.
  const [nearest] = now.paragraphs
    .filter((each) => (isDeleted ? each.id === moved.paragraph : texts.has(each.text)))
    .sort((a, b) => Math.abs(a.id - moved.paragraph) - Math.abs(b.id - moved.paragraph));
  return nearest !== undefined && selectPlace(now, { ...moved, paragraph: nearest.id });
}

/** Where nothing is selected: no place, or with `orCursor` an empty one. */
export function selectedPlaces(snapshot: Snapshot, { orCursor = false } = {}): Promise<Place[]> {
  return runLarge(async (context) => {
    const selection = context.document.getSelection().load("isEmpty");
    const selected = selection.paragraphs.load("items/text");
    const [lead, leadOfEnd] = [
      leadOf(selected.getFirst(), selection, "Start"),
      leadOf(selected.getLast(), selection, "End"),
    ];
    const body = await storyBody(context, selection.parentBody);
    if (selection.isEmpty && !orCursor) return [];

    const all = body.paragraphs.load("items/text");
    const upToFirst = body
      .getRange("Start")
      .expandTo(selected.getFirst().getRange("Whole"))
      .paragraphs.load("items/text");
    await context.sync();
    const story = await storyOf(context, snapshot, body, all.items);
    const first = upToFirst.items.length - 1;
    const last = first + selected.items.length - 1;
    // Not so for a column of a table, whose paragraphs do not follow one another.
    if (!story || selected.items.some(({ text }, index) => all.items[first + index]?.text !== text)) {
      throw new InputError(CANNOT_PLACE);
    }
    const paragraphs = paragraphsOf(snapshot, story);
    const places = alignWithWord(paragraphs, all.items).flatMap((index, at) => {
      if (index === undefined || index < first || index > last) return [];
      const paragraph = paragraphs[at]!;
      const start = index === first ? offsetAfter(paragraph, lead.text) : 0;
      const isCut = index === last && !leadOfEnd.text.startsWith(all.items[index]!.text);
      const end = selection.isEmpty ? start : isCut ? offsetAfter(paragraph, leadOfEnd.text) : paragraph.text.length;
      return { paragraph: paragraph.id, start, end };
    });
    if (places.length === 0) throw new InputError(CANNOT_PLACE);
    return places;
  });
}

export interface CursorText {
  /** The paragraph in which the selection starts. */
  text: string;
  start: number;
  end: number;
}

export function textAtCursor(): Promise<CursorText> {
  return runLarge(async (context) => {
    const selection = context.document.getSelection().load("text");
    const paragraph = selection.paragraphs.getFirst().load("text");
    const lead = leadOf(paragraph, selection, "Start");
    await context.sync();
    const start = Math.min(lead.text.length, paragraph.text.length);
    return { text: paragraph.text, start, end: Math.min(start + selection.text.length, paragraph.text.length) };
  });
}

/** The paragraph's text up to one end of the range. */
export function leadOf(paragraph: Word.Paragraph, range: Word.Range, side: "Start" | "End"): Word.Range {
  return paragraph.getRange("Start").expandTo(range.getRange(side)).load("text");
}

/** Climbs out of table cells. */
async function storyBody(context: Word.RequestContext, body: Word.Body): Promise<Word.Body> {
  body.load("type");
  await context.sync();
  if (body.type === "TableCell") return storyBody(context, body.parentBody);
  return body.type === "Section" ? storyBody(context, context.document.body) : body;
}

async function storyOf(
  context: Word.RequestContext,
  snapshot: Snapshot,
  body: Word.Body,
  items: readonly Word.Paragraph[],
): Promise<Story | undefined> {
  if (body.type === "MainDoc") return snapshot.stories[0];
  const alike = snapshot.stories.slice(1).filter((story) => {
    const paragraphs = paragraphsOf(snapshot, story);
    return paragraphs.length === items.length && !alignWithWord(paragraphs, items).includes(undefined);
  });
  if (alike.length < 2) return alike[0];
  const relations = [...(await openStories(context, snapshot, alike))].map(([story, other]) => ({
    story,
    relation:
      typeof other === "string" ? undefined : other.getRange("Whole").compareLocationWith(body.getRange("Whole")),
  }));
  await context.sync();
  return relations.find(({ relation }) => relation?.value === "Equal")?.story;
}
