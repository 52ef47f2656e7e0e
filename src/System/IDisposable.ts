import { defineInterface } from "./internal/types/declarations.js";

/** An object that holds a resource until it is told to let go. Ours also have `[Symbol.dispose]`, so `using` works. */
export interface IDisposable {
  /** Releases the resource. Calling it again does nothing. */
  Dispose(): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IDisposable = /* @__PURE__ */ defineInterface<IDisposable>("System.IDisposable");
