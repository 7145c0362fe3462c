import { InputError } from "../../core/errors";
import type { Cell } from "../../data/tables/cell";
import { requireColumn } from "../../data/tables/columns";
import type { DataTable } from "../../data/tables/table";
import { compareValues } from "../../fields/compare";
import { parseNumber } from "../../fields/format";
import { textPiece } from "../../fields/pieces";
import { patternOf } from "../../fields/wildcards";
import type { Condition, MergeOptions } from "./options";

/** The numbers, from 1, of the records that are in the range and meet every condition. */
export function chooseRecords(table: DataTable, options: Pick<MergeOptions, "records" | "where" | "locale">): number[] {
  const isInRange = rangeTest(options.records ?? "", table.rows.length);
  const conditions = (options.where ?? []).map((condition) =>
    conditionTest(typeof condition === "string" ? parseCondition(condition) : condition, table.columns, options.locale),
  );
  return table.rows.flatMap((row, index) =>
    isInRange(index + 1) && conditions.every((meets) => meets(row)) ? index + 1 : [],
  );
}

function rangeTest(text: string, count: number): (record: number) => boolean {
  if (text.trim() === "") return () => true;
  const ranges = text.split(/[,;]/).map((part): [number, number] => {
    const [, from, dash, to] = /^(\d*) *([-–]?) *(\d*)$/.exec(part.trim().replace(/\s+/g, " ")) ?? [];
    const [first, last] = [Number(from || 1), dash ? Number(to || Infinity) : Number(from)];
    const refuse = (problem: string): never => {
      throw new InputError(problem, { option: "records" });
    };
    if (!(from || to) || (to && !dash) || first < 1 || last < first) {
      refuse(`"${part.trim()}" is not a range of records. Write it like 1-10,15,20-.`);
    }
    if (first > count) refuse(`There is no record ${first}: the data has ${count}.`);
    return [first, last];
  });
  return (record) => ranges.some(([first, last]) => record >= first && record <= last);
}

function parseCondition(text: string): Condition {
  const found = /<>|!=|<=|>=|==|[<>=]/.exec(text);
  if (!found) {
    const message = `"${text}" is not a condition. Write a column, one of = <> < <= > >=, and a value.`;
    throw new InputError(message, { option: "where" });
  }
  const operator = ({ "!=": "<>", "==": "=" }[found[0]] ?? found[0]) as Condition["operator"];
  const value = text.slice(found.index + found[0].length).trim();
  return { column: text.slice(0, found.index), operator, value: value.replace(/^"(.*)"$/, "$1") };
}

function conditionTest(condition: Condition, columns: readonly string[], locale: string): (row: Cell[]) => boolean {
  const column = requireColumn(condition.column, columns, "where");
  const sign = condition.operator;
  const text = condition.value.trim().toLowerCase();
  const pattern = patternOf([textPiece(text)], () => "");
  const isOrdering = sign !== "=" && sign !== "<>";
  const needsNumber = isOrdering && parseNumber(text, locale) !== undefined;
  return (row) => {
    const cell = row[column]!;
    // Neither a blank nor "n/a" is above or below a number.
    if (isOrdering && cell.text.trim() === "") return false;
    if (needsNumber && !cell.date && (cell.number ?? parseNumber(cell.text, locale)) === undefined) return false;
    return compareValues({ ...cell, text: cell.text.trim().toLowerCase() }, sign, { text }, locale, pattern);
  };
}
