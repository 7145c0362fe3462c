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

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

const CAPACITY = 1000;

/** Remembers results by key. It starts afresh when full, since keys can come from data. */
export function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    if (cache.size >= CAPACITY) cache.clear();
    const value = compute(key);
    cache.set(key, value);
    return value;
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

/** The key with the highest count, unless another has the same. */
export function commonest<Key>(counts: ReadonlyMap<Key, number>): Key | undefined {
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
}
