import { paragraphsOf } from "../../core/document/paragraph";
import type { Snapshot, Story } from "../../core/snapshot";
import { readsAs } from "./word-text";

interface Candidate {
  owner: Story;
  shape: Word.Shape;
}

/** Finds the text boxes that are anchored in `containers`, by their text first: ids and names need not be the file's. */
export async function textBoxBodies(
  context: Word.RequestContext,
  snapshot: Snapshot,
  containers: ReadonlyMap<Story, Word.Body>,
  ownerOf: (box: Story) => Story,
): Promise<Map<Story, Word.Body>> {
  const found = new Map<Story, Word.Body>();
  if (containers.size === 0) return found;
  const collections = [...containers].map(([owner, body]) => ({ owner, shapes: body.shapes }));
  // Reading the body of a shape without text changes the document.
  const candidates = (await shapesIn(context, collections))
    .filter(({ shape }) => shape.textFrame.hasText)
    .map((candidate) => ({ ...candidate, paragraphs: candidate.shape.body.paragraphs.load("items/text") }));
  await context.sync();

  const boxes = snapshot.stories.filter((story) => story.kind === "textbox" && containers.has(ownerOf(story)));
  const taken = new Set<Candidate>();
  for (const box of boxes) {
    const paragraphs = paragraphsOf(snapshot, box);
    const alike = candidates.filter(
      ({ owner, paragraphs: { items } }) =>
        owner === ownerOf(box) &&
        items.length === paragraphs.length &&
        items.every(({ text }, index) => readsAs(paragraphs[index]!, text)),
    );
    const sameId = alike.filter(({ shape }) => String(shape.id) === box.shape?.id);
    const sameName = alike.filter(({ shape }) => shape.name === box.shape?.name);
    const [match] = [alike, sameId, sameName].find((each) => each.length === 1) ?? [];
    if (!match || taken.has(match)) continue;
    taken.add(match);
    found.set(box, match.shape.body);
  }
  return found;
}

/** The shapes that can hold text, those in groups and canvases included, with `textFrame.hasText` loaded. */
async function shapesIn(
  context: Word.RequestContext,
  collections: { owner: Story; shapes: Word.ShapeCollection }[],
): Promise<Candidate[]> {
  for (const { shapes } of collections) shapes.load("items/id,items/name,items/type");
  await context.sync();
  if (collections.length === 0) return [];
  const all = collections.flatMap(({ owner, shapes }) => shapes.items.map((shape) => ({ owner, shape })));
  const simple = all.filter(({ shape }) => shape.type === "TextBox" || shape.type === "GeometricShape");
  for (const { shape } of simple) shape.textFrame.load("hasText");
  const nested = all.flatMap(({ owner, shape }) => {
    if (shape.type === "Group") return { owner, shapes: shape.shapeGroup.shapes };
    return shape.type === "Canvas" ? { owner, shapes: shape.canvas.shapes } : [];
  });
  return [...simple, ...(await shapesIn(context, nested))];
}
