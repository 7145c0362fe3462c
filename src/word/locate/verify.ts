import { deletesParagraph } from "../../core/edits";
import { changesIn, type LocatedParagraph, type Skip } from "./locate-patch";
import { EDITED } from "./stories";

/** The last look before writing: leaves out the paragraphs that the user has edited since they were found. */
export async function verify(
  context: Word.RequestContext,
  located: readonly LocatedParagraph[],
  skip: Skip,
): Promise<void> {
  const checks = located.map(({ patch, live: { proxy, wordText }, pieces }) => {
    const ranges = [...new Set(pieces.flatMap((piece) => piece.ranges))];
    const texts = ranges.map(({ text }) => text);
    for (const each of [proxy, ...ranges]) each.load("text");
    // A paragraph with only a picture in it may read as empty.
    const isDeleted = deletesParagraph(patch.edits);
    const pictures = isDeleted ? proxy.inlinePictures.load("items/altTextDescription").untrack() : undefined;
    return (): void => {
      const isSame = proxy.text === wordText && ranges.every(({ text }, index) => text === texts[index]);
      if (!isSame || pictures?.items.length) skip(changesIn(patch), EDITED);
    };
  });
  await context.sync();
  for (const check of checks) check();
}
