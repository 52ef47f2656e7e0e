import type { Ref } from "../../../../language/ref.js";
import { checkRef } from "../../../internal/runtime/guards.js";

/** The `Try…` form of taking an item from a collection, which sets `result` to null when the collection is empty. */
export function tryTake<T>(collection: { readonly Count: number }, result: Ref<T>, take: () => T): boolean {
  checkRef(result, "result");
  const hasItem = collection.Count > 0;
  result.value = hasItem ? take() : (null as T);
  return hasItem;
}
