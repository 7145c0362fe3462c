import {
  byPlace,
  type Definition,
  documentAbbreviations,
  type Glossary,
  isAbbreviation,
  isOwnProse,
  spellsOut,
  wordingOf,
} from "../../analysis/glossary";
import { assumedLanguage, lexiconOf } from "../../analysis/language";
import { isProse } from "../../analysis/prose";
import { isAboutCode } from "../../analysis/roles/code";
import { vocabularyOf } from "../../analysis/vocabulary";
import { addTo, groupBy, memoize } from "../../core/helpers/collections";
import { withoutAccents } from "../../core/helpers/strings";
import type { OperationContext, Pass } from "../../core/operation";
import { placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { inAnyLanguage, lexiconFor, LINGUA_FRANCA } from "../../languages";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { singularOfAbbreviation } from "../../text/inflection";
import { foundIn } from "../../text/matches";
import { isInCapitals, textAfter, textBefore } from "../../text/words";
import { type Fault, reportFaults } from "./findings";

const CAPITALS = new RegExp(String.raw`(\p{Lu}{2,6})${inAnyLanguage("plainPlurals")}?`, "gu");
/** Part of a code, a file name, a standard's number, a company's name or a longer run of capitals. */
const BOUND_BEFORE = /(?:[\p{L}\d_/.\\#@&=<[{*$%+-]|\p{Lu}{2}[,:]?\s|\d\s)$/u;
const BOUND_AFTER =
  /^(?:[\p{L}\d_/\\&=>\]}(*+]|[.-][\p{Lu}\d]|\.\p{Ll}|[\s:]\s?\d|,?\s\p{Lu}{2}|\s\p{Lu}\p{Ll}+\s\p{Lu})/u;
/** What makes no other long form. */
const ASIDE = phrase((any) => String.raw`\([^)]*\)|${any.conjunctions}`, "gi");
const ROMAN_NUMERAL = /^(?:X{0,3}(?:IX|IV|V?I{0,3})|X+|XLV?I*|LX*V?I*)$/;
const CAPITALISED_PHRASE = phrase(
  (any) => String.raw`\p{Lu}\p{Ll}+(?:[ -](?:${any.leadingWords} )*\p{Lu}\p{Ll}+)+`,
  "g",
);
/** A text is full of what it uses once in so many characters. */
const CHARACTERS_A_USE = 1000;
const FOR_PROGRAMMERS =
  "This document is written for programmers, so abbreviations that it never spells out are not listed.";

/** Abbreviations that are used before they are spelt out, spelt out in two ways, or never spelt out. */
export function abbreviationCheck(context: OperationContext, glossary: Glossary): Pass {
  const { snapshot } = context;
  const lexicon = lexiconOf(snapshot);
  // What French readers know, English ones may not. English abbreviations are known everywhere.
  const readers = lexiconFor([...new Set([LINGUA_FRANCA, assumedLanguage(snapshot)!])]);
  const isKnown = memoize((short) => readers.is("knownAbbreviations", short));
  const uses = new Map<string, Place[]>();
  let length = 0;
  return {
    paragraph(paragraph) {
      const { text } = paragraph;
      length += text.length;
      for (const use of foundIn(paragraph, CAPITALS)) {
        const [before, after] = [text.slice(Math.max(0, use.start - 4), use.start), text.slice(use.end, use.end + 20)];
        if (isKnown(use.groups[0]!) || BOUND_BEFORE.test(before) || BOUND_AFTER.test(after)) continue;
        if (!lexicon.starts("companyForms", after.replace(/^,?\s/, ""))) addTo(uses, use.groups[0]!, use);
      }
    },
    end() {
      const spellings = glossary.definitions.filter(({ term, definition }) => spellsOut(definition, term, lexicon));
      const all = [...documentAbbreviations(snapshot), ...spellings].filter(({ term }) => isAbbreviation(term));
      const spelt = groupBy(all.sort(byPlace), ({ term }) => term);
      // A reader can look up what a glossary lists, wherever it stands.
      const namesOf = ({ term, aliases = [] }: Definition): string[] =>
        [term, ...aliases].flatMap((name) => name.split(/[\s/]/)).map(singularOfAbbreviation);
      const listed = new Set(
        [...glossary.terms, ...glossary.definitions].filter(({ form }) => form !== "inline").flatMap(namesOf),
      );
      const named = new Set(glossary.terms.flatMap(namesOf));

      const early = [...spelt].flatMap(([short, [first]]) =>
        listed.has(short) ? [] : earlyUse(snapshot, first!, uses.get(short) ?? []),
      );
      reportFaults(context, "abbreviation-early", early);
      const twoWays = [...spelt.values()].flatMap((each) => otherSpellings(each, lexicon));
      reportFaults(context, "abbreviation-two-ways", twoWays);

      // Alone in brackets, it follows a name that its letters do not show, such as one in another language.
      const isInBrackets = ({ paragraph, start, end }: Place): boolean =>
        /^\(.*[),;]$/.test(snapshot.paragraphs[paragraph]!.text.slice(start - 1, end + 1));
      // A writer who spells out none is writing for insiders, and only what the text is full of is worth a question.
      const fewest = spelt.size + listed.size > 0 ? 2 : Math.max(2, length / CHARACTERS_A_USE);
      const unexplained = [...uses]
        .filter(([short]) => short.length > 2 && !spelt.has(short) && !named.has(short))
        .filter(([short, places]) => places.length >= fewest && !places.some(isInBrackets) && !isWord(short, snapshot))
        .flatMap(([short, places]) => {
          const alone = places.filter((each) => standsAlone(snapshot, each));
          const message = `${short} is never spelt out. Give its full form here, or add it to the glossary.`;
          return alone.length >= fewest && context.inScope(alone[0]!)
            ? { subject: short, place: alone[0]!, message }
            : [];
        });
      const initials = unexplained.length > 0 ? initialsOfNames(snapshot) : undefined;
      const faults = unexplained.filter(({ subject }) => !initials!.has(subject));
      if (faults.length > 0 && isAboutCode(snapshot)) context.note(FOR_PROGRAMMERS);
      else reportFaults(context, "abbreviation-unexplained", faults);
    },
  };
}

/** In the author's sentences, and not as part of a name: "Power BI", "KRT Leeds". */
function standsAlone(snapshot: Snapshot, place: Place): boolean {
  const { text } = snapshot.paragraphs[place.paragraph]!;
  const isInName =
    /[\p{Ll},] \p{Lu}\p{Ll}+ $/u.test(textBefore(text, place.start)) ||
    /^ \p{Lu}\p{Ll}/u.test(textAfter(text, place.end));
  return !isInName && isOwnProse(snapshot, place);
}

function earlyUse(snapshot: Snapshot, { term, definition, extent }: Definition, uses: Place[]): Fault | [] {
  const [spelling] = extent as [Place];
  const { paragraphs } = snapshot;
  const isEarlier = (use: Place): boolean =>
    paragraphs[use.paragraph]!.story === paragraphs[spelling.paragraph]!.story &&
    (use.paragraph - spelling.paragraph || use.end - spelling.start) <= 0;
  const place = uses.find((use) => isEarlier(use) && standsAlone(snapshot, use));
  // The long form may stand before it without brackets.
  if (!place || paragraphs[place.paragraph]!.text.slice(0, place.start).includes(definition)) return [];
  const where = placeLabel(snapshot, spelling).toLowerCase();
  const message = `${term} is used before it is spelt out (${where}). Write "${definition} (${term})" here.`;
  return { subject: term, place, message };
}

function otherSpellings(all: Definition[], lexicon: Lexicon): Fault[] {
  // "Voice over IP" is only half spelt out.
  const [first, ...later] = all.filter(({ definition }) => !definition.split(" ").some(isAbbreviation));
  if (!first) return [];
  const wordingIn = (long: string): string => wordingOf(long.replace(ASIDE(lexicon), ""), lexicon);
  const seen = [wordingIn(first.definition)];
  return later.flatMap(({ term, definition, place }) => {
    const wording = wordingIn(definition);
    if (seen.some((each) => each.includes(wording) || wording.includes(each))) return [];
    seen.push(wording);
    const message = `${term} is spelt out as "${definition}" here, and as "${first.definition}" before. Use one wording.`;
    return { subject: term, place: place!, message };
  });
}

/** A name in full explains its initials: with or without its small words, or its first word, which may start a sentence. */
function initialsOfNames(snapshot: Snapshot): Set<string> {
  const names = snapshot.paragraphs.flatMap(({ text }) => text.match(CAPITALISED_PHRASE(lexiconOf(snapshot))) ?? []);
  return new Set(
    names.flatMap((name) => {
      const capitals = name.replace(/\P{Lu}/gu, "");
      return [capitals, capitals.slice(1), name.replace(/(?<=\p{L})\p{L}|[ -]/gu, "").toUpperCase()];
    }),
  );
}

/** A word in capitals for stress, or a name that nobody spells out. */
function isWord(capitals: string, snapshot: Snapshot): boolean {
  const lexicon = lexiconOf(snapshot);
  const isPronounceable =
    capitals.length > 4 && !/[^AEIOUY]{4}|^[^AEIOUY]{3}|[AEIOU]{3}/.test(withoutAccents(capitals));
  if (isPronounceable || ROMAN_NUMERAL.test(capitals)) return true;
  if (lexicon.is(["smallWords", "stressedWords"], capitals)) return true;
  // The document also writes it in small letters, and not just in an address.
  const words = vocabularyOf(snapshot);
  const positions = words.positions.get(capitals.toLowerCase()) ?? [];
  return positions.some((at) => !isInCapitals(words.written(at)) && isProse(snapshot, words.placeOf(at)));
}
