import {
  type Definition,
  type Glossary,
  hasFreeCapitals,
  isAbbreviation,
  isInSentences,
  isOwnProse,
  rivalDefinitions,
  type Term,
} from "../../analysis/glossary";
import { lexiconOf } from "../../analysis/language";
import { isHeading } from "../../analysis/outline/headings";
import { textAt } from "../../core/document/paragraph";
import { overlap, shifted } from "../../core/document/spans";
import { replaceIn, replacing } from "../../core/edits";
import { addTo, sum } from "../../core/helpers/collections";
import type { OperationContext, Pass } from "../../core/operation";
import { counted, placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { inflectionsOf, stemsOf } from "../../text/inflection";
import { Matcher } from "../../text/matcher";
import { matchesIn } from "../../text/matches";
import { textAfter, textBefore } from "../../text/words";
import { reportFaults } from "./findings";

interface Usage {
  asDefined: number;
  /** Uses in its own definition, which do not count. */
  inDefinition: number;
  /** Uses without the term's capitals. */
  inLowerCase: number;
  /** Those of them that may be slips, with the text that the term would have there. */
  slips: { place: Place; wanted: string; isLikely: boolean }[];
}

const WIDENED = phrase((any) => String.raw`(?:${any.wideners}|${any.conjunctions}|\d,|\p{Ll} \p{Lu}\p{Ll}+)\s$|-$`);
/** These point at one particular thing, as a defined term does. */
const DEFINITE = phrase((any) => String.raw`(?:(?!${any.indefinites})${any.articles}|${any.demonstratives})\s?$`, "i");
const ONE_CLAUSE = phrase((any) => `${any.demonstratives} (?:${any.allParts}|${any.meaningHeaders})`, "i");
/** "Swarming/Casting" and "Brood (or Nest) Box" are used one way or the other, and never whole. */
const ALTERNATIVES = /\p{L}{3}\/\p{L}{3}| \(.+\) /u;
const FEWEST_IN_A_GLOSSARY = 20;

/**
 * Terms that are never used, defined twice, or written in lower case. Unless the document `isStrict` about its terms,
 * all that can be wrong is an entry too many in its glossary.
 */
export function definedTermCheck(context: OperationContext, glossary: Glossary, isStrict: boolean): Pass {
  const { snapshot } = context;
  const lexicon = lexiconOf(snapshot);
  // A subheading in a chapter on terminology names a topic.
  const isEntry = ({ form, place }: Term): boolean =>
    form === "entry" && !isHeading(snapshot, snapshot.paragraphs[place!.paragraph]!);
  const terms = glossary.terms.filter((term) => !term.doubt && (isStrict || isEntry(term)));
  const usages = new Map<Term, Usage>(
    terms.map((term) => [term, { asDefined: 0, inDefinition: 0, inLowerCase: 0, slips: [] }]),
  );
  // "VoIP" is a use of "VOIP", but "it" is none of "IT".
  const form = (text: string, term: Term) =>
    ({ text, matchCase: isAbbreviation(text) && text.length < 4, value: { term, text } }) as const;
  const aliases = terms.flatMap((term) => (term.aliases ?? []).map((alias) => form(alias, term)));
  const names = [...terms.map((term) => form(term.term, term)), ...aliases];
  const inflected = names.flatMap(({ text, value }) =>
    inflectionsOf(text, lexicon).map((each) => form(each, value.term)),
  );
  const matcher = new Matcher([...names, ...inflected], { wholeWords: true, looseCharacters: true });
  const defining = new Map<string, Place[]>();
  for (const { term, extent } of glossary.definitions) {
    for (const at of extent) addTo(defining, `${at.paragraph} ${term}`, at);
  }
  // A definition explains in ordinary words.
  const explaining = explainingParagraphs(glossary.definitions);

  return {
    paragraph(paragraph) {
      const { id, text } = paragraph;
      for (const { start, end, value } of terms.length > 0 ? matcher.find(text) : []) {
        const { term } = value;
        const usage = usages.get(term)!;
        const place = { paragraph: id, start, end };
        if (defining.get(`${id} ${term.term}`)?.some((at) => overlap(at, place))) {
          usage.inDefinition++;
          continue;
        }
        const found = text.slice(start, end);
        const lacksCapitals = term.matchCase && capitalsMissing(found, value.text).length > 0;
        if (!lacksCapitals || hasFreeCapitals(snapshot, paragraph)) {
          usage.asDefined++;
          continue;
        }
        usage.inLowerCase++;
        if (!/\s/.test(found) || explaining.has(id) || isInOrdinarySense(text, place, lexicon)) continue;
        const isLikely = found !== found.toLowerCase() || DEFINITE(lexicon).test(textBefore(text, start));
        if (isOwnProse(snapshot, place)) usage.slips.push({ place, wanted: value.text, isLikely });
      }
    },
    end() {
      reportUnused(context, usages);
      if (!isStrict) return;
      reportRivals(context, glossary);
      for (const [term, usage] of usages) reportLowerCase(context, term, usage);
    },
  };
}

function reportRivals(context: OperationContext, glossary: Glossary): void {
  const { snapshot } = context;
  // An entry's term may stand alone in a cell or a heading, but a name in passing needs a sentence around it.
  const counts = ({ form, place }: Definition): boolean =>
    !isForOneClause(snapshot, place!) &&
    (form !== "inline" || isInSentences(snapshot, snapshot.paragraphs[place!.paragraph]!));
  const faults = rivalDefinitions(glossary, lexiconOf(snapshot))
    .filter(({ first, rival }) => counts(first) && counts(rival))
    .map(({ first, rival: { term, place } }) => {
      const where = placeLabel(snapshot, first.place!).toLowerCase();
      const message = `"${term}" is defined a second time, in other words. Compare it with the first definition (${where}) and keep one.`;
      return { subject: term, place: place!, message };
    });
  reportFaults(context, "defined-twice", faults);
}

/** `For the purposes of this clause, "Goods" means…` differs on purpose. */
function isForOneClause(snapshot: Snapshot, { paragraph, start }: Place): boolean {
  const before = textAt(snapshot, { paragraph, start: Math.max(0, start - 80), end: start });
  return ONE_CLAUSE(lexiconOf(snapshot)).test(before);
}

/** After a word that widens or qualifies it ("other", "or", "the Buyer's"), or before a further noun: "end user licence". */
function isInOrdinarySense(text: string, { start, end }: Place, lexicon: Lexicon): boolean {
  const next = /^ (\p{Ll}+)/u.exec(textAfter(text, end))?.[1] ?? "";
  return WIDENED(lexicon).test(textBefore(text, start)) || lexicon.is("compoundHeads", next);
}

/** The offsets of the words that start with a capital in `wanted` and not in `found`. */
function capitalsMissing(found: string, wanted: string): number[] {
  if (found === wanted || found.length !== wanted.length || wanted === wanted.toUpperCase()) return [];
  return matchesIn(wanted, /(?<=^|\s)\p{Lu}/gu).flatMap(({ text, start }) => (found[start] === text ? [] : start));
}

function reportUnused(context: OperationContext, usages: Map<Term, Usage>): void {
  const { paragraphs } = context.snapshot;
  const isInUse = ({ asDefined, slips }: Usage): boolean => asDefined + slips.length > 0;
  // One of several names for the same thing is enough.
  const used = new Set([...usages].flatMap(([{ extent }, usage]) => (isInUse(usage) ? [extent] : [])));
  const own = [...usages.keys()].filter(({ place }) => place);
  // So is an abbreviation that is part of a longer term.
  const parts = new Set(own.flatMap(({ term }) => (term.includes(" ") ? term.split(" ").filter(isAbbreviation) : [])));
  // Brackets and equals signs have other jobs too, so they are believed only where some of their terms are in use.
  const groupsInUse = new Set(own.flatMap(({ extent, group }) => (used.has(extent) ? [group] : [])));
  const isBelieved = ({ form, group, matchCase }: Term): boolean =>
    form === "inline" ? matchCase && used.size > 0 : !group?.startsWith("equations") || groupsInUse.has(group);
  // Where both "Cookie" and "Cookies" are defined, each use is counted for one of them, but is a use of both.
  const stemOf = ({ term }: Term): string => stemsOf(term, lexiconOf(context.snapshot)).join(" ");
  const stemsInUse = new Set(own.filter((each) => isInUse(usages.get(each)!)).map(stemOf));
  const mayBeUsed = (each: Term): boolean =>
    used.has(each.extent) || stemsInUse.has(stemOf(each)) || parts.has(each.term) || ALTERNATIVES.test(each.term);
  const unused = own.filter((each) => !mayBeUsed(each) && isBelieved(each));
  const defining = explainingParagraphs(own);
  const length = (ids: Iterable<number>): number => sum([...ids].map((id) => paragraphs[id]!.text.length));
  if (unused.length > 0 && own.length >= FEWEST_IN_A_GLOSSARY && length(defining) > length(paragraphs.keys()) * 0.75)
    return context.note("This document is mostly definitions, so terms that it does not use itself are not listed.");
  const faults = unused.map((each) => {
    const { term, place } = each;
    const { inLowerCase, inDefinition } = usages.get(each)!;
    const message =
      inLowerCase > 0
        ? `"${term}" is defined, but only ever used in lower case. Give its uses a capital, or delete the definition.`
        : `"${term}" is defined but never used${inDefinition > 1 ? " outside its definition" : ""}. Delete the definition, or use the term.`;
    return { subject: term, place: place!, message };
  });
  reportFaults(context, "unused", faults);
}

function reportLowerCase(context: OperationContext, { term }: Term, usage: Usage): void {
  // Ordinary words that the document uses often in their own right are not slips.
  const slips = usage.slips.filter(({ isLikely }) => isLikely || (usage.inLowerCase <= 2 && usage.asDefined > 0));
  const grouping = { rule: "lower-case", subject: term };
  // So many are a habit rather than slips, and one question for the author.
  if (slips.length > Math.max(2, usage.asDefined)) {
    const message = `"${term}" is defined with capitals, but written without them ${counted(slips.length, "time")}. Choose one way.`;
    return context.finding(message, slips[0]!.place, grouping);
  }
  for (const { place, wanted } of slips) {
    const found = textAt(context.snapshot, place);
    // Letter by letter, so that each word keeps its formatting.
    const capitals = capitalsMissing(found, wanted).map((at) => ({ start: at, end: at + 1, text: wanted[at]! }));
    const edits = capitals.map((each) => replacing({ ...place, ...shifted(each, place.start) }, each.text));
    const summary = `"${found}" written as the defined term "${replaceIn(found, capitals)}"`;
    context.change({
      summary,
      doubt: "The ordinary words may be meant, rather than the defined term.",
      edits,
      ...grouping,
    });
  }
}

/** The ids of those that are given over to the definitions, which a name in passing is not. */
function explainingParagraphs(definitions: Definition[]): Set<number> {
  const places = definitions.flatMap(({ form, extent }) => (form === "inline" ? [] : extent));
  return new Set(places.map(({ paragraph }) => paragraph));
}
