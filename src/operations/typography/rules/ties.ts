import { NO_BREAK_SPACE, SPACES } from "../../../languages/conventions";
import { isCapitalised, textBefore } from "../../../text/words";
import { gapAfter, gapBefore, setGap } from "../gaps";
import type { Rule } from "../rule";

/** Ties the match to the language's `follower`, unless the match is only the end of a word or of some initials. */
const tieToNext: Rule["check"] = ({ start, end }, { text, usage, fix }) => {
  if (/[\p{L}\d.]\p{L}$/u.test(textBefore(text, start + 1).slice(-2))) return;
  const gap = gapAfter(text, end - 1);
  if (usage.follower!.test(gap.beyond)) fix(setGap(text, gap, NO_BREAK_SPACE));
};

/** Ties a number to what follows the match. Neither A400m nor “Figure 1 A view” holds a quantity. */
const tieToNumber: Rule["check"] = ({ start, end }, { text, lexicon, usage, fix }) => {
  const before = textBefore(text, start + 1);
  const isInName = /[\p{L}_#%][\d\u066B]+$/u.test(before);
  const word = /(\p{L}+)\s[\d\u066B]+$/u.exec(before)?.[1] ?? "";
  const isLabel = isCapitalised(word) && lexicon.is(["captionWords", "numberedParts"], word);
  if (!isInName && !isLabel) fix(setGap(text, gapBefore(text, end), usage.space ?? NO_BREAK_SPACE));
};

/** Puts a no-break space after each full stop inside the match. */
const tieParts: Rule["check"] = ({ start, text: parts }, { text, fix }) => {
  const stops = [...parts.matchAll(/\.(?!$)/g)].map(({ index }) => start + index);
  fix(...stops.map((stop) => setGap(text, gapAfter(text, stop), NO_BREAK_SPACE)));
};

/** Keeps a dash from starting a line. */
const tieToPrevious: Rule["check"] = ({ start, end }, { text, fix }) => {
  const gap = gapBefore(text, start);
  const isBetweenSpaces = gap.end - gap.start === 1 && /[\s,]/.test(text[end] ?? " ");
  if (isBetweenSpaces && /\S$/.test(gap.beyond)) fix(setGap(text, gap, NO_BREAK_SPACE));
};

function tie(id: string, where: string, check: Rule["check"], rest?: Partial<Rule>): Rule {
  return { id, kind: [`space ${where}`, `spaces ${where}`], check, ...rest };
}

/** No-break spaces. Most run where the language has a pattern for them; those in house style are its way to offer one. */
export const ties: Rule[] = [
  tie("title-spacing", "after a title", tieToNext),
  tie("numero-spacing", "after n°", tieToNext),
  tie("section-sign-spacing", "after §", tieToNext, { description: "A no-break space after §.", example: "§ 12" }),
  tie("reference-spacing", "in an abbreviated reference", tieToNext),
  tie("named-reference-spacing", "in a reference", tieToNext, {
    description: "A no-break space between figure, page, article or the like and its number.",
  }),
  tie("abbreviation-spacing", "in an abbreviation", tieParts, {
    description: "A no-break space between the parts of an abbreviation.",
  }),
  tie("short-word-spacing", "after a one-letter word", tieToNext, {
    description: "A no-break space keeps a one-letter word from ending a line.",
  }),
  tie("dash-spacing", "before a dash", tieToPrevious, {
    description: "A no-break space keeps a dash from starting a line.",
    example: "Paris – Rome",
  }),
  tie("english-title-spacing", "after a title", tieToNext, { houseStyle: true }),
  tie("english-reference-spacing", "in a reference", tieToNext, { houseStyle: true }),
  {
    id: "digit-groups",
    kind: ["number with grouped digits", "numbers with grouped digits"],
    description: "The spaces that group a number’s digits become narrow no-break spaces.",
    example: "1 250 000",
    needs: ({ spaces }) => spaces.betweenDigitGroups,
    pattern: new RegExp(String.raw`\d(?<!\d\d)\d*(?:[${SPACES}]\d+)+`, "g"),
    check({ start, end, text: digits }, { text, conventions, fix }) {
      // A year may come first. Any other neighbour makes it a telephone, account or serial number.
      const number = /^((?:19|20)\d\d\s)?[1-9]\d{0,2}(?:\s\d{3}){1,6}$/.exec(digits);
      if (!number || /[\p{L}+\u066B]/u.test(text[start - 1] ?? "") || /^-\d/.test(text.slice(end, end + 2))) return;
      const gaps = [...digits.matchAll(/\s/g)].slice(number[1] ? 1 : 0).map(({ index }) => start + index);
      fix(...gaps.map((at) => ({ start: at, end: at + 1, text: conventions.spaces.betweenDigitGroups! })));
    },
  },
  tie("unit-spacing", "before a unit", tieToNumber, {
    description: "A no-break space between a number and its unit.",
    example: "25 kg",
  }),
  tie("percent-spacing", "before %", tieToNumber, { description: "A no-break space before % and ‰.", example: "15%" }),
  tie("currency-spacing", "before a currency", tieToNumber, {
    description: "A no-break space between an amount and its currency.",
    example: "30€",
  }),
  tie("counted-word-spacing", "before a unit in full", tieToNumber, {
    description: "A no-break space between a number and a unit written in full.",
    houseStyle: true,
  }),
  tie("date-spacing", "in a date", tieToNumber, {
    description: "A no-break space between a day and its month.",
    houseStyle: true,
  }),
  tie("english-unit-spacing", "before a unit", tieToNumber, {
    description: "The space between a number and its unit becomes a no-break space.",
    example: "25 kg",
    houseStyle: true,
  }),
];
