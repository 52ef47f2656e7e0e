import { defineInterface } from "../internal/types/declarations.js";

/** A component that designer code sets up between two calls, so that the order of its settings does not matter. */
export interface ISupportInitialize {
  /** Starts the setup. */
  BeginInit(): void;
  /** Ends the setup. */
  EndInit(): void;
}

/** The interface at run time, for casts and `declareType`. */
export const ISupportInitialize = /* @__PURE__ */ defineInterface<ISupportInitialize>(
  "System.ComponentModel.ISupportInitialize",
);
