// The patterns that were used last, so that a static call or a `new Regex` in a loop does not parse each time.
import type { TimeSpan } from "../../../../TimeSpan.js";
import type { RegexOptions } from "../../RegexOptions.js";
import { Pattern } from "./pattern.js";

/** The variants of each source, which differ in options, timeout or culture. */
const bySource = new Map<string, Pattern[]>();
/** Each pattern, with the count of look-ups at its latest use. */
const lastUses = new Map<Pattern, number>();
let lookUps = 0;
let capacity = 15;

export const cacheSize = (): number => capacity;

export function resizeCache(size: number): void {
  capacity = size;
  while (lastUses.size > capacity) evictLeastRecent();
}

export function patternFor(source: string, options: RegexOptions, timeout: TimeSpan | null): Pattern {
  const variants = bySource.get(source) ?? [];
  let pattern = variants.find(
    (known) => known.options === options && known.timeout?.Ticks === timeout?.Ticks && known.suitsCurrentCulture,
  );
  if (!pattern) {
    pattern = new Pattern(source, options, timeout);
    bySource.set(source, [...variants, pattern]);
  }
  lastUses.set(pattern, ++lookUps);
  if (lastUses.size > capacity) evictLeastRecent();
  return pattern;
}

function evictLeastRecent(): void {
  const [oldest] = [...lastUses].reduce((a, b) => (a[1] < b[1] ? a : b));
  lastUses.delete(oldest);
  const others = bySource.get(oldest.source)?.filter((pattern) => pattern !== oldest) ?? [];
  if (others.length > 0) bySource.set(oldest.source, others);
  else bySource.delete(oldest.source);
}
