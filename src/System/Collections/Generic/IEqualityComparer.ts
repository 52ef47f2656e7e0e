import type { IEqualityComparer as ClassicEqualityComparer } from "../IEqualityComparer.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** A rule for which keys count as the same. It is the classic interface, whose type parameter is optional. */
export type IEqualityComparer<T> = ClassicEqualityComparer<T>;

/** The interface at run time, for casts and `declareType`. */
export const IEqualityComparer = /* @__PURE__ */ defineInterface<IEqualityComparer<unknown>>(
  "System.Collections.Generic.IEqualityComparer`1",
);
