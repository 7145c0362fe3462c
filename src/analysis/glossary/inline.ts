import { runAt } from "../../core/document/paragraph";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { splitSentences } from "../../text/sentences";
import { placeIn } from "../lines";
import { type Definition, FLAWS, type Naming } from "./definition";
import { areTogether, isListItem, joinedText, type LabelledLine, plainText } from "./lines";
import { namingsIn } from "./namings";
import { isParty, type Referent, referentIn } from "./referent";
import { mentions } from "./wording";

const ANNEX = phrase((any) => String.raw`^${any.annexes}\s+(?:\d+|[A-Z]|[IVX]+)\s*(?:$|[:.–—-]|\s\p{L})`, "i");
const TWO_NAMES = phrase((any) => String.raw`^(?:\S+ ){1,4}${any.conjunctions} \S+(?: \S+){0,3}$`);
/** A line that only parts one party from the next. */
const BETWEEN_PARTIES = phrase(
  (any) => `^(?:${any.conjunctions}|${any.partyLeads}).{0,20}$|:$|${any.partyLeads}$`,
  "i",
);
/** In paragraphs: how far above "the Parties" each of them is introduced. */
const PREAMBLE = 15;
const LONGEST_LIST = 12;
const LONGEST_TITLE = 100;
/** With a digit, the brackets are a citation. */
const ENDS_IN_BLANK = /(?:\[[^\]\d]*\]|_{3})[\s,]*$/;

/** The definitions that are given in passing, as in `Alder Mills Ltd (the "Buyer")`. */
export function inlineDefinitions(lines: LabelledLine[]): Definition[] {
  const found: Definition[] = [];
  let annex = 0;
  let textBeforeAnnex: string | undefined;
  lines.forEach((line, index) => {
    if (line.text.length < LONGEST_TITLE && ANNEX(line.lexicon).test(line.text) && !/[\d.;]$/.test(line.text.slice(15)))
      [annex, textBeforeAnnex] = [index, undefined];
    let from = 0;
    for (const naming of namingsIn(line)) {
      for (const definition of definitionsBy(lines, index, from, naming)) {
        textBeforeAnnex ??= joinedText(lines.slice(0, annex).filter(({ text }) => text.length > LONGEST_TITLE));
        if (textBeforeAnnex.includes(definition.term)) definition.flaw ??= FLAWS.annex;
        const isForAll = line.lexicon.is("allParties", definition.term);
        found.push(isForAll ? withAllParties(definition, found, line.lexicon) : definition);
      }
      from = naming.end;
    }
  });
  return found;
}

/** `from` is where the naming before this one ends. */
function definitionsBy(lines: LabelledLine[], index: number, from: number, naming: Naming): Definition[] {
  const { start, end, names, doubt } = naming;
  const line = lines[index]!;
  const { lexicon } = line;
  const before = line.text.slice(from, start);
  const standsAlone = from === 0 && !/[\p{L}\d]/u.test(before);
  // It grows to cover the phrase that is named, which often holds the term.
  const extent = [placeIn(line, start, end)];
  const referentOf = (term: string): Referent => {
    if (naming.isStatement) return { text: withListBelow(lines, index, sentenceAround(line, naming)) };
    const above = standsAlone ? textAbove(lines, index) : listAbove(lines, index, before, term);
    if (above === undefined) return referentIn(before, line.text.slice(end), term, lexicon);
    // Lines that give a name themselves are more than this one stands for.
    return { text: above, isClause: standsAlone && lexicon.has("announcers", above) };
  };
  return names.flatMap(({ term, ...name }): Definition[] => {
    const { text, isClause } = referentOf(term);
    if (!text) return [];
    extent[0]!.start = Math.min(extent[0]!.start, line.start + Math.max(from, start - text.length - 1));
    const flaw =
      ENDS_IN_BLANK.test(before.slice(-100)) || isBlank(line, text) ? FLAWS.blank : isClause ? FLAWS.clause : undefined;
    const place = placeIn(line, name.start, name.end);
    return [{ term, definition: text, form: "inline", isQuoted: true, doubt, flaw, place, extent }];
  });
}

function sentenceAround({ text, lexicon }: LabelledLine, naming: Naming): string {
  const sentences = splitSentences(text, lexicon).filter(({ start, end }) => start < naming.end && naming.start < end);
  return plainText(text.slice(sentences[0]!.start, sentences.at(-1)!.end));
}

/** Once its brackets are gone, as after highlighting tagged remarks, only the highlight shows a blank. */
function isBlank({ paragraph, lexicon }: LabelledLine, referent: string): boolean {
  const words = lexicon.after("articles", referent);
  if (/^(?:[[{<]|_{3})/.test(words)) return true;
  const at = paragraph.text.indexOf(words);
  const run = at < 0 ? undefined : runAt(paragraph, at);
  return Boolean(run?.unfilled || run?.format.highlight);
}

/** "The Parties" are all who were just introduced, not only the last of them. */
function withAllParties(definition: Definition, earlier: Definition[], lexicon: Lexicon): Definition {
  if (!definition.flaw && TWO_NAMES(lexicon).test(definition.definition)) return definition;
  const parties = earlier
    .slice(-PREAMBLE)
    .filter(({ place }) => definition.place!.paragraph - place!.paragraph <= PREAMBLE)
    .filter((each) => !each.doubt && !lexicon.is("allParties", each.term) && isParty(each.definition, lexicon))
    // "Trial Agreement" is a name too, but of a thing.
    .filter((each) => !each.definition.endsWith(` ${each.term}`))
    .filter(({ extent }, index, all) => extent !== all[index - 1]?.extent);
  if (parties.length < 2) return definition;
  return { ...definition, definition: parties.map(({ term }) => term).join(", "), flaw: undefined };
}

/** After the last item of a list, a name may be for what the list's first line speaks of: "a plan that covers:". */
function listAbove(lines: LabelledLine[], index: number, before: string, term: string): string | undefined {
  const { lexicon } = lines[index]!;
  if (!isListItem(lines[index]!) || !/^\p{Ll}/u.test(before) || mentions(before, term, lexicon)) return undefined;
  const above = lines.slice(Math.max(0, index - 8), index);
  const first = above.findLastIndex(({ text }) => !/;(?:\s\p{L}+)?$/u.test(text));
  const lead = above[first]?.text ?? "";
  if (!lead.endsWith(":") || first === above.length - 1 || !mentions(lead, term, lexicon)) return undefined;
  return `${referentIn(lead, "", term, lexicon).text}: ${joinedText([...above.slice(first + 1), { ...lines[index]!, text: before }])}`;
}

/** `Each of these is a "Default":` says nothing without its list. */
function withListBelow(lines: LabelledLine[], index: number, sentence: string): string {
  if (!sentence.endsWith(":")) return sentence;
  const below = lines.slice(index + 1, index + 1 + LONGEST_LIST);
  const last = below.findIndex(({ text }) => !/[;,](?:\s\p{L}+)?$/u.test(text));
  return `${sentence} ${joinedText(last < 0 ? below : below.slice(0, last + 1))}`.trim();
}

/** A name on a line of its own names the party or the list above it. */
function textAbove(lines: LabelledLine[], index: number): string {
  let first = index;
  while (first > 0 && index - first < 6 && areTogether(lines[first - 1]!, lines[index]!)) {
    const { text, level, lexicon } = lines[first - 1]!;
    const isBorder = BETWEEN_PARTIES(lexicon).test(text);
    if (isBorder || level !== undefined || (first < index && /[.”»“)]$/.test(text) && text.length > 60)) break;
    first--;
  }
  return joinedText(lines.slice(first, index)).replace(/\s?[,;]$/, "");
}
