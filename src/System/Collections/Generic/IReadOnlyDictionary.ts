import { defineInterface } from "../../internal/types/declarations.js";
import type { Ref } from "../../../language/ref.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";
import type { KeyValuePair } from "./KeyValuePair.js";

/** A collection whose values are read by key. */
export interface IReadOnlyDictionary<K, V> extends IReadOnlyCollection<KeyValuePair<K, V>> {
  /** A live view of the keys. */
  readonly Keys: IReadOnlyCollection<K>;
  /** A live view of the values. */
  readonly Values: IReadOnlyCollection<V>;
  /** The value of a key, which must be present. */
  get_Item(key: K): V;
  /** Whether the key is present. */
  ContainsKey(key: K): boolean;
  /** Reads the value of a key into `value`, and returns whether the key is present. */
  TryGetValue(key: K, value: Ref<V>): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IReadOnlyDictionary = /* @__PURE__ */ defineInterface<IReadOnlyDictionary<unknown, unknown>>(
  "System.Collections.Generic.IReadOnlyDictionary`2",
  [IReadOnlyCollection],
);
