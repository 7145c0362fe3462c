import { afterNumber, type Conventions, CURRENCIES, NUMBER, SPACED_UNITS, UNITS, type Usage } from "./conventions";

// Pieces from which a language's `rules` are put together.

/** Stuck to a number, "g" and "m" may number a section: § 312g. In Spanish and Italian, "ha" is a verb. */
const SURE_UNITS = String.raw`(?![gm](?![\p{L}²³23])|ha)(?:${UNITS})`;

/** For a language that sets no space inside its quotation marks, and ties a number to its unit. */
export const COMMON_RULES: Conventions["rules"] = {
  "closed-em-dash": false,
  "spaced-en-dash": {
    description: "A hyphen that stands between words becomes a dash.",
    houseStyle: false,
    // Not at a line's start, nor after the Roman number of a clause: "II - ".
    pattern:
      /-(?<=(?:\p{L}{2}|\p{L}[.,!?…"'“”‘’«»‹›)]{1,3})[ \u00A0]-)(?<!(?:^|\v)\s?[IVXL]+\s-)(?= (?:(?:\p{L}\s)?\p{L}{2}|["„“«»]))/gu,
  },
  apostrophes: { pattern: /'(?<=[\p{L}\p{M}\d.)\]\uFFFC]')|[´‘](?<=\p{L}.)(?=\p{L})/gu },
  "double-quotes": {
    description: "Double quotes take the language’s marks, in the document’s own style.",
    setsLoneMarks: true,
  },
  "nested-quotes": { description: "A quotation inside a quotation takes the inner marks.", example: '"a "Roma" b"' },
  "single-quotes": { description: "Straight single quotes take the language’s marks. Foot marks stay." },
  "quote-spacing": { description: "No space inside quotation marks.", pattern: /[“”„«»]/g },
  "digit-groups": { description: "The spaces that group a number’s digits become no-break spaces." },
  "unit-spacing": {
    pattern: afterNumber({ stuck: SURE_UNITS, spaced: String.raw`[gm]|(?!A\s\p{L})(?:${SPACED_UNITS})` }),
  },
  "currency-spacing": { example: "30 €", pattern: afterNumber({ spaced: `${CURRENCIES}|zł|PLN|Kč|CZK` }) },
};

export const SPACED_PERCENT: Usage = { pattern: afterNumber({ stuck: "[%‰]" }) };
export const CLOSED_PERCENT: Usage = {
  description: "No space before % and ‰.",
  example: "15 %",
  pattern: afterNumber({ spaced: "[%‰]" }),
  space: "",
};
export const SECTION_SIGN: Usage = { pattern: /§/g, follower: NUMBER };

/** For `reference-spacing`. The abbreviations are given without their full stop. */
export function beforeNumber(abbreviations: string, example: string): Usage {
  return {
    description: `A no-break space between ${example.split(" ")[0]} or the like and its number.`,
    example,
    pattern: RegExp(String.raw`(?:${abbreviations})\.(?=\s)`, "gu"),
    follower: NUMBER,
  };
}

/** For `date-spacing`, where a day is written with a full stop. */
export function dayAndMonth(months: string, example: string): Usage {
  const month = String.raw`(?:${months})(?!\p{L})|1?\d\.\s(?:19|20)\d\d`;
  const pattern = String.raw`\d(?<=(?<![\d\u066B])[0-3]?\d)\.\s(?=${month})|\d(?<=\d\.\s1?\d)\.\s(?=(?:19|20)\d\d)`;
  return { example, houseStyle: false, pattern: RegExp(pattern, "gu") };
}

/** For `short-word-spacing`. After a word or a number, a capital is a label or a unit: "Annex A", "5 V". */
export function oneLetterWords(letters: string, example: string): Usage {
  const word = String.raw`(?:[${letters}]|[${letters.toUpperCase()}](?<![\p{L}\d]\s.))(?<![^\s(„‚"»«—–].)`;
  return { example, pattern: RegExp(String.raw`${word}(?= \S)`, "gu"), follower: /^[\p{L}\d„‚"»«(§]/u };
}

/** For `ordinals`, where they end in º. A degree sign looks much the same. */
export const ORDINAL_INDICATOR: Usage = {
  description: "An ordinal ends in º, not in a degree sign.",
  example: "1.°",
  pattern: /°(?<=(?:\d|\b[nN])\.°)/g,
  spellings: [["º"]],
};

/** How dialogue is told from a list: by the verbs of speech, and by the words with which an answer starts. */
export function speech(verbs: string, answers: string): Omit<NonNullable<Conventions["dialogue"]>, "dash" | "space"> {
  return {
    announcement: RegExp(String.raw`(?<!\p{L})(?:${verbs})(?!\p{L})`, "u"),
    speechTag: RegExp(String.raw`(?:[,!?…]\s*|.[-—–]\s?)(?:\p{Ll}{2,3} )?(?:${verbs})(?!\p{L})`, "u"),
    spoken: RegExp(String.raw`[!?…]|\.\.\.|^\P{L}*(?:${answers})\s*[.,]`, "iu"),
  };
}
