import {
  documentAbbreviations,
  type Glossary,
  hasFreeCapitals,
  isDrafted,
  isOwnProse,
  quotedNamesIn,
  type Term,
} from "../../analysis/glossary";
import { checkedLanguage, lexiconOf } from "../../analysis/language";
import { isInContents } from "../../analysis/outline/parts";
import { addTo, memoize } from "../../core/helpers/collections";
import type { OperationContext, Pass } from "../../core/operation";
import { counted } from "../../core/report/report";
import type { Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { inflectionsOf, stemsOf } from "../../text/inflection";
import { type Found, foundIn } from "../../text/matches";
import { isCapitalised, textAfter } from "../../text/words";
import { reportFaults } from "./findings";

const OF = String.raw`(?:${inAnyLanguage("of")}(?:\s|(?<=['’])))?`;
const WORD = String.raw`\p{Lu}[\p{L}\d]+(?:-\p{L}+)*`;
/** With the word before it. */
const CAPITALISED = new RegExp(
  String.raw`(?=\p{Lu})(?<=(?<![\p{L}-])(\p{L}+(?=\s)|\p{L}+['’])\s?)${WORD}(?:\s${OF}(?!\p{Lu}{3,6}\s(?:\p{Ll}|\p{Lu}{3}))${WORD}){0,5}`,
  "gu",
);
/** A term is a noun, so it takes an article; most names do not. */
const ARTICLE = phrase(
  (any) => `^(?:(${any.indefinites})|${any.articles}|${any.determiners}|(${any.attributes}))$`,
  "i",
);
/** A number or more capitalised words make it a reference or a title: "the Finance Act 2004". */
const TITLE_GOES_ON = phrase(
  (any) => String.raw`^\s(?:\(?\d|(?:${any.conjunctions}|${any.linkingWords}|&)\s\p{Lu}\p{Ll}+\s\p{Lu})`,
);
const PLURAL = inAnyLanguage("plainPlurals");
const NAME_WORD = phrase(
  (any) => `${any.nameWords}|${any.companyForms}|${any.weekdays}|(?:${any.allParts}|${any.captionWords})${PLURAL}?$`,
  "i",
);
/** What a paragraph starts with, after any number, up to the first mark: a heading or a run-in one. */
const LEADING_TITLE = /^[\s\d.()]*(?:\{[^}]*\})?([^.:\t(]{3,60})(?:[.:\t(]|$)/;
const MOST_LISTED_ALONE = 5;
const LINES_OF_A_COVER = 12;
/** Of the capitalised phrases after an article. With fewer, outside a contract, capitals are only a habit. */
const LEAST_DEFINED_SHARE = 0.15;
/** So few uses cannot show a habit. */
const FEW_USES = 30;

interface Use extends Found {
  /** It follows "a" or "each", which no name does. */
  isCountable: boolean;
}

/** Capitalised phrases that are used like defined terms and have no definition. */
export function undefinedTermCheck(context: OperationContext, { terms }: Glossary): Pass {
  const { snapshot } = context;
  const capitalised = terms.filter(({ term, matchCase, doubt }) => matchCase && !doubt && /^\p{Lu}\p{Ll}/u.test(term));
  // Capitals mark terms only in a document that defines some with them.
  if (capitalised.length * 4 <= terms.filter(({ doubt }) => !doubt).length) return {};
  if (checkedLanguage(snapshot)?.capitalisesNouns) return {};

  const lexicon = lexiconOf(snapshot);
  const keyOf = memoize((text: string) => stemsOf(text, lexicon).join(" "));
  const names = terms.flatMap(({ term, aliases = [] }) => [term, ...aliases]);
  const defined = new Set([...names, ...names.flatMap((name) => inflectionsOf(name, lexicon))].map(keyOf));
  /** "Supplier Personal Data" is two terms in a row. */
  const isDefined = (text: string): boolean =>
    defined.has(keyOf(text)) ||
    [...text.matchAll(/\s(?:\p{Ll}+\s)?/gu)].some(
      ({ 0: gap, index }) => defined.has(keyOf(text.slice(0, index))) && isDefined(text.slice(index + gap.length)),
    );
  const after = ({ paragraph, end }: Use): string => textAfter(snapshot.paragraphs[paragraph]!.text, end);
  const withNextWord = (use: Use): string => use.text + (/^\s\p{Ll}+/u.exec(after(use))?.[0] ?? "");
  // The rest of a defined term may have lost its capital.
  const counts = (use: Use): boolean =>
    !defined.has(keyOf(withNextWord(use))) && !TITLE_GOES_ON(lexicon).test(after(use)) && isOwnProse(snapshot, use);
  const isOnScreen = (use: Use): boolean => lexicon.has("screenParts", withNextWord(use));
  const articleOf = memoize((word) => ARTICLE(lexicon).exec(word));
  const phrases = new Map<string, Use[]>();
  return {
    paragraph(paragraph) {
      for (const found of foundIn(paragraph, CAPITALISED)) {
        const [article, indefinite, attribute = ""] = articleOf(found.groups[0]!) ?? [];
        // With a capital, the adjective is part of the term: "Applicable Law".
        if (article && !isCapitalised(attribute))
          addTo(phrases, keyOf(found.text), { ...found, isCountable: Boolean(indefinite) });
      }
    },
    end() {
      const all = [...phrases.values()];
      const others = all.filter(([use]) => !isDefined(use!.text));
      const [total, undefinedUses] = [all.flat().length, others.flat().length];
      const isHabit = total > FEW_USES && total - undefinedUses < total * LEAST_DEFINED_SHARE;
      if (isHabit && !isDrafted(snapshot)) return;
      const isLike = (uses: Use[]): boolean => uses.length > 1 && isLikeTerm(uses, capitalised.length, lexicon);
      const candidates = others.filter((uses) => isLike(uses) && !uses.some(isOnScreen));
      if (candidates.length === 0) return;
      const isExplained = explanationsIn(snapshot, terms, keyOf);
      const faults = candidates
        .filter(([use]) => !isExplained(use!.text))
        .map((uses) => uses.filter(counts))
        .filter(isLike)
        .sort((a, b) => b.length - a.length)
        .map((uses) => {
          const [place] = uses as [Use];
          const message = `"${place.text}" is used like a defined term (${counted(uses.length, "time")}) but is never defined. Define it, or drop its capitals.`;
          return { subject: place.text, place, message };
        });
      reportFaults(context, "undefined", faults, Math.max(MOST_LISTED_ALONE, capitalised.length / 2));
    },
  };
}

function isLikeTerm(uses: Use[], termCount: number, lexicon: Lexicon): boolean {
  const { text } = uses[0]!;
  if (!/\p{Ll}{2}/u.test(text) || /\p{L}\p{Lu}/u.test(text) || NAME_WORD(lexicon).test(text)) return false;
  const isCountable = uses.some((use) => use.isCountable);
  // "The Welfare Policy" is the title of another document.
  if (/[\s-]/.test(text)) return isCountable || !lexicon.ends("documentKinds", text);
  const isOftenCounted = isCountable && uses.length > 2 && termCount > 4;
  return lexicon.is("contractNouns", text) || (isOftenCounted && !lexicon.is("properAdjectives", text));
}

/** Tells a phrase that is a heading, a label, part of the title, in quotation marks or an abbreviation's long form. */
function explanationsIn(snapshot: Snapshot, terms: Term[], keyOf: (text: string) => string): (text: string) => boolean {
  const paragraphs = snapshot.paragraphs.filter((each) => each.text !== "" && !isInContents(each));
  const meanings = [...terms, ...documentAbbreviations(snapshot)].map(({ definition }) => definition.slice(0, 100));
  const titles = paragraphs.flatMap(({ text }) => LEADING_TITLE.exec(text)?.[1] ?? []);
  const quoted = paragraphs.flatMap(({ text }) =>
    quotedNamesIn(text, lexiconOf(snapshot)).flatMap(({ names }) => names),
  );
  const explained = new Set([...meanings, ...titles, ...quoted.map(({ term }) => term)].map(keyOf));
  const coverLines = paragraphs.filter((each) => each.id < LINES_OF_A_COVER && hasFreeCapitals(snapshot, each));
  const cover = coverLines.map(({ text }) => keyOf(text)).join(" ");
  return (text) => explained.has(keyOf(text)) || (keyOf(text).includes(" ") && cover.includes(keyOf(text)));
}
