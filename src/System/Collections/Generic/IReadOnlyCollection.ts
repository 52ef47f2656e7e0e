import type { IEnumerable } from "./IEnumerable.js";

/** A sequence that knows its size. */
export interface IReadOnlyCollection<T> extends IEnumerable<T> {
  /** The number of items. */
  readonly Count: number;
}
