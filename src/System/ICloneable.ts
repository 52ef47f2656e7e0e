import { defineInterface } from "./internal/types/declarations.js";

/** A type that can copy its instances. */
export interface ICloneable {
  /** A copy of this object. */
  Clone(): unknown;
}

/** The interface at run time, for casts and `declareType`. */
export const ICloneable = /* @__PURE__ */ defineInterface<ICloneable>("System.ICloneable");
