import { plainText } from "./lines";

// The words with which English, French and German define things.

/** Enough for these languages, and many times quicker to compile than the Unicode class. */
export const LETTER = "[A-Za-zÀ-ÿœ\\d]";

/** A pattern for any of these whole words. A space stands for any white space, and ' for either apostrophe. */
export function anyOf(words: string): string {
  // The apostrophes are escaped so that one such pattern can be a word of another.
  const apostrophe = "[\\x27\\u2019]";
  return `(?:${words.replaceAll(" ", "\\s+").replaceAll("'", apostrophe)})(?:(?<=${apostrophe})|(?!${LETTER}))`;
}

export const ARTICLES = "the|an?|le|la|les|l'|une?|der|die|das|eine?";
export const DETERMINERS = `${ARTICLES}|any|each|every|all|this|these|those|such|its|their|our|your|toute?s?|tous|ce|cet|cette|ces|chaque|dem|den|einem|einen|einer|jede[rs]?|alle|diese[rs]?`;

export const SENTENCE_END = /(?<!\b(?:\p{Lu}|e\.g|i\.e|No|Inc|Ltd|Co|Art|Nr|Abs|Mr|Dr|St))\.(?=\s+["“«„]?\p{Lu})/u;

/** Verbs that a tooltip can do without: `"Cargo" means the goods` shows "the goods". */
const EQUATES = anyOf(
  "(?:(?:shall|will|each|both|also|generally) )?(?:means?(?! of )(?: and (?:includes?|refers? to))?|refers?(?:,? (?:collectively|only),?)? to|denotes?)|stands for|" +
    "(?:fait|font) référence à|(?:veut|veulent) dire|" +
    "(?:is|are|shall be) (?:hereby )?(?:defined as|defined to mean|construed to mean|understood (?:as|to mean)|used to mean)|" +
    "désigne(?:nt|ra|ront)?|signifie(?:nt|ra)?|s'entend(?:ent)?(?: (?:comme|de(?! l)))?|(?:se définit|est définie?) comme|" +
    "bedeute[tn]|bezeichne[tn]|meint|steht für",
);
/** Verbs that belong to the definition: "has the meaning set out in Annex B". */
const POINTS = anyOf(
  "(?:(?:shall|will|each) )?(?:ha(?:s|ve)|bears?) (?:the|its|their) (?:same |respective |following )?(?:meanings?|definitions?)|" +
    "(?:is to|shall|will) be construed in accordance with|" +
    "(?:is|are|shall be) (?:as )?defined (?:in|at|by|under)|as defined (?:in|at|by|under)|" +
    "(?:a|ont|aura) (?:le (?:même )?sens|la (?:même )?signification)|(?:hat|haben) die (?:\\S+ ){0,8}?Bedeutung",
);
/** An event is defined by when it happens. */
export const HAPPENS =
  "(?:occurs?|arises?|exists?) (?:when|where|if)|(?:shall|will) (?:be deemed to )?(?:occur|exist|have occurred)|liegt vor";
/** Verbs that define only where something else says that a definition is meant. */
const DESCRIBES = anyOf(
  "(?:shall |will )?(?:be deemed to )?includes?|(?:is|are|shall be)(?! (?:not|to|used|also)\\b)|(?:shall )?consists? of|equals|comprises?|covers|" +
    `${HAPPENS}|s'applique à|vise|renvoie|se réfère|comprend|` +
    "comprennent|inclut|est|sont|correspond(?:ent)?|ist|sind|umfass(?:t|en)|" +
    "im Sinne (?:\\S+ ){1,4}?(?:ist|sind|betrifft|umfasst)",
);
/** As in `"Affiliate", in relation to a company, means`. */
const QUALIFIER =
  "(?:\\([^()]{1,140}\\),?\\s*|(?:shall)?,?\\s*" +
  anyOf("in|as used|as applied|when|with|for|of|an?|unless|wherever|au sens|dans|à l'égard|im Sinne") +
  '[^.;:“”"]{1,140}?\\s)?';
const VERB = new RegExp(
  `^[\\s\\u200B]*[,:–—-]?\\s*(?:(?<equates>${EQUATES})|(?<points>${POINTS})|(?<describes>${DESCRIBES})|` +
    `(?<qualifier>${QUALIFIER})(?:(?<equatesLater>${EQUATES})|(?<pointsLater>${POINTS})|(?<includesLater>includes?\\s)))`,
  "iu",
);
const POINTER = new RegExp(`^(?:${POINTS}|${anyOf("see|voir|siehe|(?:shall )?includes?|does not include")})`, "iu");
/** In "the sum that is owed" and "the sum you must pay", the verb is not the sentence's own. */
const SUBORDINATE = `${anyOf("that|which|who|whom|where|qui|que|dont")}|(?<=\\p{Ll}{3}\\s)${anyOf("you|we|they")}`;
const OBLIGATION = new RegExp(
  `^(?:(?!${SUBORDINATE})[^.;,\\s]+\\s+){0,6}?` +
    anyOf("shall|must|will|may|should|agrees?|doit|doivent|devra|s'engage|peut|muss|müssen|darf|verpflichtet"),
  "u",
);

export interface Verb {
  /** Whether the verb alone shows that this is a definition. */
  isSure: boolean;
  /** What the tooltip shows of the text. */
  definition: string;
}

/** Reads the text after a term, if it starts with a defining verb. */
export function verbAt(text: string): Verb | undefined {
  const match = VERB.exec(text);
  if (!match) return undefined;
  const { equates, equatesLater, describes, includesLater, qualifier = "" } = match.groups!;
  const rest = text.slice(match[0].length).replace(/^[\s:,–—-]+/, "");
  if (equates || equatesLater) {
    const condition = qualifier.replace(/^(?:shall)?[\s,]+|[\s,]+$/g, "");
    return { isSure: true, definition: condition && !condition.startsWith("(") ? `${condition}, ${rest}` : rest };
  }
  const isCopula = /(^|\s)(is|are|est|sont|ist|sind)$/i.test(describes ?? "");
  return { isSure: !describes && !includesLater, definition: isCopula ? rest : text.replace(/^[\s\u200B,:–—-]+/, "") };
}

/** Whether it only sends the reader elsewhere, or adds to a definition that stands elsewhere. */
export function isPointer(definition: string): boolean {
  return POINTER.test(definition);
}

/** "The tenant shall pay" is a clause of the contract, whatever stands before it. */
export function statesARule(text: string): boolean {
  return OBLIGATION.test(text);
}

/** Without the punctuation that only joined it to the next entry. */
export function tidied(definition: string): string {
  return plainText(definition).replace(/\s?[;,](?:\s(?:and|or|et|ou|und|oder)(?:\s(?:the|an?))?)?$/, "");
}
