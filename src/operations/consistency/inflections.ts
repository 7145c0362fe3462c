import { isEnglishWord } from "../../languages/en/dictionary";
import { respelledFamily } from "./spellings";

/** The rows of a replace list that turn one form into another, with their inflections. */
export function inflectedPairs(from: string, to: string): [from: string, to: string][] {
  const family = respelledFamily(from);
  if (family.some((pair) => pair[1] === to)) return family;
  const lastPart = [from, to]
    .find((form) => /[ -]/.test(form))
    ?.split(/[ -]/)
    .at(-1);
  if (!lastPart) return [[from, to]];
  // With a verb's ending, two words are seldom the compound.
  const endings = from.includes(" ") ? ["s"] : ["s", "d", "ed", "ing"];
  const taken = endings.filter((ending) => isEnglishWord(lastPart + ending));
  return ["", ...taken].map((ending) => [from + ending, to + ending]);
}
