import { type Cell, EMPTY_CELL } from "../tables/cell";
import { compareCells } from "../tables/order";
import { fromSerial } from "../values/date-text";
import {
  areEqual,
  dateValue,
  FALSE,
  isLike,
  numberValue,
  orderOf,
  textValue,
  TRUE,
  truthOf,
  truthValue,
  type Value,
} from "./values";

export interface QueryOptions {
  locale: string;
  /** What the marks of `parameter` stand for. */
  values?: readonly Cell[];
  /** Called if a column is compared with values that are all missing, which no row then meets. */
  onMissingKey?(): void;
  /** For DATE() and NOW(); the clock if not given. */
  now?: Date;
  /** Gives FORMAT(value, picture), which is unknown without it. */
  format?(value: Cell, picture: string): string;
}

interface QueryFunction {
  /** The numbers of operands that it may have; any, if absent. */
  takes?: number[];
  apply(operands: Value[], options: QueryOptions): Value;
}

const unary = (apply: (value: Value, locale: string) => Value): QueryFunction => ({
  takes: [1],
  apply: ([value], { locale }) => apply(value!, locale),
});

const binary = (apply: (left: Value, right: Value, locale: string) => Value): QueryFunction => ({
  takes: [2],
  apply: ([left, right], { locale }) => apply(left!, right!, locale),
});

const ordering = (holds: (order: number) => boolean): QueryFunction =>
  binary((left, right, locale) => {
    const order = orderOf(left, right, locale);
    return truthValue(order === undefined ? undefined : holds(order));
  });

const arithmetic = (calculate: (left: number, right: number) => number, movesDates = false): QueryFunction =>
  binary((left, right, locale) => {
    const result = calculate(left.number ?? NaN, right.number ?? NaN);
    const isDate = movesDates && !left.date !== !right.date && Math.abs(result) < 3e6;
    return isDate ? dateValue(fromSerial(result), locale) : numberValue(result, locale);
  });

/** AND is decided by any false operand, and OR by any true one. */
const logical = (decisive: boolean): QueryFunction => ({
  apply(operands) {
    const truths = operands.map(truthOf);
    return truthValue(truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive);
  },
});

const ofText = (takes: number[], change: (text: string, ...numbers: number[]) => string): QueryFunction => ({
  takes,
  apply: ([value, ...rest], { locale }) => textValue(change(value!.text, ...rest.map((n) => n.number ?? 0)), locale),
});

const ofDate = (part: (date: Date) => number): QueryFunction =>
  unary(({ date }, locale) => numberValue(date && part(date), locale));

const clock = (keepsTime: boolean): QueryFunction => ({
  takes: [0],
  apply(_, { locale, now = new Date() }) {
    const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
    if (!keepsTime) local.setUTCHours(0, 0, 0, 0);
    return dateValue(local, locale);
  },
});

const constant = (value: Value): QueryFunction => ({ takes: [0], apply: () => value });
const opposite = (truth: boolean | undefined): Value => truthValue(truth === undefined ? undefined : !truth);

/** The operators and functions, as Access names them. */
export const FUNCTIONS: Record<string, QueryFunction> = {
  "=": binary((left, right) => truthValue(areEqual(left, right))),
  "<>": binary((left, right) => opposite(areEqual(left, right))),
  "<": ordering((order) => order < 0),
  "<=": ordering((order) => order <= 0),
  ">": ordering((order) => order > 0),
  ">=": ordering((order) => order >= 0),
  LIKE: binary((value, pattern) => truthValue(isLike(value.text, pattern.text))),
  ISNULL: unary(({ text }) => truthValue(text === "")),
  NOT: unary((value) => opposite(truthOf(value))),
  AND: logical(false),
  OR: logical(true),
  TRUE: constant(TRUE),
  FALSE: constant(FALSE),
  NULL: constant(EMPTY_CELL),
  "+": {
    takes: [2],
    apply(operands, options) {
      const joinsText = operands.some(({ text, number }) => text !== "" && number === undefined);
      return (joinsText ? FUNCTIONS["&"]! : arithmetic((left, right) => left + right, true)).apply(operands, options);
    },
  },
  "-": arithmetic((left, right) => left - right, true),
  "*": arithmetic((left, right) => left * right),
  "/": arithmetic((left, right) => left / right),
  "&": binary((left, right, locale) => textValue(left.text + right.text, locale)),
  IIF: { takes: [3], apply: ([condition, ifTrue, ifFalse]) => (truthOf(condition!) ? ifTrue! : ifFalse!) },
  UCASE: ofText([1], (text) => text.toUpperCase()),
  LCASE: ofText([1], (text) => text.toLowerCase()),
  TRIM: ofText([1], (text) => text.trim()),
  LEFT: ofText([2], (text, count) => text.slice(0, count)),
  RIGHT: ofText([2], (text, count) => text.slice(Math.max(0, text.length - count))),
  MID: ofText([2, 3], (text, start, count = Infinity) => text.slice(start - 1, start - 1 + count)),
  LEN: unary(({ text }, locale) => numberValue(text.length, locale)),
  YEAR: ofDate((date) => date.getUTCFullYear()),
  MONTH: ofDate((date) => date.getUTCMonth() + 1),
  DAY: ofDate((date) => date.getUTCDate()),
  DATE: clock(false),
  NOW: clock(true),
  FORMAT: {
    takes: [2],
    apply: ([value, picture], { format }) => ({ ...value!, text: value!.text && format!(value!, picture!.text) }),
  },
};

const total = (values: Value[]): number => values.reduce((sum, { number = NaN }) => sum + number, 0);

const extreme =
  (sign: number) =>
  (values: Value[], locale: string): Value =>
    values.reduce((best, each) => (sign * compareCells(each, best, locale) > 0 ? each : best), values[0] ?? EMPTY_CELL);

/** Each is given the values of a group that are not blank. */
export const AGGREGATES: Record<string, (values: Value[], locale: string) => Value> = {
  COUNT: (values, locale) => numberValue(values.length, locale),
  SUM: (values, locale) => numberValue(values.length > 0 ? total(values) : undefined, locale),
  AVG: (values, locale) => numberValue(total(values) / values.length, locale),
  MIN: extreme(-1),
  MAX: extreme(1),
};
