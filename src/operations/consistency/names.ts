import type { Vocabulary } from "../../analysis/vocabulary";
import { addTo, groupBy } from "../../core/helpers/collections";
import { sharedEnds } from "../../text/differences";
import { pluralsOf, stemOf } from "../../text/inflection";
import { isInCapitals } from "../../text/words";
import { commonestFirst, type Group, type Text, type Use, usesAt, type Variant } from "./group";

const SHORTEST = 5;
const LONGEST = 24;
/** Two names of this length are seldom one letter apart by chance. */
const DISTINCTIVE = 7;
const SOUND_ALIKE = /^(?:[aeiouy]{2}|[ck]{2}|[szc]{2}|[mn]{2}|[vwf]{2}|[dt]{2})$/;

/** Names that differ by one letter, where one is rare enough to be a slip. */
export function findNames(text: Text): Group[] {
  const { words, language, dictionary, english } = text;
  // In a language that we lack, names may take endings.
  if (!language || language.capitalisesNouns) return [];
  const names = [...words.positions.keys()].filter(
    (word) => word.length >= SHORTEST && word.length <= LONGEST && words.isName(word) && /^\p{L}+$/u.test(word),
  );
  const taken = new Set<string>();
  const slips = nearPairs(names).flatMap((pair) => {
    if (pair.some((name) => taken.has(name)) || !isSlip(words, pair)) return [];
    // In French, "Fondation" beside "Foundation" is a translation.
    if (dictionary ? pair.every(dictionary.has) : pair.some(english.has)) return [];
    const variants = commonestFirst(pair.map((name) => variantOf(text, name)));
    const [common, rare] = variants;
    if (!common || !rare || areTwoPeople(text, common, rare)) return [];
    // A capital at the start of a sentence shows a name only if the dictionary lacks the word.
    const isInSentence = variants.some(({ uses }) => uses.some(({ first }) => !words.startsSentence(first)));
    if (!isInSentence && (!dictionary || pair.some(dictionary.has))) return [];
    taken.add(words.at(rare.uses[0]!.first));
    return { common, rare };
  });
  // One name that is misspelt in several ways is one finding.
  return [...groupBy(slips, ({ common }) => common.text).values()].map((ways) => ({
    rule: "name",
    variants: commonestFirst([ways[0]!.common, ...ways.map(({ rare }) => rare)]),
  }));
}

/** Only its owner knows how a name is spelt. So one is left alone, or only reported if it is itself written two ways. */
export function sparingNames({ words, language, english }: Text, group: Group): Group | [] {
  if (language?.capitalisesNouns) return group;
  const isName = (use: Use): boolean => {
    const isAcronym = isInCapitals(words.written(use.last)) && !english.has(words.at(use.last));
    const isPartOfName = words.hasOwnCapital(use.first) && restOfName(words, use) !== "";
    return (words.hasOwnCapital(use.last) || isPartOfName || isAcronym) && !words.isInHeading(use.first);
  };
  const [usual, ...others] = group.variants as [Variant, ...Variant[]];
  const respelling = (mayChange: (name: Use) => boolean): Group | [] => {
    const slips = others.map((each) => ({ ...each, uses: each.uses.filter((use) => !isName(use) || mayChange(use)) }));
    return slips.some(({ uses }) => uses.length > 0) ? { ...group, variants: [usual, ...commonestFirst(slips)] } : [];
  };
  if (!usual.uses.some(isName)) return respelling(() => false);
  const uses = group.variants.flatMap((each) => each.uses);
  const names = uses.filter(isName);
  // A contract's terms have capitals too, but no name follows "a" or "each".
  if (names.some(({ first }) => words.jointAfter(first - 1) && words.lexicon.is("indefinites", words.at(first - 1)))) {
    const usualRests = new Set(["", ...usual.uses.map((use) => restOfName(words, use))]);
    return respelling((name) => usualRests.has(restOfName(words, name)));
  }
  const hasPrefix = group.variants.some(({ text }) => words.lexicon.is("prefixes", text.split("-")[0]!));
  if (hasPrefix || names.length * 2 <= uses.length) return respelling((name) => restOfName(words, name) === "");
  const asWritten = (variant: Variant): Variant => {
    const { first, last } = variant.uses.find(isName) ?? variant.uses[0]!;
    return { ...variant, text: words.written(first, last) };
  };
  return { ...group, rule: "name", variants: group.variants.map(asWritten) };
}

/** A capitalised word that makes one name with this one, or "". */
export function restOfName(words: Vocabulary, { first, last }: Use): string {
  const next = last + (words.lexicon.is("linkingWords", words.at(last + 1)) ? 2 : 1);
  if (words.jointAfter(last) && words.jointAfter(next - 1) && words.isCapitalised(next)) return words.at(next);
  const previous = first - 1;
  const isTied = words.jointAfter(previous) && words.hasOwnCapital(previous);
  return isTied ? words.at(previous) : "";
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
      for (const other of byRest.get(rest) ?? []) pairs.set(`${other} ${name}`, [other, name]);
      addTo(byRest, rest, name);
    }
  }
  return [...pairs.values()];
}

function isSlip(words: Vocabulary, [a, b]: [string, string]): boolean {
  const counts = [words.count(a), words.count(b)];
  const [fewer, more] = [Math.min(...counts), Math.max(...counts)];
  const length = Math.max(a.length, b.length);
  const isRare = fewer <= 2 ? more > fewer || length >= DISTINCTIVE : more >= fewer * 5;
  const [head, tail] = sharedEnds(a, b);
  const [inA, inB] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const letters = inA + inB;
  // An accent is a check of its own.
  if (!isRare || (inA && inB && inA.normalize("NFD")[0] === inB.normalize("NFD")[0])) return false;
  if (letters.length > 2) return letters.length === 4 && inA === `${inB[1]}${inB[0]}` && head > 0;
  const isDoubled = letters === a[head - 1];
  // An ending makes another word or another person: Russia and Russian, Maria and Marie, Frenchman and Frenchmen.
  if (tail === 0) return isDoubled || letters === "h";
  const { lexicon } = words;
  if (pluralsOf(a, lexicon).includes(b) || pluralsOf(b, lexicon).includes(a)) return false;
  if (stemOf(a, lexicon) === stemOf(b, lexicon)) return false;
  if (head === 0) return length >= DISTINCTIVE && SOUND_ALIKE.test(letters);
  return letters.length === 1 || SOUND_ALIKE.test(letters) || length > DISTINCTIVE;
}

/** Tom Anderson and Eva Andersen, or Barton and Baron Street. */
function areTwoPeople({ words, english }: Text, common: Variant, rare: Variant): boolean {
  return ([-1, 1] as const).some((step) => {
    const neighbours = ({ uses }: Variant): (string | undefined)[] =>
      uses.map(({ first }) => {
        const other = first + step;
        const isPartOfName = words.jointAfter(Math.min(first, other)) === " " && words.isName(words.at(other));
        const isOrdinary =
          words.lexicon.is("titles", words.at(other)) ||
          (isPartOfName && words.startsSentence(other) && english.has(words.at(other)));
        return isPartOfName && !isOrdinary ? words.at(other) : undefined;
      });
    const [ofCommon, ofRare] = [neighbours(common), neighbours(rare)];
    const isNameInItself = ofCommon.some(Boolean) || english.has(rare.text.toLowerCase());
    return isNameInItself && ofRare.some(Boolean) && !ofRare.some((each) => each && ofCommon.includes(each));
  });
}
