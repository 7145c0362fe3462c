import type { Definition, Glossary } from "../../analysis/glossary";
import { byPlace, documentAbbreviations } from "../../analysis/glossary/document";
import { isAbbreviation, spellsOut } from "../../analysis/glossary/short-forms";
import { documentLanguage } from "../../analysis/language";
import { isAboutCode } from "../../analysis/roles/code";
import { addTo } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import { placeLabel } from "../../core/report/report";
import type { Place } from "../../core/snapshot";
import { SHORT_WORDS, WELL_KNOWN, WELL_KNOWN_IN } from "./known-words";
import type { Check } from "./passage";

const CAPITALS = /\b([A-Z]{2,6})s?\b/g;
/** Part of a code, a file name, a standard's number or a longer run of capitals. */
const BOUND_BEFORE = /(?:[\p{L}\d_/.\\#@&=<[{*$%+-]|\p{Lu}{2}[,:]?\s|\d\s)$/u;
const BOUND_AFTER =
  /^(?:[\p{L}\d_/\\&=>\]}(*+]|[.-][\p{Lu}\d]|\.\p{Ll}|[\s:]\s?\d|,?\s\p{Lu}{2}|\s\p{Lu}\p{Ll}+\s\p{Lu}|,?\s(?:Ltd|Limited|Inc|plc|GmbH|Corp)\b)/u;
const ROMAN_NUMERAL = /^(?:X{0,3}(?:IX|IV|V?I{0,3})|X+|XLV?I*|LX*V?I*)$/;
const CAPITALISED_PHRASE = /\p{Lu}\p{Ll}+(?:[ -](?:(?:of|and|for|the|de) )*\p{Lu}\p{Ll}+)+/gu;

const MOST_LISTED_ALONE = 6;

/** Abbreviations that are used before they are spelt out, spelt out in two ways, or never spelt out. */
export function abbreviationCheck(context: OperationContext<unknown>, glossary: Glossary): Check {
  const { snapshot } = context;
  const knownHere = WELL_KNOWN_IN[(documentLanguage(snapshot).language ?? "en") as "en"];
  const uses = new Map<string, Place[]>();
  return {
    read({ paragraph: { text }, isTitle, placeInProse }) {
      if (isTitle) return;
      for (const { 0: whole, 1: short, index: start } of text.matchAll(CAPITALS)) {
        const end = start + whole.length;
        if (BOUND_BEFORE.test(text.slice(Math.max(0, start - 4), start)) || BOUND_AFTER.test(text.slice(end, end + 20)))
          continue;
        const place = WELL_KNOWN.has(short!) || knownHere.has(short!) ? undefined : placeInProse({ start, end });
        if (place && !uses.has(short!)) uses.set(short!, []);
        if (place) uses.get(short!)!.push(place);
      }
    },
    report() {
      const spelt = new Map<string, Definition[]>();
      const spellings = glossary.definitions.filter(({ term, definition }) => spellsOut(definition, term));
      for (const each of [...documentAbbreviations(snapshot), ...spellings].sort(byPlace)) {
        addTo(spelt, each.term, each);
      }
      // A reader can look up what a glossary lists, wherever it stands.
      const namesOf = ({ term, aliases = [] }: Definition): string[] =>
        [term, ...aliases].flatMap((name) => name.split(/[\s/]/)).map((word) => word.replace(/s$/, ""));
      const listed = new Set(
        [...glossary.terms, ...glossary.definitions].filter(({ form }) => form !== "inline").flatMap(namesOf),
      );
      const named = new Set(glossary.terms.flatMap(namesOf));

      for (const [short, definitions] of spelt) {
        if (!listed.has(short)) reportEarlyUse(context, definitions[0]!, uses.get(short)?.[0]);
        // "Voice over IP" is only half spelt out.
        reportSecondSpelling(
          context,
          definitions.filter(({ definition }) => !definition.split(" ").some(isAbbreviation)),
        );
      }
      // Alone in brackets, it follows a name that its letters do not show, such as one in another language.
      const isInBrackets = ({ paragraph, start, end }: Place): boolean =>
        /^\(.*[),;]$/.test(snapshot.paragraphs[paragraph]!.text.slice(start - 1, end + 1));
      const unexplained = [...uses].filter(
        ([short, places]) => places.length > 1 && !places.some(isInBrackets) && !spelt.has(short) && !named.has(short),
      );
      reportUnexplained(context, unexplained);
    },
  };
}

function reportEarlyUse(
  context: OperationContext<unknown>,
  { term, definition, extent }: Definition,
  use?: Place,
): void {
  const [spelling] = extent as [Place];
  const { paragraphs } = context.snapshot;
  if (!use || paragraphs[use.paragraph]!.story !== paragraphs[spelling.paragraph]!.story) return;
  if ((use.paragraph - spelling.paragraph || use.end - spelling.start) > 0) return;
  const where = placeLabel(context.snapshot, spelling).toLowerCase();
  const message = `${term} is used before it is spelt out (${where}). Write "${definition} (${term})" here.`;
  context.finding(message, use, { rule: "abbreviation-early", subject: term });
}

function reportSecondSpelling(context: OperationContext<unknown>, [first, ...later]: Definition[]): void {
  if (!first) return;
  const seen = [wordingOf(first.definition)];
  for (const { term, definition, place } of later) {
    const wording = wordingOf(definition);
    if (seen.some((each) => each.includes(wording) || wording.includes(each))) continue;
    seen.push(wording);
    const message = `${term} is spelt out as "${definition}" here, and as "${first.definition}" before. Use one wording.`;
    context.finding(message, place, { rule: "abbreviation-two-ways", subject: term });
  }
}

/** Case, hyphens, articles and endings do not make another wording. */
function wordingOf(long: string): string {
  const words =
    long
      .toLowerCase()
      .replace(/\([^)]*\)|['’]s\b/g, "")
      .match(/[\p{L}\d]+/gu) ?? [];
  return words
    .filter((word) => !/^(?:the|an?|and|le|la|les|l|der|die|das)$/.test(word))
    .map((word) => word.replace(/(?:ies|y|e[nmr]?s?|s)$/, "").replaceAll("z", "s"))
    .join("");
}

function reportUnexplained(context: OperationContext<unknown>, candidates: [string, Place[]][]): void {
  const abbreviations = candidates.filter(([short]) => isAbbreviation(short) && !isWord(short));
  if (abbreviations.length === 0) return;
  // A word that the document also writes in small letters is only stressed, and a name in full explains its initials.
  const otherwise = new Set<string>();
  for (const { text } of context.snapshot.paragraphs) {
    for (const word of text.match(/(?<![\w./@-])[A-Za-z][a-z]{1,5}(?![\w/@-]|\.\w)/g) ?? []) otherwise.add(word);
    for (const phrase of text.match(CAPITALISED_PHRASE) ?? []) {
      const initials = phrase.replace(/\P{Lu}/gu, "");
      otherwise
        .add(initials)
        .add(initials.slice(1))
        .add(phrase.replace(/(?<=\p{L})\p{L}|[ -]/gu, "").toUpperCase());
    }
  }
  const unexplained = abbreviations.filter(([short, [place]]) => {
    const small = short.toLowerCase();
    return context.inScope(place!) && ![short, small, short[0] + small.slice(1)].some((each) => otherwise.has(each));
  });
  if (unexplained.length > 0 && isAboutCode(context.snapshot))
    return context.note(
      "This document is written for programmers, so abbreviations that it never spells out are not listed.",
    );
  // So many show a text for specialists, and whether to explain them is one decision.
  if (unexplained.length > MOST_LISTED_ALONE) {
    const message = `${unexplained.length} abbreviations are never spelt out: ${unexplained.map(([short]) => short).join(", ")}. Unless its readers know them, add a list of abbreviations.`;
    return context.finding(message, unexplained[0]![1][0], { rule: "abbreviation-list" });
  }
  for (const [short, [place]] of unexplained) {
    const message = `${short} is never spelt out. Give its full form here, or add it to the glossary.`;
    context.finding(message, place, { rule: "abbreviation-unexplained", subject: short });
  }
}

/** Long runs of capitals that can be pronounced are mostly words, or names that nobody spells out. */
function isWord(capitals: string): boolean {
  const isPronounceable = capitals.length > 4 && !/[^AEIOUY]{4}|^[^AEIOUY]{3}|[AEIOU]{3}/.test(capitals);
  return isPronounceable || SHORT_WORDS.has(capitals) || ROMAN_NUMERAL.test(capitals);
}
