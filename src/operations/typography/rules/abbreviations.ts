import { ENGLISH, FRENCH, NO_BREAK_SPACE } from "../../../languages/locales";
import { textAfter } from "../../../text/words";
import { gapAfter, setGap } from "../gaps";
import { replaceWith, type Rule, type RuleGroup } from "../rule";

/** A name, which may be a field. */
const NAME = /^[\p{Lu}\u3164]/u;
const NUMBER = /^[\d\u3164]/;
/** As in "la vitamine M. Elle…". */
const NEW_SENTENCE = /^\s(?:Ils?|Elles?|On|Nous|Vous|Je|Cela|Cette|Ces?)\s/;

/** Ties the match to what follows it, if that fits `next`. */
function tieTo(next: RegExp): Rule["check"] {
  return ({ end }, { text, fix }) => {
    const gap = gapAfter(text, end - 1);
    if (next.test(gap.beyond)) fix(setGap(text, gap, NO_BREAK_SPACE));
  };
}

export const abbreviations: RuleGroup = {
  title: "Abbreviations",
  rules: [
    {
      id: "monsieur",
      kind: ["“Mr” for “M.”", "cases of “Mr” for “M.”"],
      description: "“Mr” becomes the French abbreviation “M.”.",
      example: "Mr Martin",
      locales: FRENCH,
      houseStyle: true,
      pattern: /Mr(?<![\p{L}\d]Mr)\.?(?=\s\p{Lu})/gu,
      check: replaceWith("M."),
    },
    {
      id: "title-spacing",
      kind: ["space after a title", "spaces after a title"],
      description: "A no-break space after M., Mme, Dr and other titles.",
      example: "Mme Martin",
      locales: FRENCH,
      pattern:
        /[MDP](?<![\p{L}\d.].)(?:(?<=M)(?:M?\.(?!\p{L}\.|\u3164)|(?:mes?|lles?|gr|e)(?=\s))|(?<!M)r[es]?\.?(?=\s))/gu,
      check(match, context) {
        if (NEW_SENTENCE.test(textAfter(context.text, match.end))) return;
        // "Me" is also a word, so only a name will do after it.
        const isSurelyTitle = /^M(?!e$)/.test(match.text);
        tieTo(isSurelyTitle ? /^(?:[\p{Lu}\u3164]|(?:l[ea]|les|d[eu]|van|von)\s|[ld]’)/u : NAME)(match, context);
      },
    },
    {
      id: "numero-spacing",
      kind: ["space after n°", "spaces after n°"],
      description: "A no-break space after n°.",
      example: "n° 5",
      locales: FRENCH,
      pattern: /[°º](?<=(?<![\p{L}\d])[nN].)(?:s(?=\s))?/gu,
      check: tieTo(/^(?:[\d\u3164]|[A-Z]{1,6}(?!\p{L}))/u),
    },
    {
      id: "section-sign-spacing",
      kind: ["space after §", "spaces after §"],
      description: "A no-break space after §.",
      example: "§ 12",
      locales: FRENCH,
      pattern: /§/g,
      check: tieTo(/^(?:[\d\u3164]|[A-Z]{1,6}(?!\p{L}))/u),
    },
    {
      id: "reference-spacing",
      kind: ["space in an abbreviated reference", "spaces in an abbreviated reference"],
      description: "A no-break space between p., art., chap. or the like and its number.",
      example: "p. 12",
      locales: FRENCH,
      pattern: /\.(?<=(?<![\p{L}\d.])(?:pp?|t|[Aa]rt|[Cc]hap|[Ff]ig|[Vv]ol|al)\.)(?!\u3164)/gu,
      check: tieTo(/^(?:[\d\u3164]|[IVX]{1,6}(?![\p{L}’]))/u),
    },
    {
      id: "named-reference-spacing",
      kind: ["space in a reference", "spaces in a reference"],
      description: "A no-break space between figure, page, article or the like and its number.",
      example: "figure 3",
      locales: FRENCH,
      pattern:
        / (?=[\dIVXA-H])(?<=(?<![\p{L}-])(?:figure|tableau|page|chapitre|article|annexe|section|paragraphe|alinéa|tome|volume|partie|note|ligne|étape|équation|schéma|planche|clause)[sx]? )/giu,
      check({ start, end }, { text, fix }) {
        const isNumber = /^(?:\d|(?:[IVX]{1,6}(?:er)?|[A-H])(?![\p{L}’'-]))/u.test(textAfter(text, end));
        if (isNumber) fix({ start, end, text: NO_BREAK_SPACE });
      },
    },
    {
      id: "english-title-spacing",
      kind: ["space after a title", "spaces after a title"],
      description: "A no-break space after Mr, Mrs, Ms, Dr and Prof.",
      example: "Dr Jones",
      locales: ENGLISH,
      houseStyle: true,
      pattern: /\b(?:Mrs?|Ms|Dr|Prof)\.?(?=\s)/g,
      check: tieTo(NAME),
    },
    {
      id: "english-reference-spacing",
      kind: ["space in a reference", "spaces in a reference"],
      description: "A no-break space between p., No., Fig. or § and its number.",
      example: "Fig. 3",
      locales: ENGLISH,
      houseStyle: true,
      pattern: /(?:\b(?:pp?|No|[Ff]ig|[Vv]ol)\.|§)(?=\s)/g,
      check: tieTo(NUMBER),
    },
  ],
};
