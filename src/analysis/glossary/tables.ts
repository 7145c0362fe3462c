import { isHeaderRow } from "../../data/lists/list";
import { type Definition, DOUBTS, type GlossaryNote, type Name } from "./definition";
import { withoutRepeatedTerm } from "./entries";
import { isEmphasised, joinedText, type Line, placeIn, plainText, wordCount } from "./lines";
import { couldBeTerm, namesIn } from "./names";
import { isGlossaryTitle } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";
import { tidied, verbAt } from "./wording";

/** Cells by column; an empty cell is missing. */
type Row = (Line[] | undefined)[];

interface Columns {
  term: number;
  definition: number;
  /** A further column of abbreviations. */
  alias?: number;
}

const TERM_HEADER =
  /^(?:(?:defined|key|technical) )?(?:terms?|termes?|words?|expressions?|phrases?|concepts?|notions?|mots?|(?:fach)?begriffe?|benennung)\b/i;
const SHORT_FORM_HEADER =
  /^(?:abbr|abrév|acronym|akronym|sigle|abk|short form|symbol|kürzel|kurzform|(?:formel)?zeichen$)/i;
const DEFINITION_HEADER =
  /^(?:d[eé]finitions?|meanings?|means|significations?|sens|bedeutung|explanation|explication|erklärung|erläuterung|stands for|in full|(?:full|long) (?:form|name|term)|expansion|langform)\b/i;
const GENERAL_HEADER = /^(?:name|nom|item|entry|bezeichnung)$/i;
const PLACE_HEADER = /^(?:section|clause|article|paragraph|page|location|defined in|where defined)(?: \S+)?$/i;
const ANSWER = /^(?:yes|no|y|n|oui|non|ja|nein|n\/a|true|false|x|[✓✔✗☐☒-])\.?$/i;
const BLANK = /^[[{<].*[\]}>]$|_{3}|\.{4}|…{2}|[☐☒]|\[\s*x?\s*\]/i;

/** The definitions of each table that is a glossary, or may be one. */
export function readTables(lines: Line[], announced: Set<number>, notes: GlossaryNote[]): Definition[] {
  const tables = new Map<number, Row[]>();
  for (const line of lines) {
    const { cell } = line.paragraph;
    if (!cell) continue;
    if (!tables.has(cell.table)) tables.set(cell.table, []);
    ((tables.get(cell.table)![cell.row] ??= [])[cell.column] ??= []).push(line);
  }
  return [...tables].flatMap(([id, rows]) => readTable(unfolded(rows.filter(Boolean)), id, announced.has(id), notes));
}

/** To save room, a list of abbreviations may have two entries in each row. */
function unfolded(rows: Row[]): Row[] {
  const pairs = rows.filter((row) => {
    const cells = row.filter((cell) => cell !== undefined);
    return cells.length === 4 && [cells[0]!, cells[2]!].every((cell) => isAbbreviation(cell[0]!.text));
  });
  if (pairs.length * 2 <= rows.length) return rows;
  return rows.flatMap((row) => {
    const cells = row.filter(Boolean);
    return cells.length === 4 ? [cells.slice(0, 2), cells.slice(2)] : [cells];
  });
}

function readTable(all: Row[], id: number, isAnnounced: boolean, notes: GlossaryNote[]): Definition[] {
  // Rows of one cell above the first full row are titles.
  const first = all.findIndex((row) => row.filter(Boolean).length > 1);
  if (first < 0 || isIndex(all[first]!)) return [];
  const hasTitle = all.slice(0, first).some((row) => isGlossaryTitle(joinedText(row.find(Boolean)!)));
  const named = columnsNamedBy(all[first]!) ?? (isAnnounced ? shortFormLast(all[first]!) : undefined);
  const columns = named ?? columnsOf(all.slice(first), isAnnounced || hasTitle);
  if (!columns) return [];
  const hasHeader = named !== undefined || looksLikeHeader(all[first]!, all[first + 1], columns);
  const rows = all.slice(first + Number(hasHeader)).filter((row) => !named || !columnsNamedBy(row));

  const entries: { names: Name[]; head: Line[]; body: Line[] }[] = [];
  for (const row of rows) {
    const [head, body = []] = [row[columns.term], row[columns.definition]];
    if (!head) entries.at(-1)?.body.push(...body);
    else entries.push({ names: namesOf(head, body, row[columns.alias ?? -1]), head, body: [...body] });
  }
  const filled = entries.filter(({ body }) => body.length > 0);
  const share = (test: (text: string, names: Name[]) => unknown): number =>
    filled.filter(({ names, body }) => test(joinedText(body), names)).length / filled.length;
  const definesNothing = share(
    (text, names) => names.length === 0 || ANSWER.test(text) || BLANK.test(text) || !/\p{L}/u.test(text),
  );
  if (!named && !(definesNothing < 0.5)) return [];
  const speaksForItself =
    share((text, [name]) => name && (name.isQuoted || verbAt(text)?.isSure || spellsOut(text, name.term))) > 0.5;
  const isSure = named !== undefined || isAnnounced || hasTitle || speaksForItself;
  const isForm =
    filled.length * 2 <= entries.length ||
    entries.some(({ head }) => isGlossaryTitle(head[0]!.text)) ||
    share((text, [name]) => /[@?{]|^\d/.test(text) || !name || /\d|[.»]$/.test(name.term) || !couldBeTerm(name.term)) >
      0.3;
  if (!isSure && (isForm || share((text) => wordCount(text) > 1 || /^\p{Ll}/u.test(text)) <= 0.5)) return [];

  const headers = all.slice(0, first + Number(hasHeader)).flatMap((row) => row.flatMap((cell) => cell!));
  return entries.flatMap(({ names, head, body }, index) => {
    const place = placeIn(head[0]!);
    const term = names[0]?.term ?? "";
    if (body.length === 0 && isSure && term.length > 1 && !isGlossaryTitle(term))
      notes.push({
        message: `"${term}" has no definition and was skipped.`,
        place,
        rule: "no-definition",
        subject: term,
      });
    const text = withoutRepeatedTerm(joinedText(body), term);
    const verb = /^(?:\p{Ll}|Means\s(?!of))/u.test(text) ? verbAt(text) : undefined;
    const definition = tidied(verb?.definition ?? text);
    const extent = [...head, ...body, ...(index === 0 ? headers : [])].map((line) => placeIn(line));
    const doubt = isSure ? undefined : DOUBTS.table;
    return (definition ? names : []).map((name): Definition => ({
      ...name,
      definition,
      place,
      form: "entry",
      doubt,
      extent,
      isTabular: true,
      group: `table ${id}`,
    }));
  });
}

/** "Term | Section" lists where terms are defined. */
function isIndex(header: Row): boolean {
  const [first = "", second = "", third] = header.flatMap((cell) => joinedText(cell!));
  return third === undefined && TERM_HEADER.test(first) && PLACE_HEADER.test(second);
}

function namesOf(head: Line[], body: Line[], aliasCell: Line[] | undefined): Name[] {
  // Plain lines under a bold term give its source.
  const isSource = (line: Line): boolean => isEmphasised(head[0]!) && !isEmphasised(line) && /\d/.test(line.text);
  const lines = head.filter((line) => !isSource(line));
  const names = namesIn(lines.map(({ text }) => text).join(" "), body[0]?.text);
  const alias = aliasCell && plainText(aliasCell[0]!.text);
  return alias && /\p{L}/u.test(alias) ? names.map((name) => ({ ...name, aliases: [alias] })) : names;
}

/** The columns that a header such as "No. | Term | Definition | Source" names. */
function columnsNamedBy(row: Row): Columns | undefined {
  const texts = Array.from(row, (cell) => (cell ? joinedText(cell) : "")).map((text) =>
    wordCount(text) > 4 ? "" : text,
  );
  const find = (pattern: RegExp): number => texts.findIndex((text) => pattern.test(text));
  const [long, short, explained] = [find(TERM_HEADER), find(SHORT_FORM_HEADER), find(DEFINITION_HEADER)];
  const definition = explained >= 0 ? explained : find(/^(?:description|beschreibung|libellé)/i);
  if (definition >= 0 && long >= 0) return { term: long, definition, alias: short >= 0 ? short : undefined };
  if (short >= 0 && Math.max(definition, long) >= 0)
    return { term: short, definition: definition >= 0 ? definition : long };
  const [first = "", second = ""] = texts;
  // "Name | Description" heads lists of anything, but headers in other languages are known to the list reader.
  const isGeneral = GENERAL_HEADER.test(first) && explained < 0;
  const isNamed = (isHeaderRow(first, second) && !isGeneral) || (explained === 0 && DEFINITION_HEADER.test(second));
  return isNamed && texts.length === 2 ? { term: 0, definition: 1 } : undefined;
}

/** "Trade | Abbreviation" */
function shortFormLast(row: Row): Columns | undefined {
  return row.length === 2 && SHORT_FORM_HEADER.test(joinedText(row[1] ?? [])) ? { term: 1, definition: 0 } : undefined;
}

/** Without a header: the two columns that hold words, beside any that hold only numbers, colons or "means". */
function columnsOf(rows: Row[], isAnnounced: boolean): Columns | undefined {
  const counts: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (cell!.some(({ text }) => /\p{L}/u.test(text) && text !== "means")) counts[column] = (counts[column] ?? 0) + 1;
    });
  }
  const worded = counts.flatMap((count, column) => (count * 4 > rows.length ? column : []));
  const fits = worded.length === 2 || (isAnnounced && worded.length === 3);
  if (!fits) return undefined;
  // A list of symbols may give the unit before the meaning.
  const isUnit =
    worded.length === 3 && rows.every((row) => !/\p{Ll}{5}|\p{L}{4} \p{L}{4}/u.test(joinedText(row[worded[1]!] ?? [])));
  return { term: worded[0]!, definition: worded[isUnit ? 2 : 1]! };
}

function looksLikeHeader(row: Row, next: Row | undefined, { term, definition }: Columns): boolean {
  const isBold = (each?: Row): boolean => each?.[definition]?.every((line) => isEmphasised(line)) ?? true;
  const [first, second] = [joinedText(row[term] ?? []), joinedText(row[definition] ?? [])];
  const isLabel =
    wordCount(first) <= 3 && [TERM_HEADER, SHORT_FORM_HEADER, GENERAL_HEADER].some((each) => each.test(first));
  return (
    isHeaderRow(first, second) ||
    /^(?:d[eé]finition|description|meaning|bedeutung|beschreibung|signification)s?$/i.test(second) ||
    (isLabel && /^\p{Lu}\S*(?: \S+){0,2}(?<![.;])$/u.test(second)) ||
    (isBold(row) && !isBold(next))
  );
}
