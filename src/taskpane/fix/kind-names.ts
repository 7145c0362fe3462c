import type { Grouping, Kinds } from "../../core/plan";
import { OPERATIONS } from "../../operations";

export function kindOf({ operation, rule = "" }: Grouping & { operation: string }): Kinds[string] | undefined {
  return OPERATIONS.find(({ id }) => id === operation)?.kinds?.[rule];
}

/** "comments" for "leftovers.comment". The key of a kind that this version lacks stands as it is. */
export function nameOfKind(key: string): string {
  const [operation = "", rule] = key.split(".");
  const [, several = key, weight] = kindOf({ operation, rule }) ?? [];
  return weight?.brief?.[1] ?? several;
}
