import { lexiconOf } from "../../analysis/language";
import { defineFactAbout, defineLastingFact } from "../../core/document/facts";
import { sum } from "../../core/helpers/collections";
import { phrase } from "../../languages/lexicon";

/** No dash follows a prefix, as in "non--fishing". */
const AFTER_PREFIX = phrase((any) => String.raw`--(?<=(?<!\p{L})${any.prefixes}--)\p{Ll}`, "g");
/** "up--to--date". A stammer repeats its word. A cry may look the same, so this says nothing of other paragraphs. */
const CHAIN = /--(?<=(?<!\p{L})(\p{Ll}+)--)(?!\1)\p{Ll}{2}--\p{Ll}/u;
const BETWEEN_WORDS = /--(?<=\p{L}--)\p{L}/gu;
/** Few compounds have a prefix, so this share of them shows a habit. */
const TELLING_SHARE = 0.05;

const isHabit = defineLastingFact((snapshot) => {
  const count = (pattern: RegExp): number =>
    sum(snapshot.paragraphs.map(({ text }) => text.match(pattern)?.length ?? 0));
  return count(AFTER_PREFIX(lexiconOf(snapshot))) > TELLING_SHARE * count(BETWEEN_WORDS);
});

/** Some converters double hyphens. Where that shows, in a paragraph's text or all through, two may be no dash. */
export const doublesHyphens = defineFactAbout(
  (snapshot, text: string) =>
    isHabit(snapshot) || CHAIN.test(text) || text.search(AFTER_PREFIX(lexiconOf(snapshot))) >= 0,
);
