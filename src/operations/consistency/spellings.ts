import type { Position, Vocabulary } from "../../analysis/vocabulary";
import { groupBy } from "../../core/helpers/collections";
import {
  familyOf,
  MARKS_VARIETY,
  pairs,
  respelledFamily,
  ruleOf,
  type Side,
  SIDES,
} from "../../languages/en/spellings";
import { Lexicon } from "../../languages/lexicon";
import { inflectionsOf, pluralsOf } from "../../text/inflection";
import { commonestFirst, type Group, type Text, usesAt, type Variant } from "./group";
import { restOfName, sparingNames } from "./names";
import english from "../../languages/en/dictionary";

/** A document has a style if this many words follow it, and nearly all of those that could. */
const LEAST_FOR_STYLE = 3;
const SHARE_FOR_STYLE = 0.75;

interface Family extends Record<Side, Variant> {
  rule: "ise" | "spelling";
  /** It counts towards the document's style, and should follow it. */
  showsStyle: boolean;
}

/** Words that are spelt both ways, and words that go against the style of the others. */
export function findSpellings(text: Text): Group[] {
  const { words, dictionary } = text;
  if (dictionary !== english) return [];
  const found = [...words.positions.keys()].filter((word) => pairs().has(word));
  const families = [...groupBy(found, (word) => familyOf(pairs().get(word)!)).values()].map((members) =>
    readFamily(text, members),
  );
  const styles = { ise: styleOf(families, "ise"), spelling: styleOf(families, "spelling") };
  return families.flatMap((family): Group | [] => {
    const style = family.showsStyle ? styles[family.rule] : undefined;
    const variants = style
      ? [family[style], family[style === "british" ? "american" : "british"]]
      : commonestFirst([family.british, family.american]);
    return variants[1]?.uses.length ? sparingNames(text, { rule: family.rule, variants }) : [];
  });
}

function readFamily({ words, own }: Text, members: string[]): Family {
  const positions = withoutNames(words, members);
  const example = pairs().get(members.reduce((a, b) => (b.length < a.length ? b : a)))!;
  const variant = (side: Side): Variant => ({
    text: example[side],
    uses: own(usesAt(positions.filter((each) => pairs().get(words.at(each))![side] === words.at(each)))),
    respell: (word) => pairs().get(word)![side],
  });
  const rule = ruleOf(example);
  const showsStyle = rule === "ise" || MARKS_VARIETY.test(example.british);
  return { rule, showsStyle, british: variant("british"), american: variant("american") };
}

/** "World Health Organization" and "Mr Gray" keep their spelling, unless the same name is also spelt the other way. */
function withoutNames(words: Vocabulary, members: string[]): Position[] {
  const all = members.flatMap((word) => words.positions.get(word)!).sort((a, b) => a - b);
  const nameAt = (position: Position): string => restOfName(words, { first: position, last: position });
  const capitalised = all.filter((each) => words.isCapitalised(each) && !words.isInHeading(each));
  const inSentence = new Set(capitalised.filter((each) => !words.startsSentence(each)).map((each) => words.at(each)));
  const names = capitalised.filter((each) => inSentence.has(words.at(each)) || nameAt(each));
  const sideAt = (position: Position): boolean => pairs().get(words.at(position))!.british === words.at(position);
  const settled = [...groupBy(names, nameAt).values()].filter((uses) => new Set(uses.map(sideAt)).size === 1);
  const left = new Set(settled.flat());
  return all.filter((each) => !left.has(each));
}

function styleOf(families: Family[], rule: Family["rule"]): Side | undefined {
  const voters = families.filter((family) => family.rule === rule && family.showsStyle);
  const lead = ({ british, american }: Family): number => british.uses.length - american.uses.length;
  const count = (sign: number): number => voters.filter((each) => Math.sign(lead(each)) === sign).length;
  const votes = { british: count(1), american: count(-1) };
  const needed = Math.max(LEAST_FOR_STYLE, (votes.british + votes.american) * SHARE_FOR_STYLE);
  return SIDES.find((side) => votes[side] >= needed);
}

/** The rows of a replace list that turn one form into another, with their inflections. */
export function inflectedPairs(from: string, to: string, lexicon: Lexicon): [from: string, to: string][] {
  const family = respelledFamily(from);
  if (family.some((pair) => pair[1] === to)) return family;
  const lastPart = /[ -]([^ -]+)$/.exec(/[ -]/.test(from) ? from : to)?.[1];
  if (!lastPart) return [[from, to]];
  // With a verb's ending, two words are seldom the compound.
  const forms = (from.includes(" ") ? pluralsOf : inflectionsOf)(lastPart, lexicon).filter(english.has);
  const withLast = (compound: string, form: string): string => compound.slice(0, -lastPart.length) + form;
  return [lastPart, ...forms].map((form) => [withLast(from, form), withLast(to, form)]);
}
