import type { Enumerable } from "./Enumerable.js";

/** The items that share a key, in their original order. */
export interface IGrouping<K, T> extends Enumerable<T> {
  /** The key. */
  readonly Key: K;
}
