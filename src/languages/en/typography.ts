import { afterNumber, type Conventions, NAME, NUMBER, SPACED_UNITS, UNITS } from "../conventions";

/** The words that show what a mark beside them is. */
export const aroundMarks = {
  /** Words that have lost their start; others that may have, but also begin many a quotation. */
  usualElisions: String.raw`\d0'?s|0\d|til|tis|twas|twere|twill|twould|em|er|n|nuff|ello|sup`,
  possibleElisions: String.raw`\d\d|cause|cos|bout|round|till|fraid|neath|tween|gainst|kay`,
  /** Words that have lost both ends, as in rock 'n' roll; words that may have lost their end. */
  doubleElisions: "n",
  clippedWords: ".{2,}in|ol?|an",
  /** Words that take a bare apostrophe as a possessive; what follows the apostrophe in "1990's". */
  possessors: ".*s",
  numberEndings: "s",
  /** Before two digits, these make them a year. */
  yearLeads: "in|of|since|until|from|by",
  /** The whole words of two letters. */
  shortWords: "a[mnst]|b[ey]|[dgnst]o|[hmw]e|i[fnst]|my|o[fhknr]|u[ps]",
  /** Beside these a mark may be talked about: "the sign ; is", "press ? for help". */
  markNames: "(?:character|sign|symbol|mark|operator|separator|prefix|suffix|key)s?",
  typingVerbs: "uses?|using|types?|press",
};

const british: Conventions = {
  quotes: { double: "“”", single: "‘’", kept: "«»„" },
  spaces: {},
  dash: { mark: "—", isClosed: false },
  endsWithArticle: /(?:(?:^|[\s(])(?:[Tt]he|An|[Ee]very)|[\s(]an?)\s$/,
  rules: {
    "em-dash": { description: "Two hyphens become an em dash, closed up in American English." },
    elisions: { example: "the '90s, 'til dawn" },
    "english-title-spacing": {
      description: "A no-break space after Mr, Mrs, Ms, Dr and Prof.",
      example: "Dr Jones",
      pattern: /(?:Mrs?|Ms|Dr|Prof)\.?(?=\s)/g,
      follower: NAME,
    },
    "english-reference-spacing": {
      description: "A no-break space between p., No., Fig. or § and its number.",
      example: "Fig. 3",
      pattern: /(?:(?:pp?|No|[Ff]ig|[Vv]ol)\.|§)(?=\s)/g,
      follower: NUMBER,
    },
    "english-unit-spacing": { pattern: afterNumber({ spaced: `${UNITS}|${SPACED_UNITS}|lbs?|oz|ft|mph` }) },
  },
};

export const conventions = { "en-GB": british, "en-US": { ...british, dash: { mark: "—", isClosed: true } } };
