import { IDictionary } from "../IDictionary.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** A dictionary whose entries also have positions. */
export interface IOrderedDictionary<K = unknown, V = unknown> extends IDictionary<K, V> {
  /** The value at an index, for a bare number; or else the value of a key. */
  get_Item(keyOrIndex: K | number): V | null;
  /** Replaces the value at an index, for a bare number; or else that of a key. */
  set_Item(keyOrIndex: K | number, value: V): void;
  /** Adds an entry before the one at `index`. */
  Insert(index: number, key: K, value: V): void;
  /** Removes the entry at an index. */
  RemoveAt(index: number): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IOrderedDictionary = /* @__PURE__ */ defineInterface<IOrderedDictionary>(
  "System.Collections.Specialized.IOrderedDictionary",
  [IDictionary],
);
