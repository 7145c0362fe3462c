import { listedAbbreviations } from "./abbreviation-lists";
import { type Definition, DOUBTS, type Opening } from "./definition";
import { entryIn, termAbove } from "./entries";
import { areTogether, isListItem, joinedText, type Line, placeIn } from "./lines";
import { couldBeTerm, isTitleCase } from "./names";
import { endsSection, isAboutInterpretation, isGlossaryTitle, numberOf, opensSection, type Section } from "./sections";
import { sentencesIn } from "./sentences";
import { statesARule, tidied } from "./wording";

interface Found {
  opening: Opening;
  /** The line that it opens in, and those that it goes on through. */
  lines: Line[];
  /** How many of `lines` the opening's own text covers. */
  read: number;
  section?: Section;
  group: string;
}

/** An entry such as "Note: …". `next` is the index of the definition that follows it. */
type Label = Found & { next: number };

export interface RunningText {
  definitions: Definition[];
  /** The tables that lie in a section of definitions. */
  announcedTables: Set<number>;
}

/** Reads the definitions that are written as sentences and lists, following the sections that announce them. */
export function readRunningText(lines: Line[]): RunningText {
  const found: Found[] = [];
  const labels: Label[] = [];
  const announcedTables = new Set<number>();
  const wideTables = new Set<number | undefined>(
    lines.map(({ paragraph: { cell } }) => (cell?.column ? cell.table : -1)),
  );
  let section: Section | undefined;
  /** A policy that is laid out as a table has its definitions in one row, after their title. */
  let rowSection: Section | undefined;
  let heading: Line | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    // A table of one column only frames its text.
    const cell = wideTables.has(line.paragraph.cell?.table) ? line.paragraph.cell : undefined;
    const startsRules = section !== undefined && found.at(-1)?.section === section && isAboutInterpretation(line);
    if (section && (startsRules || endsSection(section, line))) section = undefined;
    if (line.level !== undefined) heading = line;
    const isTitle = !cell && !startsRules && opensSection(line);
    if (rowSection && !isInRowOf(rowSection.title, line)) rowSection = undefined;
    if (cell && !rowSection && cell.column <= 1 && !section && isGlossaryTitle(line.text)) {
      rowSection = { title: line, level: Infinity, linesWithout: 0 };
      continue;
    }
    if (isTitle && (!section || line.level !== undefined))
      section = { title: line, level: heading?.level ?? Infinity, linesWithout: 0 };
    // Once the section has had its table, only one that follows closely carries it on.
    if (section && cell && (!section.hasTable || section.linesWithout <= 2)) {
      announcedTables.add(cell.table);
      section.hasTable = true;
      section.linesWithout = 0;
    }
    if (section && isTitle) section.linesWithout = 0;
    else if (section && numberOf(line) === 1) section.hasCountedEntries = true;

    // A cell's lines belong to its row, which is read with the table.
    const within = cell ? rowSection : section;
    const group = `text ${((rowSection ?? section)?.title ?? heading)?.paragraph.id}`;
    const openings = openingsIn(line, within, isTitle);
    const last = found.at(-1);
    const isAfterLast = last?.lines.at(-1) === lines[index - 1] && last !== undefined;
    if (isAfterLast && !startsAnother(openings[0], last) && continues(last, line)) {
      last.lines.push(line);
    } else if (openings.length > 0) {
      for (const opening of openings) found.push({ opening, lines: [line], read: 1, section: within, group });
    } else {
      const [opening, below] = (!isTitle && termAbove(lines, index, within)) || [];
      if (!opening || definesAnother(lines[below!]!, opening)) {
        if (within && !isTitle) within.linesWithout++;
        const label = within && !isTitle && entryIn(line, true, true);
        if (label) labels.push({ opening: label, lines: [line], read: 1, section: within, group, next: found.length });
        continue;
      }
      if (within && isNextHeading(found, within, lines[below!]!)) {
        section = undefined;
        continue;
      }
      found.push({ opening, lines: lines.slice(index, below! + 1), read: below! - index + 1, section: within, group });
      index = below!;
    }
    if (within) within.linesWithout = 0;
  }
  const terms = labels.filter((label) => isInOrder(label, found));
  return { definitions: weighed([...found, ...terms]).flatMap(definitionsOf), announcedTables };
}

/** A label is a term where the alphabet puts it, among entries that are written like it. */
function isInOrder({ opening, group, next }: Label, found: Found[]): boolean {
  const { names, shape, signs, definition } = opening;
  if (!couldBeTerm(definition.split(" ", 2).join(" ")) || statesARule(definition)) return false;
  const [before, after] = [found[next - 1], found[next]].map((each) =>
    each?.group === group && each.opening.shape === shape && each.opening.signs?.isSetOff === signs?.isSetOff
      ? each.opening.names[0]!.term.toLowerCase()
      : undefined,
  );
  const term = names[0]!.term.toLowerCase();
  return before !== undefined && after !== undefined && before < term && term < after;
}

function isInRowOf({ paragraph: { cell: first } }: Line, { paragraph: { cell } }: Line): boolean {
  return cell?.table === first!.table && cell.row === first!.row;
}

function openingsIn(line: Line, section: Section | undefined, isTitle: boolean): Opening[] {
  const listed = section ? listedAbbreviations(line, section) : [];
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
function isNextHeading(found: Found[], section: Section, below: Line): boolean {
  const latest = found.slice(-2).filter((each) => each.section === section && each.opening.shape !== "own line");
  return latest.length === 2 && section.title.level === undefined && !/^\p{Ll}/u.test(below.text);
}

/** A subheading above a list of entries is not itself a term. */
function definesAnother(below: Line, { names }: Opening): boolean {
  const [sentence] = sentencesIn(below, true);
  if (sentence?.start === 0) return sentence.names[0]?.term !== names[0]!.term;
  const entry = entryIn(below, true);
  if (entry?.shape === "plain") return false;
  return entry !== undefined && entry.definition !== "" && entry.names[0]!.term.split(" ").length <= 3;
}

/** A dash or colon in a definition's own lines does not make them entries. */
function startsAnother(opening: Opening | undefined, { opening: last }: Found): boolean {
  if (opening?.start !== 0) return false;
  if (opening.shape !== "sign" && opening.shape !== "plain") return true;
  const { hasVerb, isSetOff } = opening.signs!;
  return hasVerb || (last.shape === opening.shape && (isSetOff || !last.signs?.isSetOff));
}

/** Whether the line carries on the definition: as the rest of its sentence, or as an item of its list. */
function continues({ opening, lines, read }: Found, line: Line): boolean {
  const previous = lines.at(-1)!;
  if (line.level !== undefined || line.text === "" || !areTogether(previous, line)) return false;
  if (lines.length === 1 && opening.end < previous.text.length) return false;
  const isInList = lines.length > read;
  if ((!isInList && opening.definition === "") || /[:—–]$/.test(previous.text)) return true;
  const startsSmall = /^\p{Ll}/u.test(line.text);
  const isSubItem = /^\(?[a-z]+[.)]$|^[•▪◦·*–—-]$/.test(line.label) && kindOfLabel(line) !== kindOfLabel(lines[0]!);
  if (isSubItem) return true;
  if (/\.["”’)]?$/.test(previous.text)) return false;
  if (isInList) return startsSmall || (isListItem(line) && kindOfLabel(line) === kindOfLabel(previous));
  // Standards end a definition without a full stop, and start the next term with a small letter.
  return startsSmall && opening.shape !== "own line" && !/;(?:\s+\p{L}+)?$/u.test(previous.text) && line.label === "";
}

function kindOfLabel({ label, paragraph }: Line): string {
  return label.replace(/\d+/g, "0").replace(/[a-z]+/g, "a") || paragraph.style;
}

/** An entry without a verb is judged by its neighbours: one that is unlike them is a clause or a remark. */
function weighed(found: Found[]): Found[] {
  const counts = new Map<string, number>();
  const firstOf = new Map<string, Opening>();
  for (const { group, opening } of found) {
    if (!firstOf.has(group)) firstOf.set(group, opening);
    const keys = [group, `${group} ${opening.shape}`, ...(opening.signs?.isSetOff ? [`${group} set off`] : [])];
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return found.filter(({ opening, section, group }) => {
    const { shape, signs, names } = opening;
    const [all, alike, setOff = 0] = [
      counts.get(group)!,
      counts.get(`${group} ${shape}`)!,
      counts.get(`${group} set off`),
    ];
    if (signs?.hasVerb || shape === "listed") return true;
    if (shape === "verb" || shape === "quoted") {
      if (alike >= (shape === "verb" ? 3 : 2)) opening.doubt = undefined;
      return true;
    }
    if (!section) return alike >= 2 || shape !== "sign";
    const isRare = (alike * 4 < all && !signs?.describes) || (shape === "plain" && alike < 2);
    // Where no heading style ends the list, the clauses after it look like entries: "Notices. These go by post."
    const { shape: firstShape } = firstOf.get(group)!;
    const isRunIn = (shape === "plain" || shape === "emphasis") && shape !== firstShape && !signs?.describes;
    const isLaterClause = isRunIn && (shape === "plain" || section.title.level === undefined);
    const isPlainAmongBold = signs?.isSetOff === false && setOff * 2 > all && !isTitleCase(names[0]!.term);
    if (isRare || isLaterClause || isPlainAmongBold) opening.doubt = DOUBTS.line;
    return true;
  });
}

function definitionsOf({ opening, lines, read, group }: Found): Definition[] {
  const definition = tidied(`${opening.definition} ${joinedText(lines.slice(read))}`);
  if (!/[\p{L}\d]/u.test(definition)) return [];
  const extent = [placeIn(lines[0]!, opening.start, opening.end), ...lines.slice(1).map((line) => placeIn(line))];
  const form = opening.shape === "verb" || opening.signs?.hasVerb ? "sentence" : "entry";
  return opening.names.map((name) => ({ ...name, definition, form, doubt: opening.doubt, extent, group }));
}
