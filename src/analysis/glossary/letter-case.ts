import { tally } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import { phrase } from "../../languages/lexicon";
import { pluralsOf } from "../../text/inflection";
import { Matcher } from "../../text/matcher";
import { isTitleCase, textBefore } from "../../text/words";
import { lexiconOf } from "../language";
import type { Definition, Term } from "./definition";

const CAPITALISED_WORD = /(?<=^|\s)\p{Lu}[\p{Ll}\p{M}]+(?![\p{L}\p{M}])/u;
const SMALL_WORD_BEFORE = /[\s'’]$(?<=(?<!\p{L})\p{Ll}+,?.)/u;
const ARTICLE_BEFORE = phrase((any) => `^${any.articles} $`, "i");

interface Usage {
  /** Uses with a capital that neither a sentence's start nor a heading explains. */
  capital: number;
  small: number;
}

/**
 * Tells a Defined Term, whose capital is part of it, from an ordinary word that has one because it starts an entry.
 * The document's own usage decides, term by term where it is clear and otherwise for the list as a whole.
 */
export function withLetterCase(definitions: Definition[], snapshot: Snapshot): Term[] {
  const open = definitions.filter(
    ({ term, form }) => form !== "inline" && form !== "abbreviation" && CAPITALISED_WORD.test(term) && !/\d/.test(term),
  );
  const usages = usageOf(open, snapshot);
  const voteBy = (each: Definition): number => voteOf(each, usages.get(each));
  const votes = tally(definitions, ({ group }) => group, voteBy);
  return definitions.map((definition) => {
    const { term, group, form } = definition;
    const usage = usages.get(definition);
    if (!usage) return { ...definition, matchCase: form === "abbreviation" || term !== term.toLowerCase() };
    const isOrdinary = isSentenceCase(term)
      ? usage.capital <= usage.small
      : votes.get(group)! < 0 && usage.capital * 3 <= usage.small;
    return { ...definition, matchCase: !isOrdinary };
  });
}

/** "Wax seal" */
function isSentenceCase(term: string): boolean {
  return !isTitleCase(term) && !/\s\p{Lu}\p{Ll}/u.test(term);
}

/** Above zero, it speaks for a list whose capitals are meant. */
function voteOf({ term, isQuoted }: Definition, usage: Usage | undefined): number {
  if (!usage) return term === term.toLowerCase() ? 2 : 0;
  const byUse = usage.capital * 3 > usage.small ? 2 : usage.small > 0 ? -2 : 0;
  const bySpelling = isSentenceCase(term) ? -3 : term.includes(" ") ? 1 : 0;
  return byUse + bySpelling + (isQuoted ? 2 : 0);
}

function usageOf(definitions: Definition[], snapshot: Snapshot): Map<Definition, Usage> {
  const usages = new Map(definitions.map((definition) => [definition, { capital: 0, small: 0 }]));
  if (definitions.length === 0) return usages;
  const lexicon = lexiconOf(snapshot);
  const forms = definitions.flatMap((value) =>
    [value.term, ...pluralsOf(value.term, lexicon)].map((text) => ({ text, matchCase: false, value })),
  );
  const matcher = new Matcher(forms, { wholeWords: true, looseCharacters: true });
  for (const { id, text } of snapshot.paragraphs) {
    for (const { start, value } of matcher.find(text)) {
      if (value.extent.some(({ paragraph }) => paragraph === id)) continue;
      const [capital, before] = [value.term.search(CAPITALISED_WORD), textBefore(text, start)];
      if (text[start + capital] !== value.term[capital]) usages.get(value)!.small++;
      else if (SMALL_WORD_BEFORE.test(before) || ARTICLE_BEFORE(lexicon).test(before)) usages.get(value)!.capital++;
    }
  }
  return usages;
}
