import type { Position, Words } from "../../analysis/vocabulary";
import { groupBy } from "../../core/helpers/collections";
import { AMERICAN, BRITISH } from "../../languages/en/dictionary";
import { commonestFirst, type Group, ownUses, type Variant } from "./group";

interface Pair {
  british: string;
  american: string;
}
type Side = keyof Pair;
const SIDES = ["british", "american"] as const;

/** The ways in which British spelling differs. They only pair words that the two lists already have. */
const DIFFERENCES: [british: RegExp, american: string][] = [
  [/(?<=[iy])s(?=e|ing|a[bnt])/g, "z"],
  [/ou(?=[rl]|stach)/g, "o"],
  [/(?<=[bghtv])r(?:e(?!d)|(?=ed|ing|ab))/g, "er"],
  [/ll/g, "l"],
  [/l(?=s?$|ment|ful)/g, "ll"],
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
const MARKS_VARIETY = /our|[bt]re[ds]?$|ell(?:ed|ing|er)|ence/;
/** A document has a style if this many words follow it, and nearly all of those that could. */
const LEAST_FOR_STYLE = 3;
const SHARE_FOR_STYLE = 0.75;

let known: Map<string, Pair> | undefined;

/** By either spelling. A word that both varieties have in some sense, such as "check" or "license", is in no pair. */
function pairs(): Map<string, Pair> {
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
function familyOf({ american }: Pair): string {
  return american.replace(ENDING, "").replace(/er$/, "");
}

function ruleOf({ british, american }: Pair): "ise" | "spelling" {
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

interface Family extends Record<Side, Variant> {
  rule: "ise" | "spelling";
  /** It counts towards the document's style, and should follow it. */
  showsStyle: boolean;
}

/** Words that are spelt both ways, and words that go against the style of the others. */
export function findSpellings(words: Words): Group[] {
  if (words.language === "fr" || words.language === "de") return [];
  const found = [...words.positions.keys()].filter((word) => pairs().has(word));
  const families = [...groupBy(found, (word) => familyOf(pairs().get(word)!)).values()].map((members) =>
    readFamily(words, members),
  );
  const styles = { ise: styleOf(families, "ise"), spelling: styleOf(families, "spelling") };
  return families.flatMap((family): Group | [] => {
    const style = family.showsStyle ? styles[family.rule] : undefined;
    const variants = style
      ? [family[style], family[style === "british" ? "american" : "british"]]
      : commonestFirst([family.british, family.american]);
    return variants[1]?.uses.length ? { rule: family.rule, variants } : [];
  });
}

function readFamily(words: Words, members: string[]): Family {
  const positions = withoutNames(words, members);
  const example = pairs().get(members.reduce((a, b) => (b.length < a.length ? b : a)))!;
  const variant = (side: Side): Variant => ({
    text: example[side],
    uses: ownUses(
      words,
      positions.filter((each) => pairs().get(words.at(each))![side] === words.at(each)),
    ),
    respell: (word) => pairs().get(word)![side],
  });
  const rule = ruleOf(example);
  const showsStyle = rule === "ise" || MARKS_VARIETY.test(example.british);
  return { rule, showsStyle, british: variant("british"), american: variant("american") };
}

/** "World Health Organization" and "Mr Gray" keep their spelling, unless the same name is also spelt the other way. */
function withoutNames(words: Words, members: string[]): Position[] {
  const all = members.flatMap((word) => words.positions.get(word)!).sort((a, b) => a - b);
  const nameAt = (position: Position): string => restOfName(words, position);
  const capitalised = all.filter((each) => words.isCapitalised(each) && !words.isInHeading(each));
  const inSentence = new Set(capitalised.filter((each) => !words.startsSentence(each)).map((each) => words.at(each)));
  const names = capitalised.filter((each) => inSentence.has(words.at(each)) || nameAt(each));
  const sideAt = (position: Position): boolean => pairs().get(words.at(position))!.british === words.at(position);
  const settled = [...groupBy(names, nameAt).values()].filter((uses) => new Set(uses.map(sideAt)).size === 1);
  const left = new Set(settled.flat());
  return all.filter((each) => !left.has(each));
}

/** A capitalised word that makes one name with this one, or "". */
function restOfName(words: Words, position: Position): string {
  const next = position + (/^(?:of|for)$/.test(words.at(position + 1)) ? 2 : 1);
  if (words.jointAfter(position) && words.jointAfter(next - 1) && words.isCapitalised(next)) return words.at(next);
  const previous = position - 1;
  const isTied = words.jointAfter(previous) && words.isCapitalised(previous) && !words.startsSentence(previous);
  return isTied ? words.at(previous) : "";
}

function styleOf(families: Family[], rule: Family["rule"]): Side | undefined {
  const voters = families.filter((family) => family.rule === rule && family.showsStyle);
  const lead = ({ british, american }: Family): number => british.uses.length - american.uses.length;
  const votes = {
    british: voters.filter((each) => lead(each) > 0).length,
    american: voters.filter((each) => lead(each) < 0).length,
  };
  const needed = Math.max(LEAST_FOR_STYLE, (votes.british + votes.american) * SHARE_FOR_STYLE);
  return SIDES.find((side) => votes[side] >= needed);
}
