import { fullName } from "../../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../../Object.js";
import type { JsonNamingPolicy } from "../JsonNamingPolicy.js";

/** Add it to the `Converters` of the options, and every enum is written by name, and read by name in any case. */
export class JsonStringEnumConverter extends SystemObject {
  static override [fullName] = "System.Text.Json.Serialization.JsonStringEnumConverter";

  /** @internal */
  readonly namingPolicy: JsonNamingPolicy | null;
  /** @internal */
  readonly allowsIntegers: boolean;

  /**
   * @param namingPolicy Respells the names.
   * @param allowIntegerValues Whether a number may be read, and a value that has no name be written as one.
   */
  constructor(namingPolicy: JsonNamingPolicy | null = null, allowIntegerValues = true) {
    super();
    this.namingPolicy = namingPolicy;
    this.allowsIntegers = allowIntegerValues;
  }
}
