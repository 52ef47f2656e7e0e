import { defineInterface } from "../internal/types/declarations.js";

/** A cursor over a sequence. It starts before the first item. */
export interface IEnumerator<T = unknown> {
  /** The item at the cursor. */
  readonly Current: T;
  /** Moves to the next item, and returns whether there is one. */
  MoveNext(): boolean;
  /** Moves back to before the first item. */
  Reset(): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IEnumerator = /* @__PURE__ */ defineInterface<IEnumerator>("System.Collections.IEnumerator");
