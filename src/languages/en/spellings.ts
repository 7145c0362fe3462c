import { AMERICAN, BRITISH } from "./dictionary";

export interface Pair {
  british: string;
  american: string;
}
export type Side = keyof Pair;
export const SIDES = ["british", "american"] as const;

/** The ways in which British spelling differs. They only pair words that the two lists already have. */
const DIFFERENCES: [british: RegExp, american: string][] = [
  [/(?<=[iy])s(?=e|ing|a[bnt])/g, "z"],
  [/ou(?=[rl]|stach)/g, "o"],
  [/(?<=[bghtv])r(?:e(?!d)|(?=ed|ing|ab))/g, "er"],
  [/ll/g, "l"],
  [/l(?=ment|ful)|(?<!fu)l(?=s?$)/g, "ll"],
  [/[ao]e/g, "e"],
  [/(?<=en)c(?=e)/g, "s"],
  [/(?<=og)u(?:e(?![dr])|(?=ed|er|ing))/g, ""],
  [/e(?=ment|able|ing)/g, ""],
  [/ph/g, "f"],
  [/ough/g, "ow"],
  [/(?<=^gr)e/g, "a"],
  [/(?<=^s)c/g, "k"],
  [/(?<=^art)e/g, "i"],
  [/(?<=practi)s/g, "c"],
  [/(?<=^co)s/g, "z"],
  [/(?<=alumin)i|(?<=jewel)le(?=ry)|(?<=^m)o(?=ustach)/g, ""],
];
const ENDING = /(?:ation(?:al)?|ful|less|able|ably|al|ing|ed|er|e)?(?:ly)?s?$/;
/** What nobody mixes on purpose. Not "judgment" or "sulfur", which British lawyers and chemists write. */
export const MARKS_VARIETY = /our|[bt]re[ds]?$|ell(?:ed|ing|er)|ence/;
let known: Map<string, Pair> | undefined;

/** By either spelling. A word that both varieties have in some sense, such as "check" or "license", is in no pair. */
export function pairs(): Map<string, Pair> {
  if (known) return known;
  known = new Map();
  const [american, british] = [new Set(AMERICAN), new Set(BRITISH)];
  for (const word of BRITISH.filter((each) => !american.has(each))) {
    const candidates = [word];
    for (const [pattern, replacement] of DIFFERENCES) {
      if (word.search(pattern) >= 0) candidates.push(...candidates.map((each) => each.replace(pattern, replacement)));
      if (american.has(candidates.at(-1)!)) break;
    }
    const match = candidates.find((each) => american.has(each) && !british.has(each));
    if (!match) continue;
    const pair = { british: word, american: match };
    known.set(word, pair).set(match, pair);
  }
  return known;
}

/** "organise", "organized" and "organisation" are one word. */
export function familyOf({ american }: Pair): string {
  return american.replace(ENDING, "").replace(/er$/, "");
}

export function ruleOf({ british, american }: Pair): "ise" | "spelling" {
  return british.replace(/is(?=e|ing|a[bnt])/g, "iz") === american ? "ise" : "spelling";
}

/** For a British or American spelling, each word of its family and that word's other spelling. */
export function respelledFamily(word: string): [from: string, to: string][] {
  const pair = pairs().get(word);
  if (!pair) return [];
  const [from, to] = pair.british === word ? SIDES : [SIDES[1], SIDES[0]];
  const family = [...new Set(pairs().values())].filter((each) => familyOf(each) === familyOf(pair));
  return family.map((each) => [each[from], each[to]]);
}
