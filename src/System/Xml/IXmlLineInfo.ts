import { defineInterface } from "../internal/types/declarations.js";

/** Knows where in the text its current node is. */
export interface IXmlLineInfo {
  /** The line, from 1, or 0 when it is not known. */
  readonly LineNumber: number;
  /** The position in the line, from 1. */
  readonly LinePosition: number;
  /** Whether it reads text, and so can tell. */
  HasLineInfo(): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IXmlLineInfo = /* @__PURE__ */ defineInterface<IXmlLineInfo>("System.Xml.IXmlLineInfo");
