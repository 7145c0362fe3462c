/** Adds the item to the key's list, which is started if there is none. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** `Map.groupBy`, which Node 20 and Safari 16 lack. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Splits the items into rows, in which each `follows` the one before it. */
export function rowsOf<Item>(items: Iterable<Item>, follows: (item: Item, previous: Item) => boolean): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && follows(item, row.at(-1)!)) row.push(item);
    else rows.push([item]);
  }
  return rows;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Of an even count, the higher of the middle two. */
export function median(numbers: readonly number[]): number {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1]!;
}

/** The key's value, which is worked out and stored if there is none. */
export function remembered<Key, Value>(
  known: Map<Key, Value> | WeakMap<Key & object, Value>,
  key: Key,
  workOut: (key: Key) => Value,
): Value {
  const map = known as Map<Key, Value>;
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = workOut(key)));
  return value as Value;
}

const CAPACITY = 1000;

/** Remembers results by key. It starts afresh when full, since keys can come from data. */
export function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    if (cache.size >= CAPACITY && !cache.has(key)) cache.clear();
    return remembered(cache, key, compute);
  };
}

/** A copy of `set` with the items put in or taken out. */
export function withMembers<Item>(set: ReadonlySet<Item>, items: readonly Item[], isMember: boolean): Set<Item> {
  const changed = new Set(set);
  for (const item of items) {
    if (isMember) changed.add(item);
    else changed.delete(item);
  }
  return changed;
}

/** By key, how many of the items have it, or what they weigh together. */
export function tally<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  weightOf: (item: Item) => number = () => 1,
): Map<Key, number> {
  const totals = new Map<Key, number>();
  for (const item of items) {
    const key = keyOf(item);
    totals.set(key, (totals.get(key) ?? 0) + weightOf(item));
  }
  return totals;
}

/** The key with the highest count, unless another has the same. */
export function commonest<Key>(counts: Iterable<readonly [Key, number]>): Key | undefined {
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
}
