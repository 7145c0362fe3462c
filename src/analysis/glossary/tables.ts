import { remembered, tally } from "../../core/helpers/collections";
import { isHeaderRow } from "../../data/lists/list";
import type { WordList } from "../../languages/language";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { countWords } from "../../text/words";
import { placeIn } from "../lines";
import { type Definition, DOUBTS, type GlossaryNote, type Name } from "./definition";
import { withoutRepeatedTerm } from "./entries";
import { isEmphasised, joinedText, type LabelledLine, plainText } from "./lines";
import { couldBeTerm, namesIn } from "./names";
import { isGlossaryTitle } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";
import { tidied, verbAt, verbOfEntry } from "./wording";

/** Cells by column; an empty cell is missing. */
type Row = (LabelledLine[] | undefined)[];

interface Columns {
  term: number;
  definition: number;
  /** A further column of abbreviations. */
  alias?: number;
}

interface Entry {
  names: Name[];
  head: LabelledLine[];
  body: LabelledLine[];
}

const PLACE_HEADER = phrase((any) => String.raw`^(?:${any.allParts}|${any.placeHeaders})(?: \S+)?$`, "i");
const ANSWER = phrase((any) => String.raw`^(?:${any.answers}|[x✓✔✗☐☒-])\.?$`, "i");
const BLANK = /^[[{<].*[\]}>]$|_{3}|\.{4}|…{2}|[☐☒]|\[\s*x?\s*\]/i;

/** The definitions of each table that is a glossary, or may be one. */
export function readTables(lines: LabelledLine[], announced: Set<number>, notes: GlossaryNote[]): Definition[] {
  const tables = new Map<number, Row[]>();
  for (const line of lines) {
    const { cell } = line.paragraph;
    if (cell) ((remembered(tables, cell.table, () => [])[cell.row] ??= [])[cell.column] ??= []).push(line);
  }
  return [...tables].flatMap(([id, rows]) => readTable(unfolded(rows.filter(Boolean)), id, announced.has(id), notes));
}

/** To save room, a list of abbreviations may have two entries in each row. */
function unfolded(rows: Row[]): Row[] {
  const filled = rows.map((row) => row.filter((cell) => cell !== undefined));
  const pairs = filled.filter(
    (cells) => cells.length === 4 && [0, 2].every((at) => isAbbreviation(cells[at]![0]!.text)),
  );
  if (pairs.length * 2 <= rows.length) return rows;
  return filled.flatMap((cells) => (cells.length === 4 ? [cells.slice(0, 2), cells.slice(2)] : [cells]));
}

function readTable(all: Row[], id: number, isAnnounced: boolean, notes: GlossaryNote[]): Definition[] {
  const { lexicon } = all[0]!.find(Boolean)![0]!;
  // Rows of one cell above the first full row are titles.
  const first = all.findIndex((row) => row.filter(Boolean).length > 1);
  if (first < 0 || isIndex(all[first]!, lexicon)) return [];
  const isTitled =
    isAnnounced || all.slice(0, first).some((row) => isGlossaryTitle(joinedText(row.find(Boolean)!), lexicon));
  const named = columnsNamedBy(all[first]!, lexicon, isAnnounced);
  const columns = named ?? columnsOf(all.slice(first), isTitled, lexicon);
  if (!columns) return [];
  const firstEntry =
    first + Number(named !== undefined || looksLikeHeader(all[first]!, all[first + 1], columns, lexicon));

  const entries: Entry[] = [];
  for (const row of all.slice(firstEntry).filter((each) => !named || !columnsNamedBy(each, lexicon))) {
    const [head, body = []] = [row[columns.term], row[columns.definition]];
    if (!head) entries.at(-1)?.body.push(...body);
    else entries.push({ names: namesOf(head, body, row[columns.alias ?? -1]), head, body: [...body] });
  }
  const verdict = named ? "glossary" : verdictOn(entries, isTitled, lexicon);
  if (verdict === "other") return [];

  const headers = all.slice(0, firstEntry).flatMap((row) => row.flatMap((cell) => cell!));
  const doubt = verdict === "glossary" ? undefined : DOUBTS.table;
  return entries.flatMap(({ names, head, body }, index): Definition[] => {
    const [place, term] = [placeIn(head[0]!), names[0]?.term ?? ""];
    if (body.length === 0 && !doubt && term.length > 1 && !isGlossaryTitle(term, lexicon)) {
      const message = `"${term}" has no definition and was skipped.`;
      notes.push({ message, place, rule: "no-definition", subject: term });
    }
    const text = withoutRepeatedTerm(joinedText(body), term, lexicon);
    const definition = tidied(verbOfEntry(text, lexicon)?.definition ?? text, lexicon);
    const extent = [...head, ...body, ...(index === 0 ? headers : [])].map((line) => placeIn(line));
    const entry = { definition, place, form: "entry", doubt, extent, isTabular: true, group: `table ${id}` } as const;
    return definition ? names.map((name) => ({ ...name, ...entry })) : [];
  });
}

/** What a table is, by its cells, where no header says. */
function verdictOn(entries: Entry[], isTitled: boolean, lexicon: Lexicon): "glossary" | "unsure" | "other" {
  const filled = entries.filter(({ body }) => body.length > 0);
  const share = (test: (text: string, name?: Name) => unknown): number =>
    filled.filter(({ names, body }) => test(joinedText(body), names[0])).length / filled.length;
  const saysNothing = (text: string): boolean => ANSWER(lexicon).test(text) || BLANK.test(text) || !/\p{L}/u.test(text);
  if (filled.length === 0 || share((text, name) => !name || saysNothing(text)) >= 0.5) return "other";
  const defines = (text: string, name?: Name): unknown =>
    name && (name.isQuoted || verbAt(text, lexicon)?.isSure || spellsOut(text, name.term, lexicon));
  if (isTitled || share(defines) > 0.5) return "glossary";
  const isField = (text: string, name?: Name): boolean =>
    /[@?{]|^\d/.test(text) || !name || /\d|[.»]$/.test(name.term) || !couldBeTerm(name.term, lexicon);
  const isLayout = entries.some(({ head }) => isGlossaryTitle(head[0]!.text, lexicon));
  const isForm = filled.length * 2 <= entries.length || share(isField) > 0.3;
  const explains = share((text) => countWords(text) > 1 || /^\p{Ll}/u.test(text)) > 0.5;
  return explains && !isLayout && !isForm ? "unsure" : "other";
}

/** "Term | Section" lists where terms are defined. */
function isIndex(header: Row, lexicon: Lexicon): boolean {
  const [first = "", second = "", third] = header.flatMap((cell) => joinedText(cell!));
  return third === undefined && lexicon.starts("termWords", first) && PLACE_HEADER(lexicon).test(second);
}

function namesOf(head: LabelledLine[], body: LabelledLine[], aliasCell: LabelledLine[] | undefined): Name[] {
  // Plain lines under a bold term give its source.
  const isSource = (line: LabelledLine): boolean =>
    isEmphasised(head[0]!) && !isEmphasised(line) && /\d/.test(line.text);
  const lines = head.filter((line) => !isSource(line));
  const names = namesIn(lines.map(({ text }) => text).join(" "), head[0]!.lexicon, body[0]?.text);
  const alias = aliasCell && plainText(aliasCell[0]!.text);
  return alias && /\p{L}/u.test(alias) ? names.map((name) => ({ ...name, aliases: [alias] })) : names;
}

/** The columns that a header such as "No. | Term | Definition | Source" names. */
function columnsNamedBy(row: Row, lexicon: Lexicon, isAnnounced = false): Columns | undefined {
  const texts = Array.from(row, (cell) => joinedText(cell ?? [])).map((text) => (countWords(text) > 4 ? "" : text));
  const find = (list: WordList): number => texts.findIndex((text) => lexicon.starts(list, text));
  const [long, short, explained] = [find("termWords"), find("shortFormHeaders"), find("meaningHeaders")];
  const definition = explained >= 0 ? explained : find("descriptionHeaders");
  if (definition >= 0 && long >= 0) return { term: long, definition, alias: short >= 0 ? short : undefined };
  if (short >= 0 && Math.max(definition, long) >= 0)
    return { term: short, definition: definition >= 0 ? definition : long };
  if (texts.length !== 2) return undefined;
  const [first, second] = texts as [string, string];
  // "Name | Description" heads lists of anything, but headers in other languages are known to the list reader.
  const isGeneral = lexicon.is("itemHeaders", first) && explained < 0;
  const isNamed =
    (isHeaderRow(first, second) && !isGeneral) || (explained === 0 && lexicon.starts("meaningHeaders", second));
  if (isNamed) return { term: 0, definition: 1 };
  // "Trade | Abbreviation"
  return isAnnounced && short === 1 ? { term: 1, definition: 0 } : undefined;
}

/** Without a header: the two columns that hold words, beside any that hold only numbers, colons or "means". */
function columnsOf(rows: Row[], isAnnounced: boolean, lexicon: Lexicon): Columns | undefined {
  const hasWords = ({ text }: LabelledLine): boolean => /\p{L}/u.test(text) && !lexicon.is("meansVerbs", text);
  const filled = rows.flatMap((row) => row.flatMap((cell, column) => (cell!.some(hasWords) ? column : [])));
  const counts = [...tally(filled, (column) => column)].sort(([a], [b]) => a - b);
  const worded = counts.flatMap(([column, count]) => (count * 4 > rows.length ? column : []));
  if (worded.length !== 2 && !(isAnnounced && worded.length === 3)) return undefined;
  // A list of symbols may give the unit before the meaning.
  const isUnit =
    worded.length === 3 && rows.every((row) => !/\p{Ll}{5}|\p{L}{4} \p{L}{4}/u.test(joinedText(row[worded[1]!] ?? [])));
  return { term: worded[0]!, definition: worded[isUnit ? 2 : 1]! };
}

function looksLikeHeader(row: Row, next: Row | undefined, { term, definition }: Columns, lexicon: Lexicon): boolean {
  const isBold = (each?: Row): boolean => each?.[definition]?.every((line) => isEmphasised(line)) ?? true;
  const [first, second] = [joinedText(row[term] ?? []), joinedText(row[definition] ?? [])];
  const namesTerms = lexicon.starts(["termWords", "shortFormHeaders", "itemHeaders"], first);
  const areLabels = namesTerms && countWords(first) <= 3 && /^\p{Lu}\S*(?: \S+){0,2}(?<![.;])$/u.test(second);
  const namesMeanings = lexicon.is(["meaningHeaders", "descriptionHeaders"], second);
  return isHeaderRow(first, second) || namesMeanings || areLabels || (isBold(row) && !isBold(next));
}
