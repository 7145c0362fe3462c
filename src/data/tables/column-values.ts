import { dateWithOrder, toSerial } from "../values/date-text";
import { localeFacts } from "../values/locale";
import { numberWithMark, otherMark, withoutNoise } from "../values/number-text";
import { cite } from "../warnings";
import type { Cell } from "./cell";

/** Two ways to read a text, such as day first and month first. The first is the locale's. */
interface Readings {
  read: [(text: string) => number | undefined, (text: string) => number | undefined];
  names: [string, string];
  /** Whether the locale's way needs no mention when the data does not confirm it. */
  certain: boolean;
  store(cell: Cell, value: number): void;
}

/** Finds the numbers and dates behind cells that came as text, deciding each column as a whole. */
export function inferValues(columns: string[], rows: Cell[][], locale: string, commaSeparated: boolean): string[] {
  const { decimal, dateOrder } = localeFacts(locale);
  const otherOrder = dateOrder === "dmy" ? "mdy" : "dmy";
  const orderNames = { dmy: "the day first", mdy: "the month first", ymd: "the year first" };
  const markNames = { ".": "a decimal point", ",": "a decimal comma" };
  const numbers: Readings = {
    read: [(text) => numberWithMark(text, decimal), (text) => numberWithMark(text, otherMark(decimal))],
    names: [markNames[decimal], markNames[otherMark(decimal)]],
    // Where the comma is the decimal mark, spreadsheets separate with semicolons.
    certain: commaSeparated && decimal === ".",
    store(cell, value) {
      cell.number = value;
      if (/^-?\d+[.,]\d*(0{8}|9{8})\d{1,3}$/.test(cell.text) && withoutNoise(value) !== value) {
        const clean = String((cell.number = withoutNoise(value)));
        if (!clean.includes("e")) cell.text = cell.text.includes(",") ? clean.replace(".", ",") : clean;
      }
    },
  };
  const dates: Readings = {
    read: [
      (text) => dateWithOrder(text, dateOrder, locale)?.getTime(),
      // Where the year comes first, a date that ends with it may be either way round.
      (text) => dateWithOrder(text, dateOrder === "ymd" && /\d{4}/.test(text) ? "mdy" : otherOrder, locale)?.getTime(),
    ],
    names:
      dateOrder === "ymd" ? ["the locale's order", "another order"] : [orderNames[dateOrder], orderNames[otherOrder]],
    certain: false,
    store(cell, value) {
      cell.date = new Date(value);
      cell.number = toSerial(cell.date);
    },
  };
  return [numbers, dates].flatMap((readings) => settle(columns, rows, readings, locale));
}

function settle(columns: string[], rows: Cell[][], readings: Readings, locale: string): string[] {
  const surveys = columns.map((_, index) => survey(rows, index, readings));
  const inTable = [0, 1].map((way) => surveys.some(({ proof }) => proof[way] !== undefined));
  const warnings: string[] = [];
  surveys.forEach(({ proof, open }, index) => {
    const [ours, theirs] = proof;
    const undecided = ours === undefined && theirs === undefined;
    const way = (undecided ? inTable[1] && !inTable[0] : ours === undefined) ? 1 : 0;
    for (const cell of open) readings.store(cell, readings.read[way](cell.text)!);
    const column = `Column ${cite(columns[index]!)}`;
    const outcome = open[0] && `${cite(open[0].text)} was read with ${readings.names[way]}`;
    if (ours !== undefined && theirs !== undefined) {
      const mix = `${readings.names[0]} (${cite(ours)}) and ${readings.names[1]} (${cite(theirs)})`;
      warnings.push(`${column} mixes ${mix}.${outcome ? ` The ambiguous ${outcome}.` : ""}`);
    } else if (undecided && outcome && way === 1) {
      warnings.push(`${column} is ambiguous: ${outcome}, like the other columns.`);
    } else if (undecided && outcome && !readings.certain && (!inTable[0] || inTable[1])) {
      warnings.push(`${column} is ambiguous: ${outcome}, as in ${locale}. If that is wrong, choose another locale.`);
    }
  });
  return warnings;
}

/** Stores the values that can be read in only one way, keeping a proof of each way, and returns the rest. */
function survey(rows: Cell[][], index: number, readings: Readings): { proof: (string | undefined)[]; open: Cell[] } {
  const proof: (string | undefined)[] = [];
  const open: Cell[] = [];
  for (const row of rows) {
    const cell = row[index]!;
    if (cell.number !== undefined || !/[\d０-９]/.test(cell.text)) continue;
    const ours = readings.read[0](cell.text);
    const theirs = readings.read[1](cell.text);
    if (ours === undefined && theirs === undefined) continue;
    if (ours !== theirs && ours !== undefined && theirs !== undefined) {
      open.push(cell);
      continue;
    }
    if (ours !== theirs) proof[ours === undefined ? 1 : 0] ??= cell.text;
    readings.store(cell, (ours ?? theirs)!);
  }
  return { proof, open };
}
