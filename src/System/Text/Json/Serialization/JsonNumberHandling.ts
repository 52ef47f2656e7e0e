import { nameFlags } from "../../../internal/types/declarations.js";

/** Whether numbers may be in quotes. Combine them with `|`. */
export enum JsonNumberHandling {
  /** They are not. */
  Strict = 0,
  /** A number may be read from a string. */
  AllowReadingFromString = 1,
  /** Numbers are written as strings. */
  WriteAsString = 2,
  /** `"NaN"`, `"Infinity"` and `"-Infinity"` are read and written. */
  AllowNamedFloatingPointLiterals = 4,
}

nameFlags(JsonNumberHandling, "System.Text.Json.Serialization.JsonNumberHandling");
