/** Where a value was found. Under a culture's rules the match may be longer or shorter than the value. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One way to order, hash and search text. A search looks at `text` from `from` up to `to`, and at nothing beyond. */
export interface TextRules {
  compare(a: string, b: string): number;
  /** Texts that compare as equal hash alike. */
  hash(text: string): number;
  first(text: string, value: string, from: number, to: number): Span | null;
  last(text: string, value: string, from: number, to: number): Span | null;
  startsWith(text: string, value: string): boolean;
  endsWith(text: string, value: string): boolean;
}

/** Orders null before any text. */
export function compareNullable(rules: TextRules, a: string | null | undefined, b: string | null | undefined): number {
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  return rules.compare(a, b);
}

/**
 * A search that must prepare the text does so a window at a time, doubling the window from this size. So its cost follows
 * the distance to the match, and a loop over all matches is linear.
 */
export function firstWindowSize(value: string): number {
  return 64 + 2 * value.length;
}
