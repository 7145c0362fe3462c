import { isEmphasised, type Line, wordCount } from "./lines";
import { anyOf, LETTER } from "./wording";

const SUBJECTS =
  "d[eé]finitions?|definitionen|glossary|glossaire|glossar|terminology|terminologie|vocabulary|vocabulaire|lexicon|lexique|" +
  "nomenclature|abbreviations|abbreviated|acronyms|initialisms|abr[eé]viations|acronymes|sigles|begriffe|" +
  "begriffs(?:bestimmung|definition|erklärung|erläuterung)(?:en)?|abkürzungen|abkürzungsverzeichnis|akronyme|" +
  "defined terms|interpretation|termes définis|meanings? of (?:terms|words)|terms (?:used|defined)|explanation of terms|" +
  "key terms|special meanings?|list of terms|symbols|symboles|symbole|symbolverzeichnis|formelzeichen";
const SUBJECT = new RegExp(`(?<!${LETTER})${anyOf(SUBJECTS)}`, "iu");
/** In a heading these need no other evidence: "Project glossary". */
const TELLING_WORD =
  /glos+a[ir]|d[eé]fini(?:tions|ciones|zioni|ções|ties|cje)\b|abbreviations|acronyms|abkürzungsverz|terminolog/i;
/** A specification's "Data type definitions" and a thesis's "Definitions of poverty" are no glossaries. */
const DISCUSSES =
  /\b(?:type|field|message|class|schema|element|attribute|interface|object|parameter|structure|command|function|property|register|table|constant|ASN\.1|XML|API|IE)s? definitions|definitions of .*[^s]$/i;
/** A line of a table of contents that was typed by hand. */
const PAGE_NUMBER = /(?:\t|\.{3}|…)\s*(?:\d{1,3}|[ivx]{1,5}|[IVX]{1,5})$/;
/** Parts that often follow a glossary and look like one. */
const OTHER_PART = new RegExp(
  `^(?:\\S+\\s)?${anyOf(
    "r[eé]f[eé]rences|bibliograph(?:y|ie)|works cited|(?:literatur|quellen|abbildungs|tabellen|inhalts)verzeichnis|literatur|" +
      "(?:document|revision|version|change) (?:history|control|log)|historique|contacts|list of (?:figures|tables)|" +
      "liste des (?:figures|tableaux)|table of contents|table des matières|sommaire|einleitung",
  )}$`,
  "iu",
);
const NUMBERED_PART =
  /^(?:article|artikel|section|sec\.|clause|schedule|annexe?|appendix|anlage|chapter|chapitre|kapitel)\s+(?:\d|(?:[A-Z]|[IVX]+|one|two|three|premier)\b)/i;
/** What else a glossary's title may hold. "Problem definition" is no such title. */
const TITLE_WORDS = new RegExp(
  `(?<!${LETTER})${anyOf(
    `${SUBJECTS}|and|of|the|in|this|for|list|table|index|key|terms?|words|expressions|units|used|common|general|certain|other|` +
      "additional|further|technical|rules|construction|conventions|scope|purpose|references|document|agreement|policy|report|" +
      "their|meanings?|operational|conceptual|important|study|thesis|with|concepts?|notations?|elsewhere|recommendation|standard|specification|" +
      "joint|schedule|annexe?|appendix|exhibit|attachment|article|section|clause|part|chapter|" +
      "et|des?|du|liste|clés|principaux|principales|notions|termes|mots|utilisée?s|interprétation|chapitre|objet|" +
      "und|der|verzeichnis|wichtige|verwendete|auslegung|anhang|anlage|artikel|art|abschnitt|anwendungsbereich|" +
      "[a-z]|[ivx]+|\\d+(?:er)?",
  )}`,
  "giu",
);
const ANNOUNCEMENT = new RegExp(
  [
    "following (?:\\S+ ){0,6}?(?:meanings|definitions (?:\\S+ ){0,6}?appl(?:y|ies))",
    "following (?:\\S+ ){0,3}?(?:terms|abbreviations|acronyms|symbols) (?:apply|are (?:\\S+ )?(?:used|defined))",
    "(?:terms|definitions|abbreviations|symbols) (?:\\S+ ){0,12}?the following apply",
    "(?:defines|uses) the following (?:terms|terminology|definitions|abbreviations|acronyms)",
    "(?:terms|words|expressions) (?:\\S+ ){0,14}?(?:meanings? (?:\\S+ ){0,5}?below|defined (?:below|as follows))",
    "^(?:as used )?in (?:this|these) [a-zà-ÿ]+(?=\\s*[:—–-]$)",
    "(?:on entend|il faut entendre) par(?=\\s*:$)",
    "(?:termes|mots|expressions) (?:\\S+ ){0,25}?(?:significations?|sens|définitions?) (?:suivante?s?|ci-(?:après|dessous))",
    "définitions suivantes",
    "bezeichnet der Ausdruck",
    "folgenden? (?:Begriffe|Begriffsbestimmungen|Definitionen|Bedeutung(?:en)?)",
    "^Im Sinne diese[rs] [a-zà-ÿ]+ (?:ist|sind|bedeutet|bedeuten)(?: oder sind)?(?=:?$)",
  ]
    .map(anyOf)
    .join("|"),
  "iu",
);
/** A quick test that spares most lines the long patterns. */
const MAY_ANNOUNCE = /following|below|as follows|suivant|ci-|Ausdruck|folgende|^Im Sinne|[:—–-]$/;

/** A part of the document that says it holds definitions. */
export interface Section {
  title: Line;
  /** The outline level of the heading that it lies under. */
  level: number;
  /** Lines since the last definition. Without heading styles, a long run of them is the only sign of the end. */
  linesWithout: number;
  hasTable?: boolean;
  /** Its entries count 1, 2, 3, so such a number does not start the next clause. */
  hasCountedEntries?: boolean;
}

export function isGlossaryTitle(text: string): boolean {
  return text.length <= 90 && SUBJECT.test(text) && !/\p{L}/u.test(text.replace(TITLE_WORDS, ""));
}

/** A title, a title that runs into its paragraph, or a sentence such as "The following definitions apply". */
export function opensSection({ text, level }: Line): boolean {
  const isHeading = text.length < 70 && (level !== undefined || !/[.,;:\t]|\s\p{Ll}{5,}\s/u.test(text));
  if (PAGE_NUMBER.test(text.slice(-12))) return false;
  if (
    isHeading &&
    wordCount(text) <= (text === text.toUpperCase() ? 9 : 6) &&
    TELLING_WORD.test(text) &&
    !DISCUSSES.test(text)
  )
    return true;
  if (isGlossaryTitle(/^[^.:]{0,91}/.exec(text)![0]) || isGlossaryTitle(text)) return true;
  return text.length < 600 && MAY_ANNOUNCE.test(text) && ANNOUNCEMENT.test(text);
}

/** Straight after the definitions, it heads rules such as "the singular includes the plural". */
export function isAboutInterpretation({ text }: Line): boolean {
  return /^(?:rules of )?(?:interpr[eé]tation|construction|auslegung)(?:$|[.:])/i.test(text);
}

export function endsSection({ title, level, linesWithout, hasCountedEntries }: Section, line: Line): boolean {
  if (line.paragraph.story !== title.paragraph.story) return true;
  if (linesWithout > (title.level === undefined ? 12 : 25)) return true;
  if (!line.paragraph.cell && line.label.length < 6 && line.text.length < 40 && OTHER_PART.test(line.text)) return true;
  if (!hasCountedEntries && line.level === undefined && numberOf(line) === numberOf(title) + 1) return true;
  if (line.level !== undefined)
    return isOutside(line, title, level) || /^(?:normative )?(?:r[eé]f[eé]rences|bibliograph)/i.test(line.text);
  if (line.label !== "" && line.label === labelAfter(title)) return true;
  return title.level === undefined && looksLikeTitle(line, title);
}

/** Typed numbers say more than heading levels, which are often all alike: 3.1.1 lies within 3.1. */
function isOutside(heading: Line, title: Line, level: number): boolean {
  const areNumbered = title.level !== undefined && /^\d/.test(title.label) && /^\d+\.\d/.test(heading.label);
  if (!areNumbered || heading.level! > level) return heading.level! <= level;
  return !heading.label.startsWith(title.label.replace(/\.?$/, "."));
}

/** The 4 of "4. Fees" or "4 Fees", or NaN. */
export function numberOf({ label, text, paragraph }: Line): number {
  return paragraph.cell ? NaN : Number(/^\d{1,2}(?=\.?$|\s+\p{Lu})/u.exec(label || text)?.[0]);
}

/** "1.2" after "1.1 Definitions". A plain "2." may as well number the second entry. */
function labelAfter({ label, text }: Line): string | undefined {
  if (!/§|\d[.-]\d/.test(label) || !isGlossaryTitle(text.split(/[.:]/)[0]!)) return undefined;
  return label.replace(/\d+(?=\D*$)/, (last) => String(Number(last) + 1));
}

/** The next heading of a document that has no heading styles is numbered and formatted like the last. */
function looksLikeTitle(line: Line, title: Line): boolean {
  if (line.paragraph.cell || line.text === "" || wordCount(line.text) > 8 || /["“«„:;,]/.test(line.text)) return false;
  if (NUMBERED_PART.test(line.text)) return true;
  const formatOf = (each: Line): string =>
    [
      each.paragraph.style,
      each.paragraph.holds.includes("list"),
      each.label.replace(/\d+/g, "0"),
      each.text === each.text.toUpperCase(),
      isEmphasised(each),
    ].join();
  const isMarked =
    title.label !== "" || title.paragraph.holds.includes("list") || title.text === title.text.toUpperCase();
  return isMarked && formatOf(line) === formatOf(title) && !/\t|\s[-–—=]\s|\.$/.test(line.text);
}
