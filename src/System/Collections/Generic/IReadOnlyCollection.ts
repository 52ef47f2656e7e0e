import { IEnumerable } from "./IEnumerable.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** A sequence that knows its size. */
export interface IReadOnlyCollection<T> extends IEnumerable<T> {
  /** The number of items. */
  readonly Count: number;
}

/** The interface at run time, for casts and `declareType`. */
export const IReadOnlyCollection = /* @__PURE__ */ defineInterface<IReadOnlyCollection<unknown>>(
  "System.Collections.Generic.IReadOnlyCollection`1",
  [IEnumerable],
);
