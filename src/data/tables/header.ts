import type { SourceRow } from "./cell";
import { columnKey } from "./columns";

const TITLE_ROWS = 20;
const SAMPLE = 60;

export function filledCount({ cells }: SourceRow): number {
  return cells.reduce((count, cell) => count + (cell.text === "" ? 0 : 1), 0);
}

export function looksLikeValue(text: string): boolean {
  return /^[-+(\p{Sc}]*\d[\d\s.,:/%)\p{Sc}-]*$|^[^\s@]+@[^\s@]+$/u.test(text);
}

/** The index of the row that names the columns: the first that is not a title or a note above the table. */
export function findHeaderRow(rows: SourceRow[]): number {
  const counts = rows.slice(0, SAMPLE).map(filledCount);
  const widest = Math.max(...counts);
  const gapAfter = (index: number): boolean => (rows[index + 1]?.line ?? 0) > rows[index]!.line + 1;
  const allNames = (index: number): boolean => !rows[index]!.cells.some(({ text }) => looksLikeValue(text));
  const isWide = (index: number): boolean => counts[index]! * 2 > widest;

  if (widest === 1) {
    const title = rows[0]!.cells.find(({ text }) => text)!.text;
    return rows.length > 2 && gapAfter(0) && !gapAfter(1) && /\s\d|\s\S+\s/.test(title.slice(0, 200)) ? 1 : 0;
  }
  const last = Math.min(TITLE_ROWS, rows.length - 2);
  // A header is all names, with records below it. A narrower row is one only if no fuller row of names follows.
  let header = counts.findIndex((_, index) => index <= last && isWide(index) && allNames(index));
  const firstWide = counts.findIndex((_, index) => isWide(index));
  const isNote = (index: number): boolean =>
    rows[index]!.cells.some(({ text }) => /:$|^#/.test(text)) || (counts[index] === 2 && counts[header]! > 2);
  for (let index = firstWide; index < header; index++) if (isWide(index) && !isNote(index)) header = firstWide;
  if (header < 0) {
    // A lone title above a header that has no records yet, or that has years for names.
    const leadsWithName = firstWide > 0 && counts[0] === 1 && !looksLikeValue(rows[firstWide]!.cells[0]!.text);
    return leadsWithName && (widest > 2 || gapAfter(0) || allNames(firstWide)) ? firstWide : 0;
  }
  // Two or more names directly above records are the header, however many columns lack one.
  const narrow = counts.findIndex((count, index) => count > 1 && allNames(index) && !isNote(index) && !gapAfter(index));
  if (narrow >= 0 && narrow < header && counts[header]! < widest) return narrow;
  // Notes in a block of their own, above a wider table.
  const below = counts.findIndex((_, index) => index > header && gapAfter(index - 1));
  const notes = counts.slice(0, below);
  const isTableBelow = below > 0 && below <= Math.min(last, header + 3) && allNames(below) && counts[below] === widest;
  return isTableBelow && notes.every((count) => count <= 2 && count < widest) ? below : header;
}

/** Numbers a repeated name as Word does (`Phone`, `Phone1`), and gives a nameless column one. */
export function nameColumns(names: { text: string; position: number }[], warnings: string[]): string[] {
  const written = names.map(({ text }) => text.replace(/\s+/g, " "));
  const reserved = new Set(written.map(columnKey));
  const used = new Set<string>();
  const suffixes = new Map<string, number>();
  return written.map((text, index) => {
    const { position } = names[index]!;
    const base = text || `Column ${position}`;
    let name = base;
    while (used.has(name) || (name !== text && reserved.has(columnKey(name)))) {
      suffixes.set(base, (suffixes.get(base) ?? 0) + 1);
      name = base + suffixes.get(base);
    }
    used.add(name);
    if (name !== text) warnings.push(`Column ${position} ${text ? "repeats a" : "has no"} name, so it is "${name}".`);
    return name;
  });
}
