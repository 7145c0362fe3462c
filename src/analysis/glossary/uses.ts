import { addTo } from "../../core/helpers/collections";
import type { Paragraph, Place, Snapshot, Span } from "../../core/snapshot";
import { Lexicon } from "../../languages/lexicon";
import { pluralsOf } from "../../text/inflection";
import { type Match, type MatchEntry, Matcher } from "../../text/matcher";
import { documentLanguage, lexiconOf } from "../language";
import { isInContents } from "../outline/parts";
import type { Definition, Glossary, Term } from "./definition";
import { isAbbreviation } from "./short-forms";

export type Use = Match<Term>;

const KIND_OF_DOCUMENT = /^(?:Agreement|Addendum|Contract|Act|Policy|Terms|Schedule)$/;
/** "Terms of Service", "Department of Work". */
const TITLE_BEFORE = /\b(?:Terms|Conditions|Statement|Code|Certificate|Department|Ministry|Board|Bill) of $/;

export function termMatcher(terms: readonly Term[], plurals: boolean, lexicon: Lexicon): Matcher<Term> {
  const names = terms.map((value) => ({ text: value.term, matchCase: value.matchCase, value }));
  const otherNames = terms.flatMap((value) => [
    ...(value.aliases ?? []).map((text) => ({ text, matchCase: isAbbreviation(text) || value.matchCase, value })),
    ...inTitleCase(value),
  ]);
  const singulars = [...names, ...otherNames];
  const pluralForms = plurals
    ? singulars.flatMap((name) => pluralsOf(name.text, lexicon).map((text) => ({ ...name, text })))
    : [];
  return new Matcher([...singulars, ...pluralForms], { wholeWords: true, looseCharacters: true });
}

/** A contract that defines "BUSINESS DAY" in capitals goes on to write "Business Day". */
function inTitleCase(value: Term): MatchEntry<Term>[] {
  if (!value.place || !/^[\p{Lu}\s'’-]{5,}$/u.test(value.term)) return [];
  const text = value.term
    .replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase())
    .replace(/ (?:Of|And|In|To|For|The|De|Du)(?= )/g, (word) => word.toLowerCase());
  return [{ text, matchCase: true, value }];
}

/** Finds where a paragraph uses terms: not in their own definitions, nor as part of a longer name. */
export function useFinder(
  snapshot: Snapshot,
  { terms, definitions }: Glossary,
  matcher = termMatcher(terms, false, lexiconOf(snapshot)),
): (paragraph: Paragraph) => Use[] {
  const defining = new Map<number, [Place, Definition][]>();
  for (const definition of definitions) {
    for (const place of definition.extent) {
      addTo(defining, place.paragraph, [place, definition]);
    }
  }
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
    // German gives every noun a capital, so two in a row are no sign of a name.
    const isPartOfName = (index: number): boolean =>
      isInLongerName(text, matches, index) && documentLanguage(snapshot).language !== "de";
    return matches.filter((use, index) => !isDefining(use) && !isPartOfName(index));
  };
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** "Party" in "Third Party Software", or "Information" in "Freedom of Information Act". */
function isInLongerName(text: string, matches: Use[], index: number): boolean {
  const { start, end, value } = matches[index]!;
  if (value.term === value.term.toLowerCase() || !/^\p{Lu}\p{Ll}/u.test(text.slice(start, start + 2))) return false;
  // Two terms in a row are two uses, unless they make up a document's title: "Cloud Service Agreement".
  const joins = (first?: Use, second?: Use): boolean =>
    second !== undefined &&
    second.start - 1 === first?.end &&
    KIND_OF_DOCUMENT.test(text.slice(second.start, second.end));
  if (joins(matches[index - 1], matches[index]) || joins(matches[index], matches[index + 1])) return true;
  const wordFollows =
    /^[ \u00A0-]\p{Lu}\p{Ll}/u.test(text.slice(end, end + 3)) && matches[index + 1]?.start !== end + 1;
  if (wordFollows || matches[index - 1]?.end === start - 1) return wordFollows;
  // The first word of a sentence has its capital anyway.
  const before = text.slice(Math.max(0, start - 30), start);
  return (
    /[\p{Ll},] \p{Lu}\p{Ll}+[ \u00A0]$|\p{Lu}\p{Ll}+-$/u.test(before) ||
    (TITLE_BEFORE.test(before) && matches[index - 1]?.end !== start - " of ".length)
  );
}
