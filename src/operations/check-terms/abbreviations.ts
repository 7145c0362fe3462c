import {
  byPlace,
  type Definition,
  documentAbbreviations,
  type Glossary,
  hasFreeCapitals,
  isAbbreviation,
  isOwnProse,
  spellsOut,
  wordingOf,
} from "../../analysis/glossary";
import { documentLanguage, lexiconOf } from "../../analysis/language";
import { prose } from "../../analysis/prose";
import { isAboutCode } from "../../analysis/roles/code";
import { vocabularyOf } from "../../analysis/vocabulary";
import { addTo } from "../../core/helpers/collections";
import { withoutAccents } from "../../core/helpers/strings";
import type { OperationContext, Pass } from "../../core/operation";
import { placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { lexiconFor } from "../../languages";
import { phrase } from "../../languages/lexicon";
import { isFunctionWord, isInCapitals } from "../../text/words";

const CAPITALS = /(\p{Lu}{2,6})s?/gu;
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
const MOST_LISTED_ALONE = 6;

/** Abbreviations that are used before they are spelt out, spelt out in two ways, or never spelt out. */
export function abbreviationCheck(context: OperationContext<unknown>, glossary: Glossary): Pass {
  const { snapshot } = context;
  const lexicon = lexiconOf(snapshot);
  // What French readers know, English ones may not. English abbreviations are known everywhere.
  const readers = lexiconFor([...new Set(["en", documentLanguage(snapshot).language ?? "en"])]);
  const uses = new Map<string, Place[]>();
  return {
    paragraph(paragraph) {
      const { id, text } = paragraph;
      for (const { 0: whole, 1: short, index: start } of text.matchAll(CAPITALS)) {
        const place = { paragraph: id, start, end: start + whole.length };
        const [before, after] = [text.slice(Math.max(0, start - 4), start), text.slice(place.end, place.end + 20)];
        if (BOUND_BEFORE.test(before) || BOUND_AFTER.test(after) || readers.is("knownAbbreviations", short!)) continue;
        if (lexicon.starts("companyForms", after.replace(/^,?\s/, ""))) continue;
        if (!hasFreeCapitals(snapshot, paragraph) && isOwnProse(snapshot, place)) addTo(uses, short!, place);
      }
    },
    end() {
      const spelt = new Map<string, Definition[]>();
      const spellings = glossary.definitions.filter(({ term, definition }) => spellsOut(definition, term, lexicon));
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
  const lexicon = lexiconOf(context.snapshot);
  const wordingIn = (long: string): string => wordingOf(long.replace(ASIDE(lexicon), ""), lexicon);
  const seen = [wordingIn(first.definition)];
  for (const { term, definition, place } of later) {
    const wording = wordingIn(definition);
    if (seen.some((each) => each.includes(wording) || wording.includes(each))) continue;
    seen.push(wording);
    const message = `${term} is spelt out as "${definition}" here, and as "${first.definition}" before. Use one wording.`;
    context.finding(message, place, { rule: "abbreviation-two-ways", subject: term });
  }
}

function reportUnexplained(context: OperationContext<unknown>, candidates: [string, Place[]][]): void {
  const { snapshot } = context;
  const unknown = candidates.filter(([short, [place]]) => context.inScope(place!) && !isWord(short, snapshot));
  const initials = unknown.length > 0 ? initialsOfNames(snapshot) : undefined;
  const unexplained = unknown.filter(([short]) => !initials!.has(short));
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
  if (isFunctionWord(capitals, lexicon) || lexicon.is("stressedWords", capitals)) return true;
  // The document also writes it in small letters, and not just in an address.
  const vocabulary = vocabularyOf(snapshot);
  const positions = vocabulary.positions.get(capitals.toLowerCase()) ?? [];
  return positions.some(
    (at) => !isInCapitals(vocabulary.written(at)) && prose(snapshot).isProse(vocabulary.placeOf(at)),
  );
}
