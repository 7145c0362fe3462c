import type { Vocabulary } from "../../analysis/vocabulary";
import { isCapitalised, isFunctionWord, plainWord } from "../../text/words";

/** What the text shows of a word. A "name" has a capital inside a sentence, as defined terms and German nouns do too. */
export function usageOf(word: string, words: Vocabulary): "common" | "name" | undefined {
  if (isFunctionWord(word, words.lexicon)) return "common";
  const uses = (words.positions.get(plainWord(word)) ?? []).filter((each) => !words.isInHeading(each));
  if (uses.some((each) => isCapitalised(words.written(each)) && !words.startsSentence(each))) return "name";
  return uses.some((each) => words.written(each) === words.at(each)) ? "common" : undefined;
}
