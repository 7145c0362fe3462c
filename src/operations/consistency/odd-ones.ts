import { Vocabulary } from "../../analysis/vocabulary";
import { commonest, groupBy } from "../../core/helpers/collections";
import { isCapitalised, plainWord } from "../../text/words";

const FEWEST_ALIKE = 3;
/** How many must keep to the habit for each one that does not. */
const ALIKE_FOR_EACH_ODD = 3;
const MOST_ODD = 3;

/** The habit that nearly all the items share, and those that break it. An item that shows no habit does not count. */
export function oddOnes<Item, Habit>(
  items: readonly Item[],
  habitOf: (item: Item) => Habit | undefined,
): { usual?: Habit; odd: Item[] } {
  const groups = groupBy(items, habitOf);
  groups.delete(undefined);
  const usual = commonest([...groups].map(([habit, members]) => [habit, members.length]));
  const alike = groups.get(usual)?.length ?? 0;
  const odd = [...groups].flatMap(([habit, members]) => (habit === usual ? [] : members));
  const isClear = alike >= FEWEST_ALIKE && odd.length <= MOST_ODD && alike >= ALIKE_FOR_EACH_ODD * odd.length;
  return { usual, odd: isClear ? odd : [] };
}

/** What the text shows of a word. A "name" has a capital inside a sentence, as defined terms and German nouns do too. */
export function usageOf(word: string, words: Vocabulary): "common" | "name" | undefined {
  if (words.lexicon.is("smallWords", word)) return "common";
  const uses = (words.positions.get(plainWord(word)) ?? []).filter((each) => !words.isInHeading(each));
  if (uses.some((each) => isCapitalised(words.written(each)) && !words.startsSentence(each))) return "name";
  return uses.some((each) => words.written(each) === words.at(each)) ? "common" : undefined;
}
