export interface TextRow {
  /** Where the row starts, from 1. */
  line: number;
  cells: string[];
  /** The indexes of the cells that were in CSV quotes. */
  quoted?: number[];
  /** A cell opens with a quotation mark that nothing closes, and was read as plain text. */
  strayQuote?: boolean;
}

/** Evens out line ends, and blanks Excel's `sep=;` line and a Markdown fence, so that line numbers hold. */
export function prepareText(source: string): { text: string; declared?: string } {
  const lines = source.replace(/^\uFEFF/, "").replace(/\r\r\n|\r\n?/g, "\n");
  const text = lines.startsWith("```") ? lines.replace(/^```\w*$/gm, "") : lines;
  const match = /^"?sep=([^\n])"?[,;\t ]*(?=\n|$)/i.exec(text);
  return match ? { text: text.slice(match[0].length), declared: match[1] } : { text };
}

/**
 * Splits prepared text as RFC 4180 does, except that quotes count only where they enclose a whole cell:
 * `"Best" offer` is plain text, and an unclosed quote does not swallow the rows after it.
 */
export function* splitRows(text: string, separator: string): Generator<TextRow> {
  const separatorCode = separator.charCodeAt(0);
  let line = 1;
  for (let at = 0; at < text.length; line++) {
    const row: TextRow = { line, cells: [] };
    do {
      const open = skipSpaces(text, at);
      const close = text[open] === '"' ? closingQuote(text, open) : -1;
      let end = close < 0 ? at : skipSpaces(text, close + 1);
      if (close >= 0 && (end === text.length || text[end] === separator || text[end] === "\n")) {
        const cell = text.slice(open + 1, close).replaceAll('""', '"');
        (row.quoted ??= []).push(row.cells.length);
        row.cells.push(cell);
        for (let next = cell.indexOf("\n"); next >= 0; next = cell.indexOf("\n", next + 1)) line++;
      } else {
        for (end = at; end < text.length; end++) {
          const code = text.charCodeAt(end);
          if (code === separatorCode || code === 10) break;
        }
        if (text[open] === '"' && (close < 0 || close >= end)) row.strayQuote = true;
        row.cells.push(text.slice(at, end));
      }
      at = end + 1;
    } while (at <= text.length && text[at - 1] !== "\n");
    yield row;
  }
}

/** The first `count` rows that hold anything. */
export function sampleRows(text: string, separator: string, count: number): TextRow[] {
  const rows: TextRow[] = [];
  for (const row of splitRows(text.slice(0, 1 << 20), separator)) {
    if (row.cells.some(isFilled) && rows.push(row) === count) break;
  }
  return rows;
}

export function isFilled(cell: string | undefined): boolean {
  return cell !== undefined && cell.trim() !== "";
}

export function quoteCell(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

function skipSpaces(text: string, at: number): number {
  while (text[at] === " ") at++;
  return at;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
