import { defineInterface } from "./internal/types/declarations.js";

/** A type that says which of its values are equal. Give it a `GetHashCode` to match. */
export interface IEquatable<T> {
  /** Whether `other` equals this. */
  Equals(other: T): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IEquatable = /* @__PURE__ */ defineInterface<IEquatable<unknown>>("System.IEquatable`1");
