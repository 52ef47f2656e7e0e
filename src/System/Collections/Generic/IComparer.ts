import type { IComparer as ClassicComparer } from "../IComparer.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** An order for values. It is the classic interface, whose type parameter is optional. */
export type IComparer<T> = ClassicComparer<T>;

/** The interface at run time, for casts and `declareType`. */
export const IComparer = /* @__PURE__ */ defineInterface<IComparer<unknown>>("System.Collections.Generic.IComparer`1");
