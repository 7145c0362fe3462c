import { overlap } from "../../core/document/spans";
import { groupBy } from "../../core/helpers/collections";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { pluralsOf } from "../../text/inflection";
import { type Match, type MatchEntry, Matcher } from "../../text/matcher";
import { endingOf } from "../../text/sentences";
import { checkedLanguage, lexiconOf } from "../language";
import { isInContents } from "../outline/parts";
import { isProse, isQuoted } from "../prose";
import { type Role, roleOf } from "../roles";
import type { Glossary, Term } from "./definition";
import { isAbbreviation } from "./short-forms";

export type Use = Match<Term>;

const LONGEST_TITLE = 100;
/** A short sentence has no known role. */
const RUNNING_TEXT: Role[] = ["prose", "list item", "unknown"];
const DOCUMENTS = ["contracts", "documentKinds", "annexes"] as const;

/** "Terms of Service", "Department of Work". */
const TITLE_BEFORE = phrase((any) => `(?:${any.documentKinds}|${any.nameWords}) ${inAnyLanguage("of")} $`, "i");

export function termMatcher(terms: readonly Term[], plurals: boolean, lexicon: Lexicon): Matcher<Term> {
  const names = terms.map((value) => ({ text: value.term, matchCase: value.matchCase, value }));
  const otherNames = terms.flatMap((value) => [
    ...(value.aliases ?? []).map((text) => ({ text, matchCase: isAbbreviation(text) || value.matchCase, value })),
    ...inTitleCase(value, lexicon),
  ]);
  const singulars = [...names, ...otherNames];
  const pluralForms = plurals
    ? singulars.flatMap((name) => pluralsOf(name.text, lexicon).map((text) => ({ ...name, text })))
    : [];
  return new Matcher([...singulars, ...pluralForms], { wholeWords: true, looseCharacters: true });
}

/** A contract that defines "BUSINESS DAY" in capitals goes on to write "Business Day". */
function inTitleCase(value: Term, lexicon: Lexicon): MatchEntry<Term>[] {
  if (!value.place || !/^[\p{Lu}\s'’-]{5,}$/u.test(value.term)) return [];
  const text = value.term
    .replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase())
    .replace(/(?<= )\p{L}+(?= )/gu, (word) => (lexicon.is("leadingWords", word) ? word.toLowerCase() : word));
  return [{ text, matchCase: true, value }];
}

/** Finds where a paragraph uses terms: not in their own definitions, nor as part of a longer name. */
export function useFinder(snapshot: Snapshot, glossary: Glossary, plurals: boolean): (paragraph: Paragraph) => Use[] {
  const matcher = termMatcher(glossary.terms, plurals, lexiconOf(snapshot));
  const extents = glossary.definitions.flatMap((each) => each.extent.map((extent) => [extent, each] as const));
  const defining = groupBy(extents, ([{ paragraph }]) => paragraph);
  return (paragraph) => {
    const { id, text } = paragraph;
    const matches = matcher.find(text);
    if (matches.length === 0 || isInContents(paragraph)) return [];
    const isDefining = (use: Use): boolean =>
      (defining.get(id) ?? []).some(
        ([extent, { term, place, doubt }]) =>
          overlap(extent, use) &&
          (term === use.value.term || (!doubt && place!.paragraph === id && overlap(place!, use))),
      );
    const isPartOfName = (index: number): boolean =>
      isInLongerName(text, matches, index, lexiconOf(snapshot)) && !checkedLanguage(snapshot)?.capitalisesNouns;
    return matches.filter((use, index) => !isDefining(use) && !isPartOfName(index));
  };
}

/** "Party" in "Third Party Software", or "Information" in "Freedom of Information Act". */
function isInLongerName(text: string, matches: Use[], index: number, lexicon: Lexicon): boolean {
  const { start, end, value } = matches[index]!;
  if (value.term === value.term.toLowerCase() || !/^\p{Lu}\p{Ll}/u.test(text.slice(start, start + 2))) return false;
  // Two terms in a row are two uses, unless they make up a document's title: "Cloud Service Agreement".
  const joins = (first?: Use, second?: Use): boolean =>
    second !== undefined &&
    second.start - 1 === first?.end &&
    lexicon.is(DOCUMENTS, text.slice(second.start, second.end));
  if (joins(matches[index - 1], matches[index]) || joins(matches[index], matches[index + 1])) return true;
  const wordFollows =
    /^[ \u00A0-]\p{Lu}\p{Ll}/u.test(text.slice(end, end + 3)) && matches[index + 1]?.start !== end + 1;
  if (wordFollows || matches[index - 1]?.end === start - 1) return wordFollows;
  // The first word of a sentence has its capital anyway.
  const before = text.slice(Math.max(0, start - 30), start);
  if (/[\p{Ll},] \p{Lu}\p{Ll}+[ \u00A0]$|\p{Lu}\p{Ll}+-$/u.test(before)) return true;
  const title = /\p{Lu}\p{Ll}+ \p{Ll}+ $/u.exec(before)?.[0] ?? "";
  return TITLE_BEFORE(lexicon).test(title) && (matches[index - 1]?.end ?? -1) <= start - title.length;
}

/** A heading, a caption or another short line that is no sentence has capitals that say nothing about its words. */
export function hasFreeCapitals(snapshot: Snapshot, paragraph: Paragraph): boolean {
  if (paragraph.text.length > LONGEST_TITLE) return false;
  const role = roleOf(snapshot, paragraph);
  if (role === "heading" || role === "caption") return true;
  const hasSmallWords = /\s\p{Ll}{4}.*\s\p{Ll}{4}/u.test(paragraph.text);
  return role !== "prose" && !hasSmallWords && endingOf(paragraph.text, lexiconOf(snapshot)) === "word";
}

/** Running text: no heading, reference entry, listing, form or the like. */
export function isInSentences(snapshot: Snapshot, paragraph: Paragraph): boolean {
  return RUNNING_TEXT.includes(roleOf(snapshot, paragraph)) && !hasFreeCapitals(snapshot, paragraph);
}

/** The author's own words in running text: no address, code, field result or quotation. */
export function isOwnProse(snapshot: Snapshot, place: Place): boolean {
  const isRunning = isInSentences(snapshot, snapshot.paragraphs[place.paragraph]!);
  return isRunning && isProse(snapshot, place) && !isQuoted(snapshot, place);
}
