import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What reading does with comments. */
export class JsonCommentHandling extends Enum<"JsonCommentHandling"> {
  static override [fullName] = "System.Text.Json.JsonCommentHandling";

  /** They are errors. */
  static readonly Disallow = new JsonCommentHandling(0);
  /** They are passed over. */
  static readonly Skip = new JsonCommentHandling(1);
}
