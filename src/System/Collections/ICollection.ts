import type { ArrayOf } from "../ArrayOf.js";
import type { IEnumerable } from "./IEnumerable.js";

/** A sequence that knows its size. */
export interface ICollection<T = unknown> extends IEnumerable<T> {
  /** The number of items. */
  readonly Count: number;
  /** Copies the items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void;
}
