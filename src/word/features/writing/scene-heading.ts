import { InputError } from "../../../core/errors";
import { headingRule } from "../../../features/writing/headings";
import type { Preferences } from "../../../features/writing/preferences";
import type { Line, LineReader } from "./lines";
import { currentHeading, headingAbove, titleOf } from "./sections";

type SceneStyles = Pick<Preferences, "sceneStyles" | "subsceneStyles">;

const BODY_TEXT = 10;
const CHAPTER = /^(chapter|part|book|act|prologue|epilogue|chapitre|partie|livre|kapitel|teil|cap[ií]t[ou]lo)\b/i;

/** The heading of the scene or subscene that the cursor is in. It refuses any heading of a higher rank. */
export async function sceneHeading(
  reader: LineReader,
  isSubscene: boolean,
  { sceneStyles, subsceneStyles }: SceneStyles,
): Promise<Line> {
  let { heading } = await currentHeading(reader);
  const known = (reader.styles?.items ?? []).map(({ nameLocal, baseStyle }) => ({
    name: nameLocal,
    basedOn: baseStyle,
  }));
  const levelOf = headingRule(known, []);
  // Undefined until the document has one of these styles, based on a heading style.
  const [sceneLevel, subsceneLevel] = [sceneStyles, subsceneStyles].map((names) =>
    known
      .filter(({ name }) => isAmong(name, names))
      .map(({ name }) => levelOf({ style: name, outlineLevel: BODY_TEXT, isInTable: false }))
      .find(Boolean),
  );
  const has = (names: readonly string[]): boolean => isAmong(heading.proxy.style, names);

  // From inside a subscene, it is still the scene that is marked.
  while (!isSubscene && !has(sceneStyles) && (has(subsceneStyles) || heading.level! > (sceneLevel ?? Infinity))) {
    heading = (await headingAbove(reader, heading)).heading;
  }
  if (has(isSubscene ? subsceneStyles : sceneStyles)) return heading;

  // Without styles to go by, the top level is taken for chapters and the next for scenes.
  const highestAllowed = isSubscene ? (subsceneLevel ?? (sceneLevel ?? 2) + 1) : (sceneLevel ?? 2);
  const isChapter = CHAPTER.test(heading.text.trim()) || CHAPTER.test(heading.proxy.style);
  if (!isChapter && !has(sceneStyles) && heading.level! >= highestAllowed) return heading;
  const unit = isSubscene ? "subscene" : "scene";
  throw new InputError(
    `${titleOf(heading)} heads more than a ${unit}, so it keeps its style. Give the ${unit} a heading of its own first.`,
  );
}

function isAmong(style: string, names: readonly string[]): boolean {
  return names.some((name) => name.toLowerCase() === style.toLowerCase());
}
