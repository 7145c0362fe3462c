import { anywhere } from "../languages/en/anywhere";
import { type Lexicon, phrase } from "../languages/lexicon";

/** In "Event of Default" and "mise en demeure" it is the word before the preposition that changes. */
const HEAD_WORD_END = phrase((any) => `[ -]${any.linkingWords}(?=.)`, "i");
const PLAIN_PLURAL = anywhere.plainPlurals;
const PLURAL_OF_ABBREVIATION = new RegExp(String.raw`(?<=\p{Lu})${PLAIN_PLURAL}$`, "u");
/** Not the doubled letter of "glass". */
const PLURAL_OF_WORD = new RegExp(`(?<=...)(?<!${PLAIN_PLURAL})${PLAIN_PLURAL}$`);
const SHORTEST_STEM = 3;

export function pluralsOf(term: string, lexicon: Lexicon): string[] {
  // The plural of "A" would be the word "As".
  if (!/.\p{L}$/u.test(term)) return [];
  const rules = lexicon.languages.flatMap(({ plurals }) => plurals);
  const inflect = (singular: string): string[] => {
    const plurals = rules.filter(([end]) => end.test(singular)).map(([end, ending]) => singular.replace(end, ending));
    // "SLAs", but "SERVICES"; and "IT" does not give "ITS".
    const isInCapitals = singular.length > 2 && singular === singular.toUpperCase();
    return isInCapitals ? [...plurals, ...plurals.map((plural) => plural.toUpperCase())] : plurals;
  };
  const [head, rest] = splitAtHead(term, lexicon);
  const [, noun, adjective] = /^(\p{L}+)([ -]\p{L}+)$/u.exec(term) ?? [];
  const agrees = noun && lexicon.languages.some(({ adjectivesAgree }) => adjectivesAgree);
  const ofBoth = agrees ? inflect(noun).flatMap((nouns) => inflect(adjective!).map((each) => nouns + each)) : [];
  const ofHead = rest ? inflect(head).map((heads) => heads + rest) : [];
  return [...new Set([...inflect(term), ...ofHead, ...ofBoth])];
}

/** All else that counts as the same term: "Party" for "Parties", "Approved" for "Approve", "Kunden" for "Kunde". */
export function inflectionsOf(term: string, lexicon: Lexicon): string[] {
  const [head, rest] = splitAtHead(term, lexicon);
  // A singular is whatever has this plural. Few plurals change more than three letters, or drop more than one.
  const mayBePlural = lexicon.languages.some(({ plurals }) =>
    plurals.some(([, ending]) => head.toLowerCase().endsWith(ending.slice(-1))),
  );
  const lostLetters = ["", ...lexicon.languages.flatMap(({ lostInPlural }) => lostInPlural ?? [])];
  const singulars = (mayBePlural ? [1, 2, 3] : [])
    .flatMap((cut) => lostLetters.map((lost) => head.slice(0, -cut) + lost))
    .filter((each) => pluralsOf(each, lexicon).includes(head));
  const eitherNumber = singulars.map((each) => `${each}(${head.slice(each.length)})`);
  const stems = /^\p{L}\p{Ll}{2,}$/u.test(term) ? [term, withoutEnding(term, lexicon)] : [];
  const others = stems.flatMap((stem) =>
    lexicon.languages.flatMap(({ endings }) => endings.map((each) => stem + each)),
  );
  const all = [...pluralsOf(term, lexicon), ...[...singulars, ...eitherNumber].map((each) => each + rest), ...others];
  return [...new Set(all)].filter((each) => each !== term);
}

/** Equal for the forms of one word, which is given in lower case: "party" and "parties", "cookie" and "cookies". */
export function stemOf(word: string, lexicon: Lexicon): string {
  let stem = withoutEnding(word, lexicon);
  for (const { stemEnd } of lexicon.languages) if (stemEnd) stem = stem.replace(...stemEnd);
  return stem;
}

/** The stem of each word of a phrase, whatever its capitals and hyphens. */
export function stemsOf(text: string, lexicon: Lexicon): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? []).map((word) => stemOf(word, lexicon));
}

/** "CA" for "CAs". */
export function singularOfAbbreviation(short: string): string {
  return short.replace(PLURAL_OF_ABBREVIATION, "");
}

/** The word without the commonest plural ending, if it has that. */
export function plainSingularOf(word: string): string {
  return word.replace(PLURAL_OF_WORD, "");
}

export function plainPluralOf(word: string): string {
  return word + PLAIN_PLURAL;
}

function withoutEnding(word: string, lexicon: Lexicon): string {
  let length = word.length;
  for (const { endings } of lexicon.languages) {
    for (const ending of endings) {
      const rest = word.length - ending.length;
      if (rest >= SHORTEST_STEM && rest < length && word.endsWith(ending)) length = rest;
    }
  }
  return word.slice(0, length);
}

function splitAtHead(term: string, lexicon: Lexicon): [head: string, rest: string] {
  const end = /[ -]/.test(term) ? term.search(HEAD_WORD_END(lexicon)) : -1;
  return end > 0 ? [term.slice(0, end), term.slice(end)] : [term, ""];
}
