import type { Position, Vocabulary } from "../../analysis/vocabulary";
import { groupBy, rowsOf, sum } from "../../core/helpers/collections";
import { plainPluralOf, plainSingularOf, stemOf } from "../../text/inflection";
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
    const ownUses = { "": isIdentifier ? [] : own(uses[""]), "-": own(uses["-"]), " ": own(uses[" "]) };
    return compare(text, { parts, uses: ownUses }).flatMap((group) => sparingNames(text, group));
  });
}

function* compoundsOf(text: Text): Iterable<Compound> {
  const { words, dictionary, english } = text;
  // "e-mails" and "emailed" are one word with "e-mail".
  const byStem = groupBy(words.positions.keys(), (word) => stemOf(word, words.lexicon));
  const partsOf = ({ first, last }: Use): string[] =>
    Array.from({ length: last - first + 1 }, (_, index) => words.at(first + index));
  const closedUses = (forms: string[]): Use[] =>
    forms.flatMap((form) => words.positions.get(form)!).flatMap((first) => apart(words, { first, last: first }));
  const chains = groupBy(hyphenChains(words), (use) => stemOf(partsOf(use).join(""), words.lexicon));
  for (const [stem, uses] of chains) {
    const parts = uses.map(partsOf).reduce((a, b) => (b.join("").length < a.join("").length ? b : a));
    if (!LETTERS.test(parts.join("")) || parts.at(-1)!.length < 2 || english.needsHyphen(parts.join("-"))) continue;
    // A short last part is no word that takes endings: "on-e" is not "ones".
    const closed = (byStem.get(stem) ?? []).filter(
      (word) => parts.at(-1)!.length > 2 || word.startsWith(parts.join("")),
    );
    const hyphenated = uses.filter(({ first }) => words.at(first) === parts[0]);
    const open = parts[0]!.length > 1 || words.lexicon.is("prefixes", parts[0]!) ? openUses(text, parts) : [];
    yield { parts, uses: { "": closedUses(closed), "-": hyphenated, " ": open } };
  }
  if (!dictionary) return;
  for (const [stem, forms] of byStem) {
    if (stem.length < SHORTEST_PART + 2 || chains.has(stem)) continue;
    for (const parts of forms.flatMap((form) => splitsOf(text, form))) {
      const open = openUses(text, parts);
      if (open.length === 0) continue;
      yield { parts, uses: { "": closedUses(forms), "-": [], " ": open } };
      break;
    }
  }
}

function hyphenChains(words: Vocabulary): Use[] {
  const chains = rowsOf(words.hyphenated, (position, previous) => position === previous + 1);
  return chains
    .filter(({ length }) => length < MOST_PARTS)
    .map((chain) => ({ first: chain[0]!, last: chain.at(-1)! + 1 }));
}

/** The ways to cut a word into two that the document also has. */
function splitsOf(text: Text, word: string): string[][] {
  const splits: string[][] = [];
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART && word.length < 30; cut++) {
    const head = word.slice(0, cut);
    if (!text.words.positions.has(head)) continue;
    const parts = [head, word.slice(cut)];
    if (LETTERS.test(word) && meansTheSameOpen(text, parts)) splits.push(parts);
  }
  return splits;
}

/** Not "every day", "set up" or "green house". */
function meansTheSameOpen({ words, dictionary }: Text, parts: string[]): boolean {
  const isNounLike = (part: string): boolean => part.length >= SHORTEST_PART && !words.lexicon.is("smallWords", part);
  return (
    words.lexicon.is("prefixes", parts[0]!) || (parts.every(isNounLike) && !dictionary!.isPlainAdjective(parts[0]!))
  );
}

/** The parts with spaces between them, in the singular or the plural. */
function openUses({ words, english }: Text, parts: string[]): Use[] {
  const [singular, heads] = [plainSingularOf(parts.at(-1)!), parts.slice(0, -1)];
  const closed = heads.join("") + singular;
  // "the sun shines" has a verb, since "sunshine" has no plural.
  const mayBePlural = !english.has(closed) || english.has(plainPluralOf(closed));
  const endings = mayBePlural ? [singular, plainPluralOf(singular)] : [singular];
  const positionsOf = (word: string): Position[] => words.positions.get(word) ?? [];
  const span = heads.length;
  // Searching from the rarer end keeps "of-age" from visiting every "of".
  const isFromStart = words.count(heads[0]!) < sum(endings.map((word) => words.count(word)));
  const fits = (first: Position): boolean =>
    endings.includes(words.at(first + span)) &&
    heads.every((part, at) => words.at(first + at) === part && words.jointAfter(first + at) === " ");
  const firsts = isFromStart ? positionsOf(heads[0]!) : endings.flatMap(positionsOf).map((last) => last - span);
  return firsts.filter(fits).flatMap((first) => apart(words, { first, last: first + span }));
}

/** The use, unless it is part of a longer compound. */
function apart(words: Vocabulary, use: Use): Use[] {
  return words.jointAfter(use.first - 1) === "-" || words.jointAfter(use.last) === "-" ? [] : [use];
}

/** A hyphen comes and goes with grammar, so hyphenated and open uses are compared only in like positions. */
function compare(text: Text, { parts, uses }: Compound): Group[] {
  const { words, language, dictionary } = text;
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
    if (!next || !dictionary) return false;
    if (words.isCapitalised(use.last) || meansTheSameOpen(text, parts) || words.followsDeterminer(use.first)) {
      return modified.has(next) || (dictionary.mayBeNoun(next) && followsDeterminerAnywhere(words, next));
    }
    // "to follow up questions" has a verb.
    return modified.has(next) && !words.lexicon.is("smallWords", parts.at(-1)!);
  };
  const isAlone = (use: Use): boolean => !contentWordAfter(words, use);
  if (closed.length > 0) {
    const same = dictionary && meansTheSameOpen(text, parts) ? open : [];
    const most = Math.max(closed.length, hyphenated.length, same.length);
    if (closed.length === most) return group({ ...uses, " ": same });
    if (hyphenated.length === most) return group({ ...uses, " ": same.filter(modifies) });
    return group({ "": closed, "-": hyphenated.filter(isAlone), " ": same });
  }
  const isNounUse = (use: Use): boolean => isAlone(use) && words.followsDeterminer(use.first);
  const modifiers = hyphenated.filter((use) => !isAlone(use));
  const nouns = words.lexicon.is("smallWords", parts[0]!) ? [] : open.filter(isNounUse);
  return [
    ...group({ "-": modifiers, " ": open.filter(modifies) }, "before a noun"),
    ...group({ "-": hyphenated.filter(isNounUse), " ": nouns }, modifiers.length > 0 ? "as a noun" : undefined),
  ];
}

/** The open uses, less names such as "White House" where the other forms are never capitalised. */
function likeTheOthers(words: Vocabulary, uses: Compound["uses"]): Use[] {
  const hasCapital = [...uses[""], ...uses["-"]].some(({ first }) => words.hasOwnCapital(first));
  return uses[" "].filter(({ last }) => hasCapital || !words.isCapitalised(last) || words.isInHeading(last));
}

function contentWordAfter(words: Vocabulary, { last }: Use): string | undefined {
  const next = words.at(last + 1);
  return words.jointAfter(last) === " " && !words.lexicon.is("smallWords", next) ? next : undefined;
}

function followsDeterminerAnywhere(words: Vocabulary, word: string): boolean {
  return words.positions.get(word)!.some((each, count) => count < 50 && words.followsDeterminer(each));
}

function variantOf(parts: string[], joint: string, uses: Use[]): Variant {
  const heads = parts.slice(0, -1);
  return {
    text: parts.join(joint),
    uses,
    respell: (word) => [...heads, word.replace(/[\s\u2010\u2011-]/g, "").slice(heads.join("").length)].join(joint),
  };
}
