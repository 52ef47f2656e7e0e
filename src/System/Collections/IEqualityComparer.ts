import { defineInterface } from "../internal/types/declarations.js";

/** A rule for which keys count as the same. */
export interface IEqualityComparer<T = unknown> {
  /** Whether two values count as the same. */
  Equals(x: T, y: T): boolean;
  /** A hash code, which is the same for values that count as the same. */
  GetHashCode(obj: T): number;
}

/** The interface at run time, for casts and `declareType`. */
export const IEqualityComparer = /* @__PURE__ */ defineInterface<IEqualityComparer>(
  "System.Collections.IEqualityComparer",
);
