import { defineInterface } from "../internal/types/declarations.js";

/** An order for values. */
export interface IComparer<T = unknown> {
  /** Negative when `x` comes first, zero when they rank alike, positive when `y` comes first. */
  Compare(x: T, y: T): number;
}

/** The interface at run time, for casts and `declareType`. */
export const IComparer = /* @__PURE__ */ defineInterface<IComparer>("System.Collections.IComparer");
