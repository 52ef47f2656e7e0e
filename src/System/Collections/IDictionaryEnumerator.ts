import type { DictionaryEntry } from "./DictionaryEntry.js";
import { IEnumerator } from "./IEnumerator.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A cursor over the entries of a classic dictionary. */
export interface IDictionaryEnumerator<K = unknown, V = unknown> extends IEnumerator<DictionaryEntry<K, V>> {
  /** The entry at the cursor. */
  readonly Entry: DictionaryEntry<K, V>;
  /** The key at the cursor. */
  readonly Key: K;
  /** The value at the cursor. */
  readonly Value: V;
}

/** The interface at run time, for casts and `declareType`. */
export const IDictionaryEnumerator = /* @__PURE__ */ defineInterface<IDictionaryEnumerator>(
  "System.Collections.IDictionaryEnumerator",
  [IEnumerator],
);
