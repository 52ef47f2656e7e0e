import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The state of an input method editor. */
export class ImeMode extends Enum<"ImeMode"> {
  static override [fullName] = "System.Windows.Forms.ImeMode";

  /** The mode "inherit". */
  static readonly Inherit = new ImeMode(-1);
  /** The mode "no control". */
  static readonly NoControl = new ImeMode(0);
  /** The mode "on". */
  static readonly On = new ImeMode(1);
  /** The mode "off". */
  static readonly Off = new ImeMode(2);
  /** The mode "disable". */
  static readonly Disable = new ImeMode(3);
  /** The mode "hiragana". */
  static readonly Hiragana = new ImeMode(4);
  /** The mode "katakana". */
  static readonly Katakana = new ImeMode(5);
  /** The mode "katakana half". */
  static readonly KatakanaHalf = new ImeMode(6);
  /** The mode "alpha full". */
  static readonly AlphaFull = new ImeMode(7);
  /** The mode "alpha". */
  static readonly Alpha = new ImeMode(8);
  /** The mode "hangul full". */
  static readonly HangulFull = new ImeMode(9);
  /** The mode "hangul". */
  static readonly Hangul = new ImeMode(10);
  /** The mode "close". */
  static readonly Close = new ImeMode(11);
  /** The mode "on half". */
  static readonly OnHalf = new ImeMode(12);
}
