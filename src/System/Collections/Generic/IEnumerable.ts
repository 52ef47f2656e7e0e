import { IEnumerable as ClassicEnumerable } from "../IEnumerable.js";
import type { IEnumerator } from "./IEnumerator.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** A sequence that can be walked with `for…of`, or by an enumerator as in .NET. */
export interface IEnumerable<T> extends Iterable<T> {
  /** A cursor before the first item. */
  GetEnumerator(): IEnumerator<T>;
}

/** The interface at run time, for casts and `declareType`. */
export const IEnumerable = /* @__PURE__ */ defineInterface<IEnumerable<unknown>>(
  "System.Collections.Generic.IEnumerable`1",
  [ClassicEnumerable],
);
