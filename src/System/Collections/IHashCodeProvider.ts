import { defineInterface } from "../internal/types/declarations.js";

/** A rule for hashing keys. Code for .NET 1.x gives one to a Hashtable, together with an IComparer. */
export interface IHashCodeProvider<T = unknown> {
  /** A hash code, which is the same for keys that the comparer ranks alike. */
  GetHashCode(obj: T): number;
}

/** The interface at run time, for casts and `declareType`. */
export const IHashCodeProvider = /* @__PURE__ */ defineInterface<IHashCodeProvider>(
  "System.Collections.IHashCodeProvider",
);
