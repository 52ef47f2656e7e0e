/** Longer keys are rarely repeated, and would be kept alive by the cache. */
const LONGEST_KEY = 2000;

/** Remembers what `compute` returned for up to `capacity` texts, forgetting the oldest first. */
export function cacheByText<T extends object>(capacity: number, compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value !== undefined) return value;
    value = compute(key);
    if (key.length > LONGEST_KEY) return value;
    if (cache.size === capacity) cache.delete(cache.keys().next().value as string);
    cache.set(key, value);
    return value;
  };
}
