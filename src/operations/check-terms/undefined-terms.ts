import type { Glossary } from "../../analysis/glossary";
import { documentAbbreviations } from "../../analysis/glossary/document";
import { OPENING_QUOTE, quotedNamesIn } from "../../analysis/glossary/names";
import { documentLanguage, lexiconOf } from "../../analysis/language";
import type { OperationContext } from "../../core/operation";
import { counted } from "../../core/report/report";
import type { Place } from "../../core/snapshot";
import { inflectionsOf } from "../../text/inflection";
import { CONTRACT_NOUNS, KINDS_OF_DOCUMENTS, NAME_WORDS, PARTS_OF_DOCUMENTS } from "./known-words";
import type { Check } from "./passage";

const WORD = "(?!MUST|SHALL|SHOULD|MAY)\\p{Lu}[\\p{L}\\d]+(?:-\\p{L}+)*";
/** A term is a noun, so it takes an article; most names do not. */
const AFTER_ARTICLE = new RegExp(
  `(?<![\\p{L}-])(?:([Aa]n?|[Aa]ny|[Ee]ach|[Ee]very|[Ss]uch|[Aa]ll|[Uu]ne?|[Cc]haque|[Tt]oute?)\\s|(?:[Tt]he|[Ii]ts|[Tt]heir|other|relevant|applicable|[Ll]es?|[Ll]a|du|des|aux?)\\s|[Ll]['’])` +
    `(${WORD}(?:\\s(?:of\\s|de\\s|d['’])?${WORD}){0,5})`,
  "gu",
);
const MOST_LISTED_ALONE = 5;
const LINES_OF_A_COVER = 12;

interface Phrase {
  text: string;
  place: Place;
  count: number;
  /** It was seen after "a" or "each", which no name follows. */
  isCountable: boolean;
}

/** Capitalised phrases that are used like defined terms and have no definition. */
export function undefinedTermCheck(context: OperationContext<unknown>, { terms }: Glossary): Check {
  const { snapshot } = context;
  const capitalised = terms.filter(({ term, matchCase, doubt }) => matchCase && !doubt && /^\p{Lu}\p{Ll}/u.test(term));
  // Capitals mark terms only in a document that defines some, and never in German.
  if (
    capitalised.length * 4 <= terms.filter(({ doubt }) => !doubt).length ||
    documentLanguage(snapshot).language === "de"
  )
    return { read() {}, report() {} };

  const names = terms.flatMap(({ term, aliases = [] }) => [term, ...aliases]);
  const defined = new Set([...names, ...names.flatMap((name) => inflectionsOf(name, lexiconOf(snapshot)))].map(keyOf));
  /** Headings, labels, quoted words and what abbreviations stand for. */
  const explained = new Set(
    [...terms, ...documentAbbreviations(snapshot)].map(({ definition }) => keyOf(definition.slice(0, 100))),
  );
  let cover = "";
  const phrases = new Map<string, Phrase>();
  return {
    read({ paragraph: { id, text }, isTitle, placeInProse }) {
      const title = /^[\s\d.()]*(?:\{[^}]*\})?([^.:\t(]{3,60})(?:[.:\t(]|$)/.exec(text)?.[1];
      if (title) explained.add(keyOf(title));
      // Quotation marks introduce a term, even in words that the glossary does not know.
      if (OPENING_QUOTE.test(text))
        for (const { term } of quotedNamesIn(text).flatMap(({ names }) => names)) explained.add(keyOf(term));
      if (isTitle && id < LINES_OF_A_COVER) cover += ` ${keyOf(text)}`;
      if (isTitle) return;
      for (const { 0: whole, 1: indefinite, 2: phrase, index } of text.matchAll(AFTER_ARTICLE)) {
        const end = index + whole.length;
        const key = keyOf(phrase!);
        // The rest of a defined term may have lost its capital.
        if (defined.has(keyOf(phrase! + (/^\s\p{Ll}+/u.exec(text.slice(end, end + 30))?.[0] ?? "")))) continue;
        // A number makes it a reference or a title: "the Finance Act 2004".
        if (/^\s\(?\d|^\s(?:and|for|on|&)\s\p{Lu}\p{Ll}+\s\p{Lu}/u.test(text.slice(end, end + 30))) continue;
        const place = placeInProse({ start: end - phrase!.length, end });
        if (!place) continue;
        const known = phrases.get(key) ?? { text: phrase!, place, count: 0, isCountable: false };
        phrases.set(key, {
          ...known,
          count: known.count + 1,
          isCountable: known.isCountable || indefinite !== undefined,
        });
      }
    },
    report() {
      const missing = [...phrases]
        .filter(
          ([key, phrase]) =>
            !explained.has(key) &&
            !(key.includes(" ") && cover.includes(key)) &&
            isLikeTerm(phrase, capitalised.length) &&
            !isMadeOf(defined, phrase.text),
        )
        .map(([, phrase]) => phrase);
      if (missing.length > Math.max(MOST_LISTED_ALONE, capitalised.length / 2)) return reportTogether(context, missing);
      for (const { text, place, count } of missing) {
        const message = `"${text}" is used like a defined term (${counted(count, "time")}) but is never defined. Define it, or drop its capitals.`;
        context.finding(message, place, { rule: "undefined", subject: text });
      }
    },
  };
}

/** Equal for the singular and the plural. */
function keyOf(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, " ")
    .replace(/’/g, "'")
    .replace(/ies$/, "y")
    .replace(/s$/, "");
}

function isLikeTerm({ text, count, isCountable }: Phrase, termCount: number): boolean {
  const words = text.toLowerCase().split(/[\s-]/);
  if (count < 2 || !/\p{Ll}{2}/u.test(text) || /\p{L}\p{Lu}/u.test(text)) return false;
  if (words.some((word) => NAME_WORDS.has(word)) || PARTS_OF_DOCUMENTS.has(keyOf(words.at(-1)!))) return false;
  if (words.length > 1 && !isCountable && KINDS_OF_DOCUMENTS.has(keyOf(words.at(-1)!))) return false;
  return (
    words.length > 1 ||
    CONTRACT_NOUNS.has(keyOf(text)) ||
    (isCountable && count > 2 && termCount > 4 && !/(?:an|ish|ese)$/.test(text))
  );
}

/** "Supplier Personal Data" is two terms in a row. */
function isMadeOf(defined: Set<string>, text: string): boolean {
  if (defined.has(keyOf(text))) return true;
  return [...text.matchAll(/\s(?:of\s|de\s)?/g)].some(
    ({ 0: gap, index }) =>
      defined.has(keyOf(text.slice(0, index))) && isMadeOf(defined, text.slice(index + gap.length)),
  );
}

/** A schedule leans on its contract's definitions, and a finding for each would bury everything else. */
function reportTogether(context: OperationContext<unknown>, missing: Phrase[]): void {
  const commonest = missing.sort((a, b) => b.count - a.count);
  const examples = commonest.slice(0, 5).map(({ text }) => `"${text}"`);
  const message = `${missing.length} phrases are used like defined terms but are not defined here, such as ${examples.join(", ")}. If another document defines them, give it as the glossary.`;
  context.finding(message, (commonest.find(({ place }) => context.inScope(place)) ?? commonest[0]!).place, {
    rule: "defined-elsewhere",
  });
}
