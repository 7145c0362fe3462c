import { cite, type LineWarnings } from "../warnings";
import type { SourceRow } from "./cell";
import { looksLikeValue } from "./header";

const SAMPLE = 20;
const BRACKETED = /^[([].{1,30}[)\]]$/;
const UNIT = new RegExp(
  "^(in )?([$€£¥%‰°]|°[CF]|[kcm]?m[23²³]?|[kmµ]?[gl]|t|lbs?|oz|ft|mi|[kM]?Wh?|h|hrs?|hours?|min|s|sec|days?|" +
    "weeks?|months?|years?|yrs?|pcs?|pieces?|each|stk|stück|units?|einheit|unités?|" +
    "USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|kr|zł|Kč|euros?|[dmyjt]{1,4}([-./][dmyjta]{1,4}){2})\\.?$",
  "i",
);

/**
 * Drops a first row that gives the columns' units, `kg` and `(EUR)` above numbers, and says so.
 * Other words above numbers, and any row under a header that the user has named, stay a record with a warning.
 */
export function withoutUnits(
  records: SourceRow[],
  header: SourceRow,
  isHeaderGiven: boolean,
  notes: LineWarnings,
): SourceRow[] {
  const [row, ...below] = records.slice(0, SAMPLE);
  if (!row || row.cells.some(({ text, number }) => number !== undefined || looksLikeValue(text))) return records;
  const holdsValues = (column: number): boolean => {
    const cells = below.flatMap(({ cells }) => (cells[column]?.text ? cells[column] : []));
    return (
      cells.length > 0 &&
      cells.every(({ text, number }) => number !== undefined || /^\D{0,4}\d[\d\s.,:/-]*\D{0,2}$/.test(text))
    );
  };
  const texts = row.cells.map(({ text }) => text);
  if (below.length > 0 && !isHeaderGiven && texts.length > 1 && texts.every((text) => /^[-–—=:]*$/.test(text))) {
    notes.add(row.line, "skipped, because it holds only dashes.");
    return records.slice(1);
  }
  const aboveValues = texts.filter((text, column) => text !== "" && text !== "-" && holdsValues(column));
  const [example] = aboveValues.filter(isUnit);
  if (example && !isHeaderGiven && texts.every((text) => text === "" || text === "-" || isUnit(text))) {
    const advice = `If it is a record, give ${header.line} as the header row.`;
    notes.add(row.line, `skipped, because it holds units such as ${cite(example)}. ${advice}`);
    return records.slice(1);
  }
  const lacksName = texts[header.cells.findIndex(({ text }) => text)] === "";
  if (example || aboveValues.length > (lacksName ? 0 : 1)) {
    notes.add(row.line, `${cite(example ?? aboveValues[0]!)} looks like a unit or a heading, but counts as a record.`);
  }
  return records;
}

function isUnit(text: string): boolean {
  return (
    BRACKETED.test(text) ||
    UNIT.test(text) ||
    (text.includes("/") && text.split(/ ?\/ ?/).every((part) => UNIT.test(part)))
  );
}
