import {
  anyPart,
  capitalisesNouns,
  documentAbbreviations,
  type Glossary,
  hasFreeCapitals,
  isOwnProse,
  quotedNamesIn,
} from "../../analysis/glossary";
import { lexiconOf } from "../../analysis/language";
import type { OperationContext, Pass } from "../../core/operation";
import { counted } from "../../core/report/report";
import type { Place } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { inflectionsOf, stemsOf } from "../../text/inflection";
import { isCapitalised, textAfter } from "../../text/words";

const OF = String.raw`(?:${inAnyLanguage("of")}(?:\s|(?<=['’])))?`;
const WORD = String.raw`\p{Lu}[\p{L}\d]+(?:-\p{L}+)*`;
const CAPITALISED = new RegExp(String.raw`^${WORD}(?:\s${OF}(?!\p{Lu}{3,6}\s(?:\p{Ll}|\p{Lu}{3}))${WORD}){0,5}`, "u");
/** A term is a noun, so it takes an article; most names do not. */
const ARTICLE = phrase(
  (any) =>
    String.raw`(?<!-)(?:(${any.indefinites})|${any.articles}|${any.determiners}|(${any.attributes}))(?:\s|(?<=['’]))`,
  "gi",
);
/** A number or more capitalised words make it a reference or a title: "the Finance Act 2004". */
const TITLE_GOES_ON = phrase(
  (any) => String.raw`^\s(?:\(?\d|(?:${any.conjunctions}|${any.linkingWords}|&)\s\p{Lu}\p{Ll}+\s\p{Lu})`,
);
const NAME_WORD = phrase(
  (any) => `${any.nameWords}|${any.companyForms}|${any.weekdays}|(?:${anyPart(any)}|${any.captionWords})s?$`,
  "i",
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
export function undefinedTermCheck(context: OperationContext<unknown>, { terms }: Glossary): Pass {
  const { snapshot } = context;
  const capitalised = terms.filter(({ term, matchCase, doubt }) => matchCase && !doubt && /^\p{Lu}\p{Ll}/u.test(term));
  // Capitals mark terms only in a document that defines some with them.
  if (capitalised.length * 4 <= terms.filter(({ doubt }) => !doubt).length || capitalisesNouns(snapshot)) return {};

  const lexicon = lexiconOf(snapshot);
  const keyOf = (text: string): string => stemsOf(text, lexicon).join(" ");
  const names = terms.flatMap(({ term, aliases = [] }) => [term, ...aliases]);
  const defined = new Set([...names, ...names.flatMap((name) => inflectionsOf(name, lexicon))].map(keyOf));
  /** "Supplier Personal Data" is two terms in a row. */
  const isDefined = (text: string): boolean =>
    defined.has(keyOf(text)) ||
    [...text.matchAll(/\s(?:\p{Ll}+\s)?/gu)].some(
      ({ 0: gap, index }) => defined.has(keyOf(text.slice(0, index))) && isDefined(text.slice(index + gap.length)),
    );
  /** Headings, labels, quoted words and what abbreviations stand for. */
  const explained = new Set(
    [...terms, ...documentAbbreviations(snapshot)].map(({ definition }) => keyOf(definition.slice(0, 100))),
  );
  let cover = "";
  const phrases = new Map<string, Phrase>();
  return {
    paragraph(paragraph) {
      const { id, text } = paragraph;
      const title = /^[\s\d.()]*(?:\{[^}]*\})?([^.:\t(]{3,60})(?:[.:\t(]|$)/.exec(text)?.[1];
      if (title) explained.add(keyOf(title));
      // Quotation marks introduce a term, even in words that the glossary does not know.
      for (const { term } of quotedNamesIn(text, lexicon).flatMap((group) => group.names)) explained.add(keyOf(term));
      if (hasFreeCapitals(snapshot, paragraph)) {
        if (id < LINES_OF_A_COVER) cover += ` ${keyOf(text)}`;
        return;
      }
      for (const { 0: article, 1: indefinite, 2: attribute, index } of text.matchAll(ARTICLE(lexicon))) {
        const start = index + article.length;
        const words = CAPITALISED.exec(text.slice(start, start + 150))?.[0];
        // With a capital, the adjective is part of the term: "Applicable Law".
        if (!words || isCapitalised(attribute ?? "")) continue;
        const place = { paragraph: id, start, end: start + words.length };
        const after = textAfter(text, place.end);
        // The rest of a defined term may have lost its capital.
        if (defined.has(keyOf(words + (/^\s\p{Ll}+/u.exec(after)?.[0] ?? "")))) continue;
        if (TITLE_GOES_ON(lexicon).test(after) || !isOwnProse(snapshot, place)) continue;
        const known = phrases.get(keyOf(words)) ?? { text: words, place, count: 0, isCountable: false };
        known.count++;
        known.isCountable ||= indefinite !== undefined;
        phrases.set(keyOf(words), known);
      }
    },
    end() {
      const isExplained = (key: string): boolean => explained.has(key) || (key.includes(" ") && cover.includes(key));
      const missing = [...phrases.values()].filter(
        (each) =>
          isLikeTerm(each, capitalised.length, lexicon) && !isExplained(keyOf(each.text)) && !isDefined(each.text),
      );
      if (missing.length > Math.max(MOST_LISTED_ALONE, capitalised.length / 2)) return reportTogether(context, missing);
      for (const { text, place, count } of missing) {
        const message = `"${text}" is used like a defined term (${counted(count, "time")}) but is never defined. Define it, or drop its capitals.`;
        context.finding(message, place, { rule: "undefined", subject: text });
      }
    },
  };
}

function isLikeTerm({ text, count, isCountable }: Phrase, termCount: number, lexicon: Lexicon): boolean {
  if (count < 2 || !/\p{Ll}{2}/u.test(text) || /\p{L}\p{Lu}/u.test(text) || NAME_WORD(lexicon).test(text)) return false;
  // "The Welfare Policy" is the title of another document.
  if (/[\s-]/.test(text)) return isCountable || !lexicon.ends("documentKinds", text);
  const isOftenCounted = isCountable && count > 2 && termCount > 4;
  return lexicon.is("contractNouns", text) || (isOftenCounted && !lexicon.is("properAdjectives", text));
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
