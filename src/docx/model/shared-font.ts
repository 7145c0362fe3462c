import type { XmlElement } from "../xml/element";
import { serialize } from "../xml/serialize";
import { isDeleted } from "./range";
import { containersIn } from "./walk";

/** Capitals are not among these, since the text under them may be typed in any case. */
const FONT_PROPERTIES = "rFonts b bCs i iCs color kern sz szCs u".split(" ").map((name) => `w:${name}`);

/** The direct formatting that all the words of a paragraph have, and that a new style can therefore stand in for. */
export interface SharedFont {
  /** As the file names them: "w:b". */
  names: string[];
  /** The runs that are not deleted. */
  runs: XmlElement[];
  isShared(property: XmlElement): boolean;
}

export function sharedFont(paragraph: XmlElement): SharedFont {
  const runs = containersIn(paragraph, "run").filter((run) => !isDeleted(run));
  const words = runs.filter((run) => run.elements("w:t").some((node) => /\p{L}/u.test(node.text())));
  // Light text on dark shading would be lost without its colour.
  const isShaded = [paragraph.child("w:pPr"), ...words.map((run) => run.child("w:rPr"))].some(
    (properties) => !/^(auto|ffffff)$/i.test(properties?.child("w:shd")?.get("w:fill") ?? "auto"),
  );
  const shared = new Map<string, string>();
  for (const name of FONT_PROPERTIES.filter((each) => each !== "w:color" || !isShaded)) {
    const [value, another] = new Set(words.map((run) => serialize(run.child("w:rPr")?.child(name) ?? "")));
    if (value && another === undefined) shared.set(name, value);
  }
  return {
    names: [...shared.keys()],
    runs,
    // A symbol needs its own font.
    isShared: (node) =>
      shared.has(node.name) && (node.name !== "w:rFonts" || serialize(node) === shared.get(node.name)),
  };
}
