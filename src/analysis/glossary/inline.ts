import { runAt } from "../../core/document/paragraph";
import { type Definition, FLAWS, type Naming } from "./definition";
import { areTogether, isListItem, joinedText, type Line, placeIn } from "./lines";
import { namingsIn } from "./namings";
import { isParty, mentions, type Referent, referentIn, sentenceAround } from "./referent";

const ANNEX =
  /^(?:annexe?|annexure|appendix|schedule|exhibit|attachment|anlage|anhang)\s+(?:\d+|[A-Z]|[IVX]+)\s*(?:$|[:.–—-]|\s\p{Lu})/iu;
const ALL_PARTIES = /^(?:Part(?:y|ies?)|(?:Vertragsp|P)artei(?:en)?|Vertragspartner)$/;
/** In paragraphs: how far above "the Parties" each of them is introduced. */
const PREAMBLE = 15;
const LONGEST_LIST = 12;
/** With a digit, the brackets are a citation. */
const ENDS_IN_BLANK = /(?:\[[^\]\d]*\]|_{3})[\s,]*$/;
/** Lines above a name that hold a name themselves are more than it stands for. */
const NAMES_ANOTHER = /ci-après|hereinafter|nachfolgend/i;
const STARTS_WITH_BLANK = /^(?:the\s)?(?:[[{<]|_{3}|insert\s)/i;

/** The definitions that are given in passing, as in `Alder Mills Ltd (the "Buyer")`. */
export function inlineDefinitions(lines: Line[]): Definition[] {
  const found: Definition[] = [];
  let annex = 0;
  let textBeforeAnnex: string | undefined;
  lines.forEach((line, index) => {
    if (line.text.length < 100 && ANNEX.test(line.text) && !/[\d.;]$/.test(line.text.slice(15)))
      [annex, textBeforeAnnex] = [index, undefined];
    let from = 0;
    for (const naming of namingsIn(line)) {
      for (const definition of definitionsBy(lines, index, from, naming)) {
        textBeforeAnnex ??= lines
          .slice(0, annex)
          .map(({ text }) => (text.length > 100 ? text : ""))
          .join("\n");
        if (textBeforeAnnex.includes(definition.term)) definition.flaw ??= FLAWS.annex;
        found.push(ALL_PARTIES.test(definition.term) ? withAllParties(definition, found) : definition);
      }
      from = naming.end;
    }
  });
  return found;
}

/** `from` is where the naming before this one ends. */
function definitionsBy(lines: Line[], index: number, from: number, naming: Naming): Definition[] {
  const { start, end, names, doubt } = naming;
  const line = lines[index]!;
  const before = line.text.slice(from, start);
  const standsAlone = from === 0 && !/[\p{L}\d]/u.test(before);
  // It grows to cover the phrase that is named, which often holds the term.
  const extent = [placeIn(line, start, end)];
  return names.flatMap(({ term, ...name }): Definition[] => {
    const whole = naming.isStatement
      ? withListBelow(lines, index, sentenceAround(line.text, naming))
      : standsAlone
        ? textAbove(lines, index)
        : listAbove(lines, index, before, term);
    const { text, isClause }: Referent =
      whole === undefined
        ? referentIn(before, line.text.slice(end), term)
        : { text: whole, isClause: standsAlone && NAMES_ANOTHER.test(whole) };
    if (!text) return [];
    extent[0]!.start = Math.min(extent[0]!.start, line.start + Math.max(from, start - text.length - 1));
    const flaw =
      ENDS_IN_BLANK.test(before.slice(-100)) || isBlank(line, text) ? FLAWS.blank : isClause ? FLAWS.clause : undefined;
    const place = placeIn(line, name.start, name.end);
    return [{ term, definition: text, form: "inline", isQuoted: true, doubt, flaw, place, extent }];
  });
}

/** Once its brackets are gone, as after highlighting tagged remarks, only the highlight shows a blank. */
function isBlank({ paragraph }: Line, referent: string): boolean {
  if (STARTS_WITH_BLANK.test(referent)) return true;
  const phrase = referent.replace(/^the /i, "");
  const at = paragraph.text.indexOf(phrase);
  const run = at < 0 ? undefined : runAt(paragraph, at);
  return Boolean(run?.unfilled || run?.format.highlight);
}

/** "The Parties" are all who were just introduced, not only the last of them. */
function withAllParties(definition: Definition, earlier: Definition[]): Definition {
  if (!definition.flaw && /^(?:\S+ ){1,4}(?:and|et|und) \S+(?: \S+){0,3}$/.test(definition.definition))
    return definition;
  const parties = earlier
    .slice(-PREAMBLE)
    .filter(({ place }) => definition.place!.paragraph - place!.paragraph <= PREAMBLE)
    .filter((each) => !each.doubt && !ALL_PARTIES.test(each.term) && isParty(each.definition))
    // "Trial Agreement" is a name too, but of a thing.
    .filter((each) => !each.definition.endsWith(` ${each.term}`) && !/^This /.test(each.definition))
    .filter(({ extent }, index, all) => extent !== all[index - 1]?.extent);
  if (parties.length < 2) return definition;
  return { ...definition, definition: parties.map(({ term }) => term).join(", "), flaw: undefined };
}

/** After the last item of a list, a name may be for what the list's first line speaks of: "a plan that covers:". */
function listAbove(lines: Line[], index: number, before: string, term: string): string | undefined {
  if (!isListItem(lines[index]!) || !/^\p{Ll}/u.test(before) || mentions(before, term)) return undefined;
  const above = lines.slice(Math.max(0, index - 8), index);
  const first = above.findLastIndex(({ text }) => !/;(?:\s\p{L}+)?$/u.test(text));
  const lead = above[first]?.text ?? "";
  if (!lead.endsWith(":") || first === above.length - 1 || !mentions(lead, term)) return undefined;
  return `${referentIn(lead, "", term).text}: ${joinedText([...above.slice(first + 1), { ...lines[index]!, text: before }])}`;
}

/** `Each of these is a "Default":` says nothing without its list. */
function withListBelow(lines: Line[], index: number, sentence: string): string {
  if (!sentence.endsWith(":")) return sentence;
  const below = lines.slice(index + 1, index + 1 + LONGEST_LIST);
  const last = below.findIndex(({ text }) => !/[;,](?:\s\p{L}+)?$/u.test(text));
  return `${sentence} ${joinedText(last < 0 ? below : below.slice(0, last + 1))}`.trim();
}

/** A name on a line of its own names the party or the list above it. */
function textAbove(lines: Line[], index: number): string {
  let first = index;
  while (first > 0 && index - first < 6 && areTogether(lines[first - 1]!, lines[index]!)) {
    const { text, level } = lines[first - 1]!;
    const isBorder = /^(?:and|et|und|between|entre|zwischen|d['’]une part)\b.{0,20}$|:$|\b(?:zwischen|between)$/i.test(
      text,
    );
    if (isBorder || level !== undefined || (first < index && /[.”»“)]$/.test(text) && text.length > 60)) break;
    first--;
  }
  return joinedText(lines.slice(first, index)).replace(/\s?[,;]$/, "");
}
