import { nameFlags } from "../internal/types/declarations.js";

/** How `TimeSpan.ParseExact` reads a custom format, which has no way to spell a sign. */
export enum TimeSpanStyles {
  /** The span is positive. */
  None = 0,
  /** The span is negative. */
  AssumeNegative = 1,
}

nameFlags(TimeSpanStyles, "System.Globalization.TimeSpanStyles");
