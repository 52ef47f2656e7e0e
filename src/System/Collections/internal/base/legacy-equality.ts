import { areEqual, hashCodeOf } from "../../../internal/runtime/equality.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import type { IComparer } from "../../IComparer.js";
import type { IEqualityComparer } from "../../IEqualityComparer.js";
import type { IHashCodeProvider } from "../../IHashCodeProvider.js";

/** Joins the two halves in which .NET 1.x took an equality comparer. Either may be null. */
export function equalityFromParts<K>(hcp: unknown, comparer: unknown): IEqualityComparer<K> | null {
  const [hasher, order] = [hcp as IHashCodeProvider<K> | null, comparer as IComparer<K> | null];
  if (hasher == null && order == null) return null;
  if (hasher != null && typeof hasher.GetHashCode !== "function") throw wrongType(hcp, "hcp", "an IHashCodeProvider");
  if (order != null && typeof order.Compare !== "function") throw wrongType(comparer, "comparer", "an IComparer");
  return {
    Equals: (x, y) => (order ? order.Compare(x, y) === 0 : areEqual(x, y)),
    GetHashCode: (obj) => (hasher ? hasher.GetHashCode(obj) : hashCodeOf(obj)),
  };
}
