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
