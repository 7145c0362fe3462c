import type { Vocabulary } from "../../analysis/vocabulary";
import { isEnglishWord } from "../../languages/en/dictionary";
import { pluralsOf, stemOf } from "../../text/inflection";
import { commonestFirst, type Group, type Text, usesAt, type Variant } from "./group";

const SHORTEST = 5;
const LONGEST = 24;
/** Two names of this length are seldom one letter apart by chance. */
const DISTINCTIVE = 7;
const SOUND_ALIKE = /^(?:[aeiouy]{2}|[ck]{2}|[szc]{2}|[mn]{2}|[vwf]{2}|[dt]{2})$/;

/** Names that differ by one letter, where one is rare enough to be a slip. */
export function findNames(text: Text): Group[] {
  const { words, language } = text;
  if (language?.capitalisesNouns) return [];
  const isEnglish = language?.code === "en";
  const names = [...words.positions.keys()].filter(
    (word) => word.length >= SHORTEST && word.length <= LONGEST && words.isName(word) && /^\p{L}+$/u.test(word),
  );
  const taken = new Set<string>();
  return nearPairs(names).flatMap((pair): Group | [] => {
    if (pair.some((name) => taken.has(name)) || !isSlip(words, pair)) return [];
    // In French, "Fondation" beside "Foundation" is a translation.
    if (language && !isEnglish ? pair.some(isEnglishWord) : pair.every(isEnglishWord)) return [];
    const variants = commonestFirst(pair.map((name) => variantOf(text, name)));
    const [common, rare] = variants;
    if (!common || !rare || areTwoPeople(words, common, rare)) return [];
    // A capital at the start of a sentence shows a name only if the dictionary lacks the word.
    const isInSentence = variants.some(({ uses }) => uses.some(({ first }) => !words.startsSentence(first)));
    if (!isInSentence && (!isEnglish || pair.some(isEnglishWord))) return [];
    taken.add(words.at(rare.uses[0]!.first));
    return { rule: "name", variants };
  });
}

function variantOf({ words, own }: Text, name: string): Variant {
  const positions = words.positions.get(name)!;
  const text = words.written(positions.find((each) => words.isCapitalised(each))!);
  return { text, uses: own(usesAt(positions)), respell: () => name };
}

/** Words that are the same once each has lost one letter or none. */
function nearPairs(names: string[]): [string, string][] {
  const byRest = new Map<string, string[]>();
  const pairs = new Map<string, [string, string]>();
  for (const name of names) {
    const rests = Array.from({ length: name.length + 1 }, (_, at) => name.slice(0, at) + name.slice(at + 1));
    for (const rest of new Set(rests)) {
      const others = byRest.get(rest) ?? [];
      for (const other of others) pairs.set(`${other} ${name}`, [other, name]);
      byRest.set(rest, [...others, name]);
    }
  }
  return [...pairs.values()];
}

function isSlip(words: Vocabulary, [a, b]: [string, string]): boolean {
  const [fewer, more] = [a, b].map((name) => words.positions.get(name)!.length).sort((x, y) => x - y) as [
    number,
    number,
  ];
  const length = Math.max(a.length, b.length);
  const isRare = fewer <= 2 ? more > fewer || length >= DISTINCTIVE : more >= fewer * 5;
  let head = 0;
  while (a[head] === b[head]) head++;
  let tail = 0;
  while (tail < Math.min(a.length, b.length) - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [inA, inB] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const letters = inA + inB;
  // An accent is a check of its own.
  if (!isRare || (inA && inB && inA.normalize("NFD")[0] === inB.normalize("NFD")[0])) return false;
  if (letters.length > 2) return letters.length === 4 && inA === `${inB[1]}${inB[0]}` && head > 0;
  const isDoubled = letters === a[head - 1];
  // An ending makes another word or another person: Russia and Russian, Maria and Marie, Frenchman and Frenchmen.
  if (tail === 0) return isDoubled || letters === "h";
  if (
    pluralsOf(a, words.lexicon).includes(b) ||
    pluralsOf(b, words.lexicon).includes(a) ||
    stemOf(a, words.lexicon) === stemOf(b, words.lexicon)
  )
    return false;
  if (head === 0) return length >= DISTINCTIVE && SOUND_ALIKE.test(letters);
  return letters.length === 1 || SOUND_ALIKE.test(letters) || length > DISTINCTIVE;
}

/** Tom Anderson and Eva Andersen. */
function areTwoPeople(words: Vocabulary, common: Variant, rare: Variant): boolean {
  return ([-1, 1] as const).some((step) => {
    const neighbours = ({ uses }: Variant): (string | undefined)[] =>
      uses.map(({ first }) => {
        const other = first + step;
        const isPartOfName = words.jointAfter(Math.min(first, other)) === " " && words.isName(words.at(other));
        return isPartOfName &&
          !words.lexicon.is("titles", words.at(other)) &&
          !(words.startsSentence(other) && isEnglishWord(words.at(other)))
          ? words.at(other)
          : undefined;
      });
    const [ofCommon, ofRare] = [neighbours(common), neighbours(rare)];
    return ofCommon.some(Boolean) && ofRare.some(Boolean) && !ofRare.some((each) => each && ofCommon.includes(each));
  });
}
