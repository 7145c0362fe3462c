import Decimal from "decimal.js-light";
import { FieldError } from "../errors";

// Decimal arithmetic, so that MOD(1234567891011.12, 1) is 0.12 and 1.005 rounds up.
const Exact = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_UP });

const truth = (holds: boolean): number => (holds ? 1 : 0);
const sum = (values: number[]): number => values.reduce((total, value) => total.plus(value), new Exact(0)).toNumber();

function nonZero(divisor: number): number {
  if (divisor === 0) throw new FieldError("Its formula divides by zero.", "!Zero Divide");
  return divisor;
}

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new FieldError("The result of its formula is not a number that can be shown.", "!Number Too Large To Format");
}

const multiply = (a: number, b: number): number => finite(new Exact(a).times(b).toNumber());
const divide = (a: number, b: number): number => new Exact(a).dividedBy(nonZero(b)).toNumber();

/** Word keeps 15 digits, which is what makes 1/3*3 equal to 1. */
export const settled = (value: number): number => Number(value.toPrecision(15));
const settledFraction = (value: number): number => (Math.abs(value) < 1e12 ? settled(value) : value);

function round(value: number, places: number): number {
  const scale = new Exact(10).pow(Math.max(-300, Math.min(300, Math.trunc(places))));
  return new Exact(settledFraction(value)).times(scale).toDecimalPlaces(0).dividedBy(scale).toNumber();
}

/** From the loosest binding to the tightest. */
export const OPERATORS: Record<string, (a: number, b: number) => number>[] = [
  {
    "=": (a, b) => truth(settled(a) === settled(b)),
    "<>": (a, b) => truth(settled(a) !== settled(b)),
    "<": (a, b) => truth(settled(a) < settled(b)),
    "<=": (a, b) => truth(settled(a) <= settled(b)),
    ">": (a, b) => truth(settled(a) > settled(b)),
    ">=": (a, b) => truth(settled(a) >= settled(b)),
  },
  { "+": (a, b) => sum([a, b]), "-": (a, b) => sum([a, -b]) },
  { "*": multiply, "/": divide },
  { "^": (a, b) => settled(finite(a ** b)) },
];

/** With the number of arguments, where that is fixed. IF and DEFINED do not evaluate theirs first, so are not here. */
export const FUNCTIONS: Record<string, { count?: number; apply(values: number[]): number }> = {
  ABS: { count: 1, apply: ([x]) => Math.abs(x!) },
  AND: { apply: (values) => truth(values.every((value) => value !== 0)) },
  AVERAGE: { apply: (values) => divide(sum(values), values.length) },
  COUNT: { apply: (values) => values.length },
  INT: { count: 1, apply: ([x]) => Math.trunc(settledFraction(x!)) },
  MAX: { apply: (values) => values.reduce((a, b) => Math.max(a, b), values[0] ?? 0) },
  MIN: { apply: (values) => values.reduce((a, b) => Math.min(a, b), values[0] ?? 0) },
  MOD: { count: 2, apply: ([x, y]) => new Exact(x!).modulo(nonZero(y!)).toNumber() },
  NOT: { count: 1, apply: ([x]) => truth(x === 0) },
  OR: { apply: (values) => truth(values.some((value) => value !== 0)) },
  PRODUCT: { apply: (values) => (values.length > 0 ? values.reduce(multiply) : 0) },
  ROUND: { count: 2, apply: ([x, places]) => round(x!, places!) },
  SIGN: { count: 1, apply: ([x]) => Math.sign(x!) },
  SUM: { apply: sum },
};
