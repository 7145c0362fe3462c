import type { Usage } from "../conventions";

/** Whole words only, so that names such as Leboeuf and Schoeller stay. */
const WITH_OE =
  /(?:(?:c|s|b|n|v|ch|m|ranc|cons|contrec|belles|crèvec)?oeu(?:rs?|fs?|ds?|x?)|soeurettes?|(?:man|dés)?oeuvr\p{L}*|écoeur\p{L}*|oeil(?:s|lets?|lères?|lades?|letons?)?|foet(?:us|ale?s?|aux)|oe(?:sophag|cuméni|nolog|strog[èé]|d[èé]m)\p{L}*|oedipe|coelacanthes?)(?!\p{L})/iuy;
/** Words that are neither English nor another French word without their accent. */
const WITH_ACUTE =
  /E(?:tats?|coles?|glises?|tudes?|tudiante?s?|quipes?|quipements?|tapes?|tablissements?|té|taient|tait|tant|galement|galité|videmment|ventuellement|tranger(?:s)?|trangères?|conomies?|conomiques?|crans?|crire|crit(?:e?s?|ures?)|crivez|coute[rz]?|changes?|chelles?|chéances?|chantillons?|checs?|clairages?|lèves?|léments?|lectricité|lectriques?|lectroniques?|nergies?|poques?|preuves?|tages?|tiquettes?|toiles?|vénements?|vènements?|viter|vitez|diteurs?|gypte|cosse|thiopie|quateur|lysée)(?!\p{L})/iuy;
/** Also English, so not after another capitalised word, as in “Home Edition”. */
const ALSO_ENGLISH = "(?:dition|ducation|lection|valuation|volution|mission|quation)s?";
/** “A” before what follows the preposition, and hardly ever the verb or the letter. */
const PREPOSITION =
  /A\s(?:l’|(?:la|partir|propos|cause|travers|côté|condition|défaut|demain|bientôt|présent|peine|noter|savoir|suivre|titre|compter|nouveau|chaque|ce|cet|cette|ces|mon|ton|son|notre|votre|leur|quoi|qui|quel|quelle|moins|vous)(?![\p{L}\d]))/uy;

export const spellings: Record<string, Usage> = {
  etc: {
    description: "One full stop after “etc”, never an ellipsis.",
    example: "vis, clous, etc...",
    pattern: /[.…](?<=(?<![\p{L}\d])[Ee]tc.)(?: ?[.…])*/gu,
    spellings: [["."]],
  },
  ordinals: {
    description: "Ordinals are abbreviated 1er, 1re, 2e.",
    example: "la 1ère et la 2ème",
    pattern: /(?:i?[èeé]me|è|i?[èe]re|ier)(?=s?(?![\p{L}\d]))(?<=[\dIVX]\p{Ll}{1,4})/gu,
    // A Roman numeral could be the start of a word, so it is only trusted with an accented ending.
    spellings: [
      ["er", /1ier/y],
      ["re", /1i?[èe]re|Ii?ère/y],
      ["e", /(?!1\D|I[iè])(?:\d{1,6}(?:i?[èeé]me|è(?!r))|[IVX]{1,7}i?ème)/y],
    ],
  },
  "raised-ordinals": {
    example: "le 1er et le 2e",
    // Roman numerals need two letters or a century, so that “Ve” and “Xe” stay words.
    pattern:
      /(?:[er](?<=(?<![\p{L}\d])[1I].)(?:(?<=e)r|(?<=r)e)|n(?<=(?<![\p{L}\d])2n)de?|e(?<=(?<![\p{L}\d\u066B])(?:[2-9]|[1-9]\d{1,5}|[IVX]{2,7})e)|e(?<=(?<!\p{L})[VX]e)(?=\ssiècle))s?(?![\p{L}\d-])/gu,
  },
  "oe-ligature": {
    description: "“oe” becomes “œ” in the words that have it.",
    example: "le coeur de l’oeuvre",
    pattern: /oe/gi,
    spellings: [["œ", WITH_OE]],
  },
  "ae-ligature": {
    description: "“ae” becomes “æ” in Latin phrases.",
    example: "ex aequo",
    pattern: /ae(?:(?<=\b[Ee]x[\s-]ae)(?=quo\b)|(?<=[Cc]urriculum[\s-][Vv]itae)\b|(?<=\b[Ee]t\scae)(?=tera\b))/g,
    spellings: [["æ"]],
  },
  "accented-capitals": {
    example: "l’Etat et l’Ecole",
    pattern: /[EIC](?<![\p{L}\p{M}\d].)/gu,
    spellings: [
      ["É", WITH_ACUTE],
      ["É", RegExp(String.raw`(?<!\p{Lu}\p{L}*\s)E(?:${ALSO_ENGLISH}|${ALSO_ENGLISH.toUpperCase()})(?!\p{L})`, "uy")],
      ["Ê", /Et(?:res?|es)(?!\p{L})/iuy],
      ["Î", /Iles?(?!\p{L})/iuy],
      ["Ç", /Ca\s(?:[nm]’|(?:va|ne|y|fait|marche|dépend|suffit|alors|me)(?!\p{L}))/uy],
    ],
  },
  "capital-a-grave": {
    description: "The preposition “À” keeps its accent at the start of a sentence.",
    example: "A partir de lundi",
    pattern: /A(?<=(?:^\s{0,8}|[\v«“]\s{0,8}|^[—–]\s|[.!?…]\s{1,8})A)(?=\s)/g,
    spellings: [["À", PREPOSITION]],
    doubt: ["If this is the preposition, it should be “À”.", /A\s(?:\d|\p{Lu}\p{Ll})/uy],
  },
  monsieur: {
    description: "“Mr” becomes the French abbreviation “M.”.",
    example: "Mr Martin",
    pattern: /Mr(?<![\p{L}\d]Mr)\.?(?=\s\p{Lu})/gu,
    spellings: [["M."]],
  },
};
