import { defaultItem } from "../../../internal/types/default-value.js";
import type { Ref } from "../../../../language/ref.js";
import { checkRef } from "../../../internal/runtime/guards.js";

/** The `Try…` form of taking an item from a collection, which sets `result` to `default(T)` when there is none. */
export function tryTake<T>(collection: { readonly Count: number }, result: Ref<T>, take: () => T): boolean {
  checkRef(result, "result");
  const hasItem = collection.Count > 0;
  result.value = hasItem ? take() : defaultItem(collection);
  return hasItem;
}
