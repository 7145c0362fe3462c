import { InputError } from "../../core/errors";
import { type Cell, EMPTY_CELL } from "../tables/cell";
import { columnFinder, describeColumns } from "../tables/columns";
import { dateWithOrder, parseDate } from "../values/date-text";
import { isMissingKey } from "../values/spreadsheet-words";
import { cite } from "../warnings";
import { AGGREGATES, FUNCTIONS, type QueryOptions } from "./functions";
import { type Expression, PARAMETER_MARK, parameterIndex } from "./syntax";
import { dateValue, escapeLike, numberValue, textValue, TRUE, type Value } from "./values";

/** An expression's value for a group of rows. Without GROUP BY or an aggregate, each row is a group. */
export type Evaluator = (group: readonly Cell[][]) => Value;

const finders = new WeakMap<readonly string[], ReturnType<typeof columnFinder>>();

/** Excel's driver calls a third column that has no name F3. */
export function findColumn(name: string, columns: readonly string[]): number | undefined {
  if (!finders.has(columns)) finders.set(columns, columnFinder(columns));
  const find = finders.get(columns)!;
  return find(name) ?? find(name.replace(/^F(?=\d+$)/, "Column "));
}

export function hasAggregate(expression: Expression): boolean {
  if (expression.kind !== "call") return false;
  return Object.hasOwn(AGGREGATES, expression.name) || expression.operands.some(hasAggregate);
}

/** Refuses an unknown column or function here, so that it does not depend on there being a row to try. */
export function compile(expression: Expression, columns: readonly string[], options: QueryOptions): Evaluator {
  if (expression.kind === "column") {
    const index = findColumn(expression.name, columns);
    if (index !== undefined) return ([row]) => row?.[index] ?? EMPTY_CELL;
    if (expression.mayBeText) return compile({ kind: "text", text: expression.name }, columns, options);
    throw new InputError(`The data has no column "${expression.name}". ${describeColumns(columns)}`);
  }
  if (expression.kind !== "call") {
    const value = literalValue(expression, options);
    return () => value;
  }

  const { name } = expression;
  const operands = expression.operands.map((operand, index): Evaluator => {
    const isPattern = name === "LIKE" && index === 1 && (operand.kind === "text" || operand.kind === "parameter");
    if (!isPattern) return compile(operand, columns, options);
    const { text } = literalValue(operand, options);
    const pattern = {
      text: operand.kind === "text" ? withValues(operand.text, options, escapeLike) : escapeLike(text),
    };
    return () => pattern;
  });
  if (Object.hasOwn(AGGREGATES, name) && operands.length <= 1) {
    // COUNT(*) has no operand.
    const [operand = (): Value => TRUE] = operands;
    return (group) => {
      const values = group.map((row) => operand([row])).filter(({ text }) => text !== "");
      const word = name === "SUM" || name === "AVG" ? values.find(({ number }) => number === undefined) : undefined;
      if (word) throw new InputError(`The query's ${name} meets ${cite(word.text)}, which is not a number.`);
      return AGGREGATES[name]!(values, options.locale);
    };
  }
  const known = Object.hasOwn(FUNCTIONS, name) && (name !== "FORMAT" || options.format) && FUNCTIONS[name];
  if (!known) throw new InputError(`The query uses ${name}(), which is not supported.`);
  if (known.takes?.includes(operands.length) === false) {
    throw new InputError(`The query's ${name}() needs ${known.takes.join(" or ")} values in its brackets.`);
  }
  if (seeksMissingKey(expression, options)) {
    options.onMissingKey?.();
    return () => EMPTY_CELL;
  }
  return (group) =>
    known.apply(
      operands.map((operand) => operand(group)),
      options,
    );
}

/** A record that has no key must not be given the rows of everyone else who has none, nor all rows by `LIKE '«Key»%'`. */
function seeksMissingKey({ name, operands }: Expression & { kind: "call" }, { values = [] }: QueryOptions): boolean {
  if (!/^(=|[<>]=?|LIKE)$/.test(name)) return false;
  const leaves = operands.flatMap(leavesOf);
  const keys = leaves.flatMap((leaf) => {
    if (leaf.kind === "parameter") return leaf.index;
    const marks = (leaf.kind === "column" ? leaf.name : leaf.text).match(new RegExp(PARAMETER_MARK, "g"));
    return marks?.map(parameterIndex) ?? [];
  });
  const isMissing = (index: number): boolean => isMissingKey(values[index]?.text ?? "");
  return keys.length > 0 && keys.every(isMissing) && leaves.some(({ kind }) => kind === "column");
}

function leavesOf(expression: Expression): Exclude<Expression, { kind: "call" }>[] {
  return expression.kind === "call" ? expression.operands.flatMap(leavesOf) : [expression];
}

function literalValue(literal: Exclude<Expression, { kind: "column" | "call" }>, options: QueryOptions): Value {
  const { locale, values = [] } = options;
  if (literal.kind === "parameter") return values[literal.index] ?? EMPTY_CELL;
  if (literal.kind === "number") {
    // A longer run of digits is an id, which a double would alter.
    return /^\d{16,}$/.test(literal.text) ? { text: literal.text } : numberValue(Number(literal.text), locale);
  }
  const isOneValue = literal.text.length === 1 && PARAMETER_MARK.test(literal.text);
  const given = isOneValue ? values[parameterIndex(literal.text)] : undefined;
  const text = withValues(literal.text, options);
  if (literal.kind === "text") return { ...textValue(text, locale), ...given };
  // Between # marks the month comes first in every locale.
  const date = given?.date ?? dateWithOrder(text.trim(), "mdy", locale) ?? parseDate(text, locale);
  if (!date && text !== "") throw new InputError(`The query's ${cite(text)} is not a date.`);
  return date ? dateValue(date, locale) : EMPTY_CELL;
}

function withValues(text: string, { values = [] }: QueryOptions, escape = (value: string) => value): string {
  return text.replace(new RegExp(PARAMETER_MARK, "g"), (mark) => escape(values[parameterIndex(mark)]?.text ?? ""));
}
