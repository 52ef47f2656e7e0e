import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The settings from which a JsonSerializerOptions starts. */
export class JsonSerializerDefaults extends Enum<"JsonSerializerDefaults"> {
  static override [fullName] = "System.Text.Json.JsonSerializerDefaults";

  /** Names as they are, matched exactly. */
  static readonly General = new JsonSerializerDefaults(0);
  /** Those of ASP.NET Core: names in camel case, matched in any case, and numbers read from strings too. */
  static readonly Web = new JsonSerializerDefaults(1);
}
