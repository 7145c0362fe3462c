import {
  afterNumber,
  type Conventions,
  CURRENCIES,
  NARROW_SPACE,
  NO_BREAK_SPACE,
  SPACED_UNITS,
  SPACES,
  UNITS,
} from "../conventions";
import { spellings } from "./spellings";

const SPEECH_VERB =
  "di(?:t|s|sait|rent)|fit|reprit|répond(?:it|is|ait)|(?:demand|ajout|cri|écri|murmur|répliqu|soupir|lanç|déclar|chuchot|hurl|exclam)(?:a|ai|ait)";
const MONTHS = "janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre";
const COUNTED_WORDS = "(?:million|milliard|euro|dollar|franc|an|jour|heure|minute|seconde|(?:kilo|centi)?mètre)s?|mois";
const NUMBER_OR_CODE = /^(?:[\d\u3164]|[A-Z]{1,6}(?!\p{L}))/u;

const france: Conventions = {
  quotes: { double: "«»", single: "‘’", nested: "“”", kept: "„" },
  spaces: {
    beforeColon: NO_BREAK_SPACE,
    beforeHighMark: NARROW_SPACE,
    insideGuillemets: NO_BREAK_SPACE,
    betweenDigitGroups: NARROW_SPACE,
  },
  dialogue: {
    dash: "—",
    space: NO_BREAK_SPACE,
    mayLackStop: true,
    announcement: RegExp(String.raw`(?<!\p{L})(?:${SPEECH_VERB}|répondu|demandé|crié)(?!\p{L})`, "u"),
    speechTag: RegExp(String.raw`[,!?…]\s*(?:s['’])?(?:${SPEECH_VERB})(?!\p{L})`, "u"),
    // Not "nous" or "vous", in which instructions and reports are written.
    spoken:
      /[!?…]|\.\.\.|^\P{L}*(?:oui|non|bonjour|bonsoir|salut|merci|pardon|allô|ah|oh|eh|d['’]accord|au revoir|bien sûr)\s*[.,]|^\P{L}*(?:viens|attends|allons)\b|(?<!\p{L})(?:j['’]|(?:je|tu|moi|toi)(?!\p{L}))/iu,
  },
  endsWithArticle: /(?:^|[\s(])(?:[Ll](?:e|a|es)|[Dd]u|[Dd]es|[Cc]haque)\s$/,
  rules: {
    ...spellings,
    // Presets store the French names of these two rules.
    "double-quotes": false,
    guillemets: {},
    "single-quotes": false,
    "french-single-quotes": {},
    "dialogue-dash": { description: "A line of dialogue starts with a dash and a no-break space." },
    "guillemet-spacing": { description: "A no-break space inside guillemets, narrow in Switzerland." },
    "colon-spacing": { description: "A no-break space before a colon, narrow in Switzerland." },
    "semicolon-spacing": { description: "A narrow no-break space before a semicolon, none in Canada." },
    "question-mark-spacing": { description: "A narrow no-break space before a question mark, none in Canada." },
    "exclamation-mark-spacing": { description: "A narrow no-break space before an exclamation mark, none in Canada." },
    "title-spacing": {
      description: "A no-break space after M., Mme, Dr and other titles.",
      example: "Mme Martin",
      // "Me" is also a word, so only a name will do after it. In "la vitamine M. Elle…", a sentence starts.
      pattern: /MM?\.(?!\p{L}\.|\u3164)|M(?:mes?|lles?|gr)(?=\s)|(?:Me|[DP]r[es]?\.?)(?=\s+[\p{Lu}\u3164])/gu,
      follower:
        /^(?!(?:Ils?|Elles?|On|Nous|Vous|Je|Cela|Cette|Ces?)\s)(?:[\p{Lu}\u3164]|(?:l[ea]|les|d[eu]|van|von)\s|[ld]’)/u,
    },
    "numero-spacing": {
      description: "A no-break space after n°.",
      example: "n° 5",
      pattern: /[nN][°º](?:s(?=\s))?/g,
      follower: NUMBER_OR_CODE,
    },
    "section-sign-spacing": { pattern: /§/g, follower: NUMBER_OR_CODE },
    "reference-spacing": {
      description: "A no-break space between p., art., chap. or the like and its number.",
      example: "p. 12",
      pattern: /(?:pp?|t|[Aa]rt|[Cc]hap|[Ff]ig|[Vv]ol|al)\.(?!\u3164)/g,
      follower: /^(?:[\d\u3164]|[IVX]{1,6}(?![\p{L}’]))/u,
    },
    "named-reference-spacing": {
      example: "figure 3",
      pattern:
        /(?:figure|tableau|page|chapitre|article|annexe|section|paragraphe|alinéa|tome|volume|partie|note|ligne|étape|équation|schéma|planche|clause)[sx]?(?= \S)(?<!-\S{1,12})/gi,
      follower: /^(?:\d|(?:[IVX]{1,6}(?:er)?|[A-H])(?![\p{L}’'-]))/u,
    },
    "unit-spacing": { pattern: afterNumber({ stuck: UNITS, spaced: SPACED_UNITS }) },
    "percent-spacing": { pattern: afterNumber({ stuck: "[%‰]" }) },
    "currency-spacing": { pattern: afterNumber({ stuck: `Mds?[€$£¥]|${CURRENCIES}|\\$(?:CA|US)` }) },
    "counted-word-spacing": { example: "3 millions", pattern: afterNumber({ spaced: COUNTED_WORDS }) },
    "date-spacing": {
      example: "14 juillet",
      pattern: RegExp(String.raw`\d(?:er)?[${SPACES}]+(?=(?:${MONTHS})(?!\p{L}))`, "gu"),
    },
  },
};

export const conventions: Record<string, Conventions> = {
  "fr-FR": france,
  "fr-CA": { ...france, spaces: { ...france.spaces, beforeHighMark: "" } },
  "fr-CH": {
    ...france,
    quotes: { ...france.quotes, otherNested: "‹›" },
    spaces: { ...france.spaces, beforeColon: NARROW_SPACE, insideGuillemets: NARROW_SPACE },
  },
};
