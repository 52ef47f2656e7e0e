import type { IReadOnlyCollection } from "./IReadOnlyCollection.js";

/** A collection whose items are read by index. */
export interface IReadOnlyList<T> extends IReadOnlyCollection<T> {
  /** The item at an index. */
  get_Item(index: number): T;
}
