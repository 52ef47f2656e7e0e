import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where an image sits beside a text. */
export class TextImageRelation extends Enum<"TextImageRelation"> {
  static override [fullName] = "System.Windows.Forms.TextImageRelation";

  /** Each is aligned by itself. */
  static readonly Overlay = new TextImageRelation(0);
  /** Image above text. */
  static readonly ImageAboveText = new TextImageRelation(1);
  /** Text above image. */
  static readonly TextAboveImage = new TextImageRelation(2);
  /** Image before text. */
  static readonly ImageBeforeText = new TextImageRelation(4);
  /** Text before image. */
  static readonly TextBeforeImage = new TextImageRelation(8);
}
