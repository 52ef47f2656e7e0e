import { IDisposable } from "../../IDisposable.js";
import { IEnumerator as ClassicEnumerator } from "../IEnumerator.js";
import { defineInterface } from "../../internal/types/declarations.js";

/** A cursor over a sequence, which is disposed when it is left early. */
export interface IEnumerator<T> extends ClassicEnumerator<T>, IDisposable, Disposable {}

/** The interface at run time, for casts and `declareType`. */
export const IEnumerator = /* @__PURE__ */ defineInterface<IEnumerator<unknown>>(
  "System.Collections.Generic.IEnumerator`1",
  [IDisposable, ClassicEnumerator],
);
