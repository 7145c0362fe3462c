import { type Glossary, rivalDefinitions, type Term } from "../../analysis/glossary";
import { isAbbreviation } from "../../analysis/glossary/short-forms";
import { lexiconOf } from "../../analysis/language";
import type { Edit } from "../../core/edits";
import { addTo } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import { counted, placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { inflectionsOf } from "../../text/inflection";
import { Matcher } from "../../text/matcher";
import type { Check } from "./passage";

interface Usage {
  asDefined: number;
  /** Uses without the term's capitals. */
  inLowerCase: number;
  /** Those of them that may be slips, with the text that the term would have there. */
  slips: { place: Place; wanted: string; isLikely: boolean }[];
}

const QUALIFIED = /(?:\b(?:other|similar|own|and|or|autres?|et|ou)|\w['’]s|\d,|\p{Ll} \p{Lu}\p{Ll}+)\s$|-$/u;
/** These point at one particular thing, as a defined term does. */
const DEFINITE = /\b(?:(?:the|this|such|said|each|le|la|les|du|au|ce|cette)\s|l['’])$/i;
const ONE_CLAUSE =
  /\b(?:this|présente?|diese[sm]) (?:(?:sub-?)?(?:section|clause)|paragraphe?|article|schedule|annexe?|definition|Absatz|Abschnitt)/i;
const FEWEST_IN_A_GLOSSARY = 20;

/** Terms that are never used, defined twice, or written in lower case. */
export function definedTermCheck(context: OperationContext<unknown>, glossary: Glossary): Check {
  const terms = glossary.terms.filter(({ doubt }) => !doubt);
  const usages = new Map<Term, Usage>(terms.map((term) => [term, { asDefined: 0, inLowerCase: 0, slips: [] }]));
  // "VoIP" is a use of "VOIP", but "it" is none of "IT".
  const form = (text: string, term: Term) =>
    ({ text, matchCase: isAbbreviation(text) && text.length < 4, value: { term, text } }) as const;
  const names = [
    ...terms.map((term) => form(term.term, term)),
    ...terms.flatMap((term) => (term.aliases ?? []).map((alias) => form(alias, term))),
  ];
  const inflected = names.flatMap(({ text, value }) =>
    inflectionsOf(text, lexiconOf(context.snapshot)).map((each) => form(each, value.term)),
  );
  const matcher = new Matcher([...names, ...inflected], { wholeWords: true, looseCharacters: true });
  const defining = new Map<string, Place[]>();
  for (const { term, extent } of glossary.definitions) {
    for (const at of extent) addTo(defining, `${at.paragraph} ${term}`, at);
  }
  // A definition explains in ordinary words.
  const explaining = new Set(
    glossary.definitions.flatMap(({ form, extent }) =>
      form === "inline" ? [] : extent.map(({ paragraph }) => paragraph),
    ),
  );

  return {
    read({ paragraph: { id, text }, isTitle, placeInProse }) {
      for (const { start, end, value } of terms.length > 0 ? matcher.find(text) : []) {
        const { term } = value;
        if (defining.get(`${id} ${term.term}`)?.some((at) => at.start < end && start < at.end)) continue;
        const usage = usages.get(term)!;
        const found = text.slice(start, end);
        if (!term.matchCase || isTitle || capitalsMissing(found, value.text).length === 0) {
          usage.asDefined++;
          continue;
        }
        usage.inLowerCase++;
        const isOrdinary = explaining.has(id) || isInOrdinarySense(text, start, end);
        const place = /\s/.test(found) && !isOrdinary ? placeInProse({ start, end }) : undefined;
        const isLikely = found !== found.toLowerCase() || DEFINITE.test(text.slice(Math.max(0, start - 10), start));
        if (place) usage.slips.push({ place, wanted: value.text, isLikely });
      }
    },
    report() {
      reportUnused(context, usages);
      for (const { first, rival } of rivalDefinitions(glossary)) {
        if ([first, rival].some(({ place }) => isForOneClause(context.snapshot, place!))) continue;
        const where = placeLabel(context.snapshot, first.place!).toLowerCase();
        const message = `"${rival.term}" is defined a second time, in other words. Compare it with the first definition (${where}) and keep one.`;
        context.finding(message, rival.place, { rule: "defined-twice", subject: rival.term });
      }
      for (const [term, usage] of usages) reportLowerCase(context, term, usage);
    },
  };
}

/** `For the purposes of this clause, "Goods" means…` differs on purpose. */
function isForOneClause({ paragraphs }: Snapshot, { paragraph, start }: Place): boolean {
  return ONE_CLAUSE.test(paragraphs[paragraph]!.text.slice(Math.max(0, start - 80), start));
}

/** After a word that widens or qualifies it ("other", "or", "the Buyer's"), or before a further noun: "end user licence". */
function isInOrdinarySense(text: string, start: number, end: number): boolean {
  if (QUALIFIED.test(text.slice(Math.max(0, start - 25), start))) return true;
  const next = /^ (\p{Ll}+)/u.exec(text.slice(end, end + 20))?.[1] ?? "";
  return /^(?:.{3,}(?:tion|ment|[ae]n[cs]e|ity|ware|ship|icate)s?|name|number|node|list|option|rates?|content|type|data)$/.test(
    next,
  );
}

/** The offsets of the words that start with a capital in `wanted` and not in `found`. */
function capitalsMissing(found: string, wanted: string): number[] {
  if (found === wanted || found.length !== wanted.length || wanted === wanted.toUpperCase()) return [];
  return [...wanted.matchAll(/(?<=^|\s)\p{Lu}/gu)].flatMap(({ 0: capital, index }) =>
    found[index] === capital ? [] : index,
  );
}

function reportUnused(context: OperationContext<unknown>, usages: Map<Term, Usage>): void {
  const { paragraphs } = context.snapshot;
  // One of several names for the same thing is enough.
  const used = new Set(
    [...usages].flatMap(([{ extent }, { asDefined, slips }]) => (asDefined + slips.length > 0 ? [extent] : [])),
  );
  const own = [...usages.keys()].filter(({ place }) => place);
  // So is an abbreviation that is part of a longer term.
  const parts = new Set(own.flatMap(({ term }) => (term.includes(" ") ? term.split(" ").filter(isAbbreviation) : [])));
  // Brackets and equals signs have other jobs too, so they are believed only where some of their terms are in use.
  const groupsInUse = new Set(own.flatMap(({ extent, group }) => (used.has(extent) ? [group] : [])));
  const isBelieved = ({ form, group, matchCase }: Term): boolean =>
    form === "inline" ? matchCase && used.size > 0 : !group?.startsWith("equations") || groupsInUse.has(group);
  const unused = own.filter((each) => !used.has(each.extent) && !parts.has(each.term) && isBelieved(each));
  const defining = new Set(
    own.flatMap(({ extent, form }) => (form === "inline" ? [] : extent.map(({ paragraph }) => paragraph))),
  );
  const length = (ids: Iterable<number>): number => [...ids].reduce((sum, id) => sum + paragraphs[id]!.text.length, 0);
  if (unused.length > 0 && own.length >= FEWEST_IN_A_GLOSSARY && length(defining) > length(paragraphs.keys()) * 0.75)
    return context.note("This document is mostly definitions, so terms that it does not use itself are not listed.");
  for (const each of unused) {
    const { term, place } = each;
    const message =
      usages.get(each)!.inLowerCase > 0
        ? `"${term}" is defined, but only ever used in lower case. Give its uses a capital, or delete the definition.`
        : `"${term}" is defined but never used. Delete the definition, or use the term.`;
    context.finding(message, place, { rule: "unused", subject: term });
  }
}

function reportLowerCase(context: OperationContext<unknown>, { term }: Term, usage: Usage): void {
  // Ordinary words that the document uses often in their own right are not slips.
  const slips = usage.slips.filter(({ isLikely }) => isLikely || (usage.inLowerCase <= 2 && usage.asDefined > 0));
  const grouping = { rule: "lower-case", subject: term };
  // So many are a habit rather than slips, and one question for the author.
  if (slips.length > Math.max(2, usage.asDefined)) {
    const message = `"${term}" is defined with capitals, but written without them ${counted(slips.length, "time")}. Choose one way.`;
    return context.finding(message, slips[0]!.place, grouping);
  }
  for (const { place, wanted } of slips) {
    const found = context.snapshot.paragraphs[place.paragraph]!.text.slice(place.start, place.end);
    const letters = found.split("");
    // Letter by letter, so that each word keeps its formatting.
    const edits = capitalsMissing(found, wanted).map((offset): Edit => {
      const start = place.start + offset;
      return {
        kind: "replace",
        paragraph: place.paragraph,
        start,
        end: start + 1,
        text: (letters[offset] = wanted[offset]!),
      };
    });
    context.change({
      summary: `"${found}" written as the defined term "${letters.join("")}"`,
      doubt: "The ordinary words may be meant, rather than the defined term.",
      edits,
      ...grouping,
    });
  }
}
