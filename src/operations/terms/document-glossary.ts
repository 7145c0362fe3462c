import { hasFormat, runAt } from "../../core/paragraph";
import { LINE_BREAK, OBJECT, type Paragraph, type Place, type Snapshot } from "../../core/snapshot";
import { isHeaderRow, stripQuotes } from "../../data/list";

export interface Entry {
  term: string;
  definition: string;
  /** Where the document defines it. */
  place?: Place;
}

export interface Glossary {
  entries: Entry[];
  /** Ids of the paragraphs that make it up, which get no tooltips. */
  paragraphs: Set<number>;
  notes: { message: string; place?: Place }[];
}

/** Rows of cells of paragraphs. */
type Table = Paragraph[][][];

const GLOSSARY_HEADING =
  /glos+a[ir]|d[eé]fini[tcz]|defined terms|terminolog|abbreviation|abréviation|acronym|lexi[qc]|begriff/i;
const TYPED_LIST_LABEL =
  /^(?:[•*–-]|\d{1,3}[.)]|\(?(?:[a-z]|[ivx]{1,4}|\d{1,3})\)|\d{1,3}(?:\.\d{1,3})+\.?(?= ["“«])) /;
const MOST_WORDS_IN_A_TERM = 8;
const LONGEST_HEADING = 120;

/** Finds two-column tables and `term = definition` lines. */
export function findGlossary({ paragraphs }: Snapshot): Glossary {
  const glossary: Glossary = { entries: [], paragraphs: new Set(), notes: [] };
  const candidates = tablesOf(paragraphs).filter(couldBeGlossary);
  const named = candidates.filter((table) => isNamedAsGlossary(table, paragraphs));
  // A price list or a signature block has two columns too, so a table that says what it is wins over the others.
  const tables = new Set(named.length > 0 ? named : candidates);
  for (const table of candidates) {
    if (tables.has(table)) readTable(table, glossary);
    if (tables.has(table) && named.length > 0) continue;
    const verdict = tables.has(table) ? "taken as a glossary" : "not read as a glossary";
    const message = `This two-column table was ${verdict}. The header "Term" and "Definition" marks the ones that are.`;
    glossary.notes.push({ message, place: wholeOf(table[0]![0]![0]!) });
  }
  for (const entry of definitionLines(paragraphs)) {
    if (!namesColumns(entry.term, entry.definition)) glossary.entries.push(entry);
    glossary.paragraphs.add(entry.place!.paragraph);
  }
  return glossary;
}

/** A line without a word after its sign, such as "VAT = 20%", is a sum unless it stands among definitions. */
function definitionLines(paragraphs: Paragraph[]): Entry[] {
  const blocks: Entry[][] = [[]];
  for (const paragraph of paragraphs) {
    if (paragraph.text.trim() === "") continue;
    const lines = paragraph.cell || !paragraph.text.includes("=") ? [undefined] : equationsIn(paragraph);
    for (const entry of lines) {
      if (entry) blocks.at(-1)!.push(entry);
      else if (blocks.at(-1)!.length > 0) blocks.push([]);
    }
  }
  return blocks.filter((block) => block.some(isInWords)).flat();
}

function isInWords({ term, definition }: Entry): boolean {
  return /\p{L}{2}/u.test(definition) || (/\p{L}{2}/u.test(term) && /^\p{L}$/u.test(definition));
}

/** For each line, its two sides if they could be a term and a definition. */
function equationsIn(paragraph: Paragraph): (Entry | undefined)[] {
  let next = 0;
  return paragraph.text.split(LINE_BREAK).map((line) => {
    const start = next;
    next += line.length + 1;
    const equals = line.indexOf("=");
    const left = line.slice(0, Math.max(equals, 0));
    const term = termOf(left);
    const definition = plainText(line.slice(equals + 1));
    const run = runAt(paragraph, start + equals);
    const isCode = /(?:[<>!*/]|(?<!\+)\+)$/.test(left) || /:\/\/|[?;]|^\p{Ll}$/u.test(term) || /^[=>]/.test(definition);
    const isSentence = term.includes(", ") && /^[^"“«]*$/.test(left) && / \p{Ll}+ .* \p{Ll}/u.test(term.slice(0, 200));
    if (!isTerm(term) || !definition || isCode || isSentence || run?.protectedAs || run?.link) return undefined;
    return { term, definition, place: { paragraph: paragraph.id, start, end: start + left.trimEnd().length } };
  });
}

function tablesOf(paragraphs: Paragraph[]): Table[] {
  const tables = new Map<number, Table>();
  for (const paragraph of paragraphs) {
    if (!paragraph.cell || (paragraph.markDeleted && paragraph.text === "")) continue;
    const { table, row, column } = paragraph.cell;
    if (!tables.has(table)) tables.set(table, []);
    ((tables.get(table)![row] ??= [])[column] ??= []).push(paragraph);
  }
  return [...tables.values()].map((rows) => rows.filter(Boolean).map((cells) => cells.filter(Boolean)));
}

/** Rows of one cell are titles and letter headings. */
function couldBeGlossary(table: Table): boolean {
  if (table.some((row) => row.length > 2)) return false;
  const filled = table.filter((row) => row.length === 2 && row.every((cell) => cellText(cell) !== ""));
  if (filled[0] && namesColumns(cellText(filled[0][0]), cellText(filled[0][1]))) return true;
  const entries = filled.filter(
    ([term, definition]) => isTerm(termOf(cellText(term))) && /\p{L}/u.test(cellText(definition)),
  );
  return entries.length > filled.length / 2;
}

/** Stricter than a header row, since "Title = description" may well be an entry. */
function namesColumns(first: string, second: string): boolean {
  return isHeaderRow(first, second) && GLOSSARY_HEADING.test(second);
}

function isNamedAsGlossary(table: Table, paragraphs: Paragraph[]): boolean {
  const firstId = table[0]![0]![0]!.id;
  const above = paragraphs.slice(Math.max(0, firstId - 3), firstId).filter(({ cell }) => !cell);
  const titles = [...above.map(({ text }) => text), table[0]!.length === 1 ? cellText(table[0]![0]) : ""];
  const [first, second] = table.find((row) => row.length === 2)!.map(cellText);
  return (
    isHeaderRow(first!, second!) ||
    titles.some((title) => title.length <= LONGEST_HEADING && GLOSSARY_HEADING.test(title))
  );
}

function readTable(table: Table, glossary: Glossary): void {
  for (const paragraph of table.flat(2)) glossary.paragraphs.add(paragraph.id);
  const rows = table.filter((row) => row.length === 2);
  const isBold = (row?: Paragraph[][]): boolean =>
    row?.[1]!.every((paragraph) => paragraph.text !== "" && hasFormat(paragraph, wholeOf(paragraph), { bold: true })) ??
    true;
  const hasHeader = isHeaderRow(cellText(rows[0]![0]), cellText(rows[0]![1])) || (isBold(rows[0]) && !isBold(rows[1]));
  for (const [termCell, definitionCell] of rows.slice(Number(hasHeader))) {
    const [term, definition] = [termOf(cellText(termCell)), cellText(definitionCell)];
    if (term === "") continue;
    const place = wholeOf(termCell!.find(({ text }) => text.trim() !== "")!);
    if (definition) glossary.entries.push({ term, definition, place });
    else glossary.notes.push({ message: `"${term}" has no definition and was skipped.`, place });
  }
}

function wholeOf({ id, text }: Paragraph): Place {
  return { paragraph: id, start: 0, end: text.length };
}

function cellText(cell: Paragraph[] = []): string {
  return plainText(cell.map(({ text }) => text).join(" "));
}

function plainText(text: string): string {
  return text
    .replaceAll(OBJECT, "")
    .replace(/[ \t\v\f]+/g, " ")
    .trim();
}

function termOf(text: string): string {
  return stripQuotes(plainText(text).replace(TYPED_LIST_LABEL, "").replace(/:$/, "").trim());
}

function isTerm(text: string): boolean {
  return /\p{L}/u.test(text) && text.split(" ").length <= MOST_WORDS_IN_A_TERM;
}
