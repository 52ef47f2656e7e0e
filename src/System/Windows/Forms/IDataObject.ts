import { defineInterface } from "../../internal/types/declarations.js";
import type { Type } from "../../Type.js";

/** Data in one or more formats, each of which has a name or is a type. */
export interface IDataObject {
  /** The data in a format, or null. Unless `autoConvert` is false, the formats of text stand for each other. */
  GetData(format: string | Type, autoConvert?: boolean): unknown;
  /** Whether there is data in a format. */
  GetDataPresent(format: string | Type, autoConvert?: boolean): boolean;
  /** The names of the formats. */
  GetFormats(autoConvert?: boolean): string[];
  /** Stores data in the format of its own type. */
  SetData(data: unknown): void;
  /** Stores data in a format. */
  SetData(format: string | Type, data: unknown): void;
  /** The same, with a choice about conversion, which has no effect. */
  SetData(format: string, autoConvert: boolean, data: unknown): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IDataObject = /* @__PURE__ */ defineInterface<IDataObject>("System.Windows.Forms.IDataObject");
