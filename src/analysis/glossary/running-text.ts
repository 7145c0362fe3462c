import { groupBy, tally } from "../../core/helpers/collections";
import { labelOf } from "../../text/lines";
import { countWords, isCapitalised, isTitleCase } from "../../text/words";
import { placeIn } from "../lines";
import { listedAbbreviations } from "./abbreviations";
import { type Definition, DOUBTS, type Opening } from "./definition";
import { entryIn } from "./entries";
import { areTogether, isListItem, joinedText, type LabelledLine } from "./lines";
import { isLabel } from "./names";
import { Sections, type Setting } from "./sections";
import { sentencesIn } from "./sentences";
import { termAbove } from "./term-above";
import { statesARule, tidied } from "./wording";

interface Found extends Setting {
  opening: Opening;
  /** The lines that the opening covers. */
  own: LabelledLine[];
  /** The lines that its definition goes on through. */
  further: LabelledLine[];
}

/** Reads the definitions that are written as sentences and lists, and notes the tables that a title announces. */
export function readRunningText(lines: LabelledLine[]): { definitions: Definition[]; announcedTables: Set<number> } {
  const sections = new Sections(lines);
  const found: Found[] = [];
  for (let index = 0; index < lines.length; index++) {
    const setting = sections.enter(lines[index]!);
    const count = take(lines, index, setting, found);
    if (count > 1 && isNextHeading(found)) {
      found.pop();
      sections.end();
    } else if (count > 0) {
      index += count - 1;
      if (setting.section) Object.assign(setting.section, { hasEntries: true, linesWithout: 0 });
    } else if (setting.section && !setting.isTitle) setting.section.linesWithout++;
  }
  const lists = groupBy(found, ({ group }) => group);
  return { definitions: [...lists.values()].flatMap(judged).flatMap(definitionsOf), announcedTables: sections.tables };
}

/** Adds what the line at `index` defines to `found`, and says how many lines that took. */
function take(lines: LabelledLine[], index: number, setting: Setting, found: Found[]): number {
  const [line, last] = [lines[index]!, found.at(-1)];
  const openings = openingsIn(line, setting);
  const followsLast = last !== undefined && lastLineOf(last) === lines[index - 1];
  if (followsLast && !startsAnother(openings[0], last) && continues(last, line)) {
    last.further.push(line);
    return 1;
  }
  for (const opening of openings) found.push({ ...setting, opening, own: [line], further: [] });
  if (openings.length > 0) return 1;
  const above = setting.isTitle ? undefined : termAbove(lines, index, setting.section !== undefined);
  if (!above || definesAnother(above.own.at(-1)!, above.opening)) return 0;
  found.push({ ...setting, ...above, further: [] });
  return above.own.length;
}

function lastLineOf({ own, further }: Found): LabelledLine {
  return further.at(-1) ?? own.at(-1)!;
}

function openingsIn(line: LabelledLine, { section, isTitle }: Setting): Opening[] {
  const listed = section ? listedAbbreviations(line, section.title) : [];
  if (listed.length > 0) return listed;
  const sentences = sentencesIn(line, section !== undefined);
  if (sentences[0]?.start === 0 || isTitle || (line.level !== undefined && !section)) return sentences;
  const entry = entryIn(line, section !== undefined);
  if (!entry) return sentences;
  // In `1.4 Fees. "Fees" means…` the first words are a heading.
  const terms = new Set(entry.names.map(({ term }) => term.toLowerCase()));
  const repeats = sentences.some(({ names }) => names.some(({ term }) => terms.has(term.toLowerCase())));
  return repeats || (sentences.length > 0 && entry.shape === "emphasis") ? sentences : [entry, ...sentences];
}

/** After entries that share a line with their terms, words alone above a sentence head the next clause. */
function isNextHeading(found: Found[]): boolean {
  const { section, own } = found.at(-1)!;
  if (!section || section.title.level !== undefined || /^\p{Ll}/u.test(own.at(-1)!.text)) return false;
  const earlier = found.slice(-3, -1).filter((each) => each.section === section && each.opening.shape !== "own line");
  return earlier.length === 2;
}

/** A subheading above a list of entries is not itself a term. */
function definesAnother(below: LabelledLine, { names }: Opening): boolean {
  const [sentence] = sentencesIn(below, true);
  if (sentence?.start === 0) return sentence.names[0]?.term !== names[0]!.term;
  const entry = entryIn(below, true);
  if (!entry || entry.shape === "plain" || isLabel(entry.names[0]!.term, below.lexicon)) return false;
  return entry.definition !== "" && countWords(entry.names[0]!.term) <= 3;
}

/** A dash or colon in a definition's own lines does not make them entries. */
function startsAnother(opening: Opening | undefined, { opening: last }: Found): boolean {
  if (opening?.start !== 0) return false;
  if (opening.shape !== "sign" && opening.shape !== "plain") return true;
  const { hasVerb, isSetOff } = opening.signs!;
  return hasVerb || (last.shape === opening.shape && (isSetOff || !last.signs?.isSetOff));
}

/** Whether the line carries on the definition: as the rest of its sentence, or as an item of its list. */
function continues(found: Found, line: LabelledLine): boolean {
  const { opening, own, further } = found;
  const previous = lastLineOf(found);
  if (line.level !== undefined || line.text === "" || !areTogether(previous, line)) return false;
  if (previous === own[0] && opening.end < previous.text.length) return false;
  if ((further.length === 0 && opening.definition === "") || /[:—–]$/.test(previous.text)) return true;
  const isLowerLevel = labelOf(`${line.label} `)?.kind === "bullet" || /^\(?\p{Ll}+[.)]$/u.test(line.label);
  if (isLowerLevel && kindOfLabel(line) !== kindOfLabel(own[0]!)) return true;
  if (/\.["”’)]?$/.test(previous.text)) return false;
  const startsSmall = /^\p{Ll}/u.test(line.text);
  if (further.length > 0) return startsSmall || (isListItem(line) && kindOfLabel(line) === kindOfLabel(previous));
  // Standards end a definition without a full stop, and start the next term with a small letter.
  return startsSmall && opening.shape !== "own line" && !/;(?:\s+\p{L}+)?$/u.test(previous.text) && line.label === "";
}

function kindOfLabel({ label, paragraph }: LabelledLine): string {
  return label.replace(/\d+/g, "0").replace(/\p{Ll}+/gu, "a") || paragraph.style;
}

/** The entries of one list are written alike. One without a verb that is unlike the rest is a clause or a remark. */
function judged(all: Found[]): Found[] {
  const list = all.filter((each, index) => !isRemark(each, all[index - 1], all[index + 1]));
  const byShape = tally(list, ({ opening }) => opening.shape);
  const isMostlySetOff = list.filter(({ opening }) => opening.signs?.isSetOff).length * 2 > list.length;
  return list.filter(({ opening, section }) => {
    const { shape, signs, names } = opening;
    const alike = byShape.get(shape)!;
    if (signs?.hasVerb || shape === "listed") return true;
    if (shape === "verb" || shape === "quoted") {
      // Small words in quotation marks, with no verb, are as often the values of a setting.
      const isList = shape === "verb" ? alike >= 3 : alike >= 2 && isCapitalised(names[0]!.term);
      if (isList) opening.doubt = undefined;
      return true;
    }
    if (!section) return alike >= 2 || shape !== "sign";
    const isRare = (alike * 4 < list.length && !signs?.describes) || (shape === "plain" && alike < 2);
    // Where no heading style ends the list, the clauses after it look like entries: "Notices. These go by post."
    const mayBeClause = shape === "plain" || (shape === "emphasis" && section.title.level === undefined);
    const isLaterClause = mayBeClause && shape !== list[0]!.opening.shape && !signs?.describes;
    const isPlainAmongBold = signs?.isSetOff === false && isMostlySetOff && !isTitleCase(names[0]!.term);
    if (isRare || isLaterClause || isPlainAmongBold) opening.doubt = DOUBTS.line;
    return true;
  });
}

/** "Note: …" is a remark, unless it stands in alphabetical order between two entries that look like it. */
function isRemark({ opening, own }: Found, ...neighbours: [Found?, Found?]): boolean {
  const { shape, signs, names, definition } = opening;
  const { lexicon } = own[0]!;
  if (!signs || shape === "quoted" || !isLabel(names[0]!.term, lexicon)) return false;
  const keyOf = (each?: Opening): string =>
    each?.shape === shape && each.signs?.isSetOff === signs.isSetOff ? each.names[0]!.term.toLowerCase() : "";
  const [before, term, after] = [keyOf(neighbours[0]?.opening), keyOf(opening), keyOf(neighbours[1]?.opening)];
  const isSentence = lexicon.starts("clauseOpeners", definition) || statesARule(definition, lexicon);
  return isSentence || !(before !== "" && before < term && term < after);
}

function definitionsOf({ opening, own, further, group }: Found): Definition[] {
  const [first, ...rest] = [...own, ...further] as [LabelledLine, ...LabelledLine[]];
  const definition = tidied(`${opening.definition} ${joinedText(further)}`, first.lexicon);
  if (!/[\p{L}\d]/u.test(definition)) return [];
  const extent = [placeIn(first, opening.start, opening.end), ...rest.map((line) => placeIn(line))];
  const form = opening.shape === "verb" || opening.signs?.hasVerb ? "sentence" : "entry";
  return opening.names.map((name) => ({ ...name, definition, form, doubt: opening.doubt, extent, group }));
}
