import { memoize } from "../../core/helpers/collections";
import type { Cell } from "./cell";

/** One level of a sort. */
export interface SortKey<Item> {
  valueOf(item: Item): Cell;
  descending: boolean;
  /** Excel puts blanks last whichever the direction. SQL takes them as the lowest values. */
  blanksLast?: boolean;
}

/** Orders text as the locale's dictionaries do, without regard to case, and "A2" before "A10". */
export const collatorOf = memoize((locale) => new Intl.Collator(locale, { numeric: true, sensitivity: "accent" }));

/** Blanks, then numbers and dates by value, then text. */
export function compareCells(first: Cell, second: Cell, locale: string): number {
  const rank = ({ text, number }: Cell): number => (text === "" ? 0 : number === undefined ? 2 : 1);
  if (rank(first) !== rank(second)) return rank(first) - rank(second);
  return rank(first) === 1 ? first.number! - second.number! : collatorOf(locale).compare(first.text, second.text);
}

/** Items that tie keep their order. */
export function sortedBy<Item>(items: readonly Item[], keys: readonly SortKey<Item>[], locale: string): Item[] {
  if (keys.length === 0) return [...items];
  const entries = items.map((item) => ({ item, values: keys.map((key) => key.valueOf(item)) }));
  entries.sort((one, other) => {
    for (const [level, { descending, blanksLast }] of keys.entries()) {
      const [first, second] = [one.values[level]!, other.values[level]!];
      const order = compareCells(first, second, locale);
      const isReversed = blanksLast && (first.text === "" || second.text === "") ? true : descending;
      if (order !== 0) return isReversed ? -order : order;
    }
    return 0;
  });
  return entries.map(({ item }) => item);
}
