import type { Position, Vocabulary } from "../../analysis/vocabulary";
import { groupBy } from "../../core/helpers/collections";
import { HYPHEN_CHANGES_MEANING, isEnglishWord, mayBeNoun, PLAIN_ADJECTIVE } from "../../languages/en/dictionary";
import { stemOf } from "../../text/inflection";
import { isFunctionWord } from "../../text/words";
import { commonestFirst, type Group, type Text, type Use, type Variant } from "./group";
import { sparingNames } from "./names";

type Joint = "" | "-" | " ";

/** The uses of one compound: "email", "e-mail", "e mail". */
interface Compound {
  parts: string[];
  uses: Record<Joint, Use[]>;
}

const SHORTEST_PART = 3;
const MOST_PARTS = 4;
/** A name in a program, such as keyUsage. */
const CAMEL_CASE = /\p{Ll}\p{Lu}/u;
const LETTERS = /^\p{L}+$/u;

/** Words that are hyphenated, open or closed in one place and not in another. */
export function findCompounds(text: Text): Group[] {
  const { words, own } = text;
  return [...compoundsOf(text)].flatMap(({ parts, uses }) => {
    if (Object.values(uses).filter(({ length }) => length > 0).length < 2) return [];
    const isIdentifier = uses[""].some(({ first }) => CAMEL_CASE.test(words.written(first)));
    return compare(text, {
      parts,
      uses: { "": isIdentifier ? [] : own(uses[""]), "-": own(uses["-"]), " ": own(uses[" "]) },
    }).flatMap((group) => sparingNames(text, group));
  });
}

function* compoundsOf({ words, language }: Text): Iterable<Compound> {
  // "e-mails" and "emailed" are one word with "e-mail".
  const byStem = groupBy(words.positions.keys(), (word) => stemOf(word, words.lexicon));
  const partsOf = ({ first, last }: Use): string[] =>
    Array.from({ length: last - first + 1 }, (_, index) => words.at(first + index));
  const closedUses = (forms: string[]): Use[] =>
    forms.flatMap((form) => words.positions.get(form)!).flatMap((first) => apart(words, { first, last: first }));
  const chains = groupBy(hyphenChains(words), (use) => stemOf(partsOf(use).join(""), words.lexicon));
  for (const [stem, uses] of chains) {
    const parts = uses.map(partsOf).reduce((a, b) => (b.join("").length < a.join("").length ? b : a));
    if (!LETTERS.test(parts.join("")) || parts.at(-1)!.length < 2 || HYPHEN_CHANGES_MEANING.test(parts.join("-")))
      continue;
    // A short last part is no word that takes endings: "on-e" is not "ones".
    const closed = (byStem.get(stem) ?? []).filter(
      (word) => parts.at(-1)!.length > 2 || word.startsWith(parts.join("")),
    );
    const hyphenated = uses.filter(({ first }) => words.at(first) === parts[0]);
    const open = parts[0]!.length > 1 || words.lexicon.is("prefixes", parts[0]!) ? openUses(words, parts) : [];
    yield { parts, uses: { "": closedUses(closed), "-": hyphenated, " ": open } };
  }
  if (language?.code !== "en") return;
  for (const [stem, forms] of byStem) {
    if (stem.length < SHORTEST_PART + 2 || chains.has(stem)) continue;
    for (const parts of forms.flatMap((form) => splitsOf(words, form))) {
      const open = openUses(words, parts);
      if (open.length === 0) continue;
      yield { parts, uses: { "": closedUses(forms), "-": [], " ": open } };
      break;
    }
  }
}

function hyphenChains(words: Vocabulary): Use[] {
  const chains: Use[] = [];
  for (const position of words.hyphenated) {
    const previous = chains.at(-1);
    if (previous?.last === position) previous.last++;
    else chains.push({ first: position, last: position + 1 });
  }
  return chains.filter(({ first, last }) => last - first < MOST_PARTS);
}

/** The ways to cut a word into two that the document also has. */
function splitsOf(words: Vocabulary, word: string): string[][] {
  const splits: string[][] = [];
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART && word.length < 30; cut++) {
    const head = word.slice(0, cut);
    if (!words.positions.has(head)) continue;
    const parts = [head, word.slice(cut)];
    if (LETTERS.test(word) && meansTheSameOpen(words, parts)) splits.push(parts);
  }
  return splits;
}

/** Not "every day", "set up" or "green house". */
function meansTheSameOpen(words: Vocabulary, parts: string[]): boolean {
  const isNounLike = (part: string): boolean => part.length >= SHORTEST_PART && !isFunctionWord(part, words.lexicon);
  return words.lexicon.is("prefixes", parts[0]!) || (parts.every(isNounLike) && !PLAIN_ADJECTIVE.test(parts[0]!));
}

/** The parts with spaces between them, in the singular or the plural. */
function openUses(words: Vocabulary, parts: string[]): Use[] {
  const singular = parts.at(-1)!.replace(/(?<=..[^s])s$/, "");
  const starts = words.positions.get(parts[0]!) ?? [];
  const closed = parts.slice(0, -1).join("") + singular;
  const endings = [singular, `${singular}s`];
  const ends = endings.flatMap((word) => words.positions.get(word) ?? []);
  const span = parts.length - 1;
  // Searching from the rarer end keeps "of-age" from visiting every "of".
  const isFromStart = starts.length < ends.length;
  const fits = (first: Position): boolean =>
    parts.slice(0, -1).every((part, at) => words.at(first + at) === part && words.jointAfter(first + at) === " ");
  return (isFromStart ? starts : ends.map((last) => last - span))
    .filter((first) => words.at(first) === parts[0] && endings.includes(words.at(first + span)))
    .filter(fits)
    .filter((first) => words.at(first + span) === singular || mayBePlural(closed))
    .flatMap((first) => apart(words, { first, last: first + span }));
}

/** "the sun shines" has a verb, since "sunshine" has no plural. */
function mayBePlural(word: string): boolean {
  return !isEnglishWord(word) || isEnglishWord(`${word}s`);
}

/** The use, unless it is part of a longer compound. */
function apart(words: Vocabulary, use: Use): Use[] {
  return words.jointAfter(use.first - 1) === "-" || words.jointAfter(use.last) === "-" ? [] : [use];
}

/** A hyphen comes and goes with grammar, so hyphenated and open uses are compared only in like positions. */
function compare({ words, language }: Text, { parts, uses }: Compound): Group[] {
  const { "": closed, "-": hyphenated } = uses;
  const group = (chosen: Partial<Compound["uses"]>, position?: string): Group[] => {
    const variants = commonestFirst(Object.entries(chosen).map(([joint, each]) => variantOf(parts, joint, each)));
    return variants.length > 1 ? [{ rule: "hyphenation", variants, position }] : [];
  };
  const open = language?.hasOpenCompounds ? likeTheOthers(words, uses) : [];
  if (words.lexicon.is("prefixes", parts[0]!)) return group({ ...uses, " ": open });
  const modified = new Set(hyphenated.map((use) => contentWordAfter(words, use)));
  const modifies = (use: Use): boolean => {
    const next = contentWordAfter(words, use);
    if (!next || language?.code !== "en") return false;
    if (words.isCapitalised(use.last) || meansTheSameOpen(words, parts) || words.followsDeterminer(use.first)) {
      return modified.has(next) || isNoun(words, next);
    }
    // "to follow up questions" has a verb.
    return modified.has(next) && !isFunctionWord(parts.at(-1)!, words.lexicon);
  };
  const isAlone = (use: Use): boolean => !contentWordAfter(words, use);
  if (closed.length > 0) {
    const same = language?.code === "en" && meansTheSameOpen(words, parts) ? open : [];
    const most = Math.max(closed.length, hyphenated.length, same.length);
    if (closed.length === most) return group({ ...uses, " ": same });
    if (hyphenated.length === most) return group({ ...uses, " ": same.filter(modifies) });
    return group({ "": closed, "-": hyphenated.filter(isAlone), " ": same });
  }
  const isNounUse = (use: Use): boolean => isAlone(use) && words.followsDeterminer(use.first);
  const modifiers = hyphenated.filter((use) => !isAlone(use));
  const nouns = isFunctionWord(parts[0]!, words.lexicon) ? [] : open.filter(isNounUse);
  return [
    ...group({ "-": modifiers, " ": open.filter(modifies) }, "before a noun"),
    ...group({ "-": hyphenated.filter(isNounUse), " ": nouns }, modifiers.length > 0 ? "as a noun" : undefined),
  ];
}

/** The open uses, less names such as "White House" where the other forms are never capitalised. */
function likeTheOthers(words: Vocabulary, uses: Compound["uses"]): Use[] {
  const hasCapital = [...uses[""], ...uses["-"]].some(
    ({ first }) => words.isCapitalised(first) && !words.startsSentence(first),
  );
  return uses[" "].filter(({ last }) => hasCapital || !words.isCapitalised(last) || words.isInHeading(last));
}

function contentWordAfter(words: Vocabulary, { last }: Use): string | undefined {
  const next = words.at(last + 1);
  return words.jointAfter(last) === " " && !isFunctionWord(next, words.lexicon) ? next : undefined;
}

/** The document has it after an article, and it has no ending that a verb could have. */
function isNoun(words: Vocabulary, word: string): boolean {
  const positions = words.positions.get(word)!.slice(0, 50);
  return mayBeNoun(word) && positions.some((each) => words.followsDeterminer(each));
}

function variantOf(parts: string[], joint: string, uses: Use[]): Variant {
  const heads = parts.slice(0, -1);
  return {
    text: parts.join(joint),
    uses,
    respell: (word) => [...heads, word.replace(/[\s\u2010\u2011-]/g, "").slice(heads.join("").length)].join(joint),
  };
}
