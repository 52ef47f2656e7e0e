import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How a text that does not fit is cut. */
export class StringTrimming extends Enum<"StringTrimming"> {
  static override [fullName] = "System.Drawing.StringTrimming";

  /** Not at all. */
  static readonly None = new StringTrimming(0);
  /** At a character. */
  static readonly Character = new StringTrimming(1);
  /** At a word. */
  static readonly Word = new StringTrimming(2);
  /** At a ellipsis character. */
  static readonly EllipsisCharacter = new StringTrimming(3);
  /** At a ellipsis word. */
  static readonly EllipsisWord = new StringTrimming(4);
  /** At a ellipsis path. */
  static readonly EllipsisPath = new StringTrimming(5);
}
