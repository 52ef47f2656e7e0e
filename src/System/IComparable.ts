import { defineInterface } from "./internal/types/declarations.js";

/** A type whose values have an order. Sorting and the sorted collections use it. */
export interface IComparable<T = unknown> {
  /** Negative when this comes before `other`, zero when they rank alike, positive when this comes after. */
  CompareTo(other: T): number;
}

/** The interface at run time, for casts and `declareType`. */
export const IComparable = /* @__PURE__ */ defineInterface<IComparable>("System.IComparable");
