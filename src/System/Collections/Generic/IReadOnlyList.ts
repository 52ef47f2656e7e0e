import { defineInterface } from "../../internal/types/declarations.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";

/** A collection whose items are read by index. */
export interface IReadOnlyList<T> extends IReadOnlyCollection<T> {
  /** The item at an index. */
  get_Item(index: number): T;
}

/** The interface at run time, for casts and `declareType`. */
export const IReadOnlyList = /* @__PURE__ */ defineInterface<IReadOnlyList<unknown>>(
  "System.Collections.Generic.IReadOnlyList`1",
  [IReadOnlyCollection],
);
