import { InputError } from "../../core/errors";
import { addTo } from "../../core/helpers/collections";
import type { Cell, DataTable } from "../tables/cell";
import { sortedBy, type SortKey } from "../tables/order";
import { compile, type Evaluator, findColumn, hasAggregate } from "./compile";
import type { QueryOptions } from "./functions";
import type { Expression, Query, SelectItem } from "./syntax";
import { folded, truthOf } from "./values";

export type { QueryOptions };

type Table = Pick<DataTable, "columns" | "rows">;

export interface QueryResult extends Table {
  /** For each row, the index of the table's row that it came from, or of the first of its group. */
  sources: number[];
}

/** Runs a query on the table, whichever its FROM names. An unknown column or function is an `InputError`. */
export function runQuery(query: Query, table: Table, options: QueryOptions): QueryResult {
  const items = query.select.flatMap((item): SelectItem[] =>
    item === "*" ? table.columns.map((name) => ({ value: { kind: "column", name } })) : [item],
  );
  const evaluator = (expression: Expression): ((group: number[]) => Cell) => {
    const evaluate: Evaluator = compile(expression, table.columns, options);
    return (group) => evaluate(group.map((index) => table.rows[index]!));
  };
  const filter = (groups: number[][], condition: Expression | undefined): number[][] => {
    const test = condition && evaluator(condition);
    return test ? groups.filter((group) => truthOf(test(group))) : groups;
  };
  const cells = items.map(({ value }) => evaluator(value));
  const keys = query.orderBy.map(({ value, descending }): SortKey<number[]> => ({
    valueOf: evaluator(selectedAs(value, items)),
    descending,
  }));

  const candidates = candidateRows(query.where, table, options).map((index) => [index]);
  let groups = filter(candidates, query.where);
  if (query.groupBy.length > 0) groups = gather(groups, query.groupBy.map(evaluator));
  else if (items.some(({ value }) => hasAggregate(value))) groups = [groups.flat()];
  groups = sortedBy(filter(groups, query.having), keys, options.locale);
  if (query.distinct) {
    const seen = new Set<string>();
    groups = groups.filter((group) => seen.size < seen.add(keyOf(group, cells)).size);
  }
  groups = groups.slice(0, query.top);
  return {
    columns: items.map((item, index) => headingOf(item, index, table.columns)),
    rows: groups.map((group) => cells.map((cellOf) => cellOf(group))),
    sources: groups.map(([first = -1]) => first),
  };
}

/** ORDER BY may name an item of the SELECT list by its alias or its number. */
function selectedAs(value: Expression, items: SelectItem[]): Expression {
  if (value.kind === "number") {
    const item = items[Number(value.text) - 1];
    if (!item) throw new InputError(`The query sorts by column ${value.text}, but has only ${items.length}.`);
    return item.value;
  }
  if (value.kind !== "column") return value;
  return items.find(({ alias }) => alias && folded(alias) === folded(value.name))?.value ?? value;
}

function headingOf({ value, alias }: SelectItem, index: number, columns: string[]): string {
  const column = value.kind === "column" ? columns[findColumn(value.name, columns) ?? -1] : undefined;
  return alias ?? column ?? `Expr${1000 + index}`;
}

function keyOf(group: number[], values: ((group: number[]) => Cell)[]): string {
  return JSON.stringify(values.map((valueOf) => folded(valueOf(group).text)));
}

function gather(rows: number[][], values: ((group: number[]) => Cell)[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const key = keyOf(row, values);
    if (!groups.get(key)?.push(...row)) groups.set(key, [...row]);
  }
  return [...groups.values()];
}

/** For a table's rows and a column, the rows that have each text or number. */
const indexes = new WeakMap<Cell[][], Map<string | number, number[]>[]>();

/**
 * The rows that may meet the condition. A DATABASE field asks for `column = value` once a record,
 * so that is looked up in an index rather than tried on every row.
 */
function candidateRows(where: Expression | undefined, { columns, rows }: Table, options: QueryOptions): number[] {
  const conditions = where?.kind === "call" && where.name === "AND" ? where.operands : [where];
  for (const condition of conditions) {
    if (condition?.kind !== "call" || condition.name !== "=") continue;
    const [left, right] = condition.operands as [Expression, Expression];
    const column = left.kind === "column" ? findColumn(left.name, columns) : undefined;
    if (column === undefined || (right.kind !== "text" && right.kind !== "parameter")) continue;
    if (!indexes.has(rows)) indexes.set(rows, []);
    const index = (indexes.get(rows)![column] ??= indexColumn(rows, column));
    const found = keysOf(compile(right, columns, options)([])).flatMap((key) => index.get(key) ?? []);
    return [...new Set(found)].sort((a, b) => a - b);
  }
  return rows.map((_, index) => index);
}

function indexColumn(rows: Cell[][], column: number): Map<string | number, number[]> {
  const index = new Map<string | number, number[]>();
  rows.forEach((row, at) => {
    for (const key of keysOf(row[column]!)) addTo(index, key, at);
  });
  return index;
}

function keysOf({ text, number }: Cell): (string | number)[] {
  return number === undefined ? [folded(text)] : [folded(text), number];
}
