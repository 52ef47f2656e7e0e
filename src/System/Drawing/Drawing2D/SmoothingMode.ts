import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Whether the edges of lines and shapes are antialiased. */
export class SmoothingMode extends Enum<"SmoothingMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.SmoothingMode";

  /** Not a mode. */
  static readonly Invalid = new SmoothingMode(-1);
  /** They are not. */
  static readonly Default = new SmoothingMode(0);
  /** They are not. */
  static readonly HighSpeed = new SmoothingMode(1);
  /** They are. */
  static readonly HighQuality = new SmoothingMode(2);
  /** They are not. */
  static readonly None = new SmoothingMode(3);
  /** They are. */
  static readonly AntiAlias = new SmoothingMode(4);
}
