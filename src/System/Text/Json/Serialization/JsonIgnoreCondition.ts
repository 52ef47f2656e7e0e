import { Enum } from "../../../Enum.js";
import { fullName } from "../../../internal/runtime/symbols.js";

/** Which properties are left out of the JSON that is written. */
export class JsonIgnoreCondition extends Enum<"JsonIgnoreCondition"> {
  static override [fullName] = "System.Text.Json.Serialization.JsonIgnoreCondition";

  /** None. */
  static readonly Never = new JsonIgnoreCondition(0);
  /** Those that hold the default of their type: null, 0, false and so on. */
  static readonly WhenWritingDefault = new JsonIgnoreCondition(2);
  /** Those that are null. */
  static readonly WhenWritingNull = new JsonIgnoreCondition(3);
}
