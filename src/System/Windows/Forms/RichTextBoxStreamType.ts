import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The format of a file. */
export class RichTextBoxStreamType extends Enum<"RichTextBoxStreamType"> {
  static override [fullName] = "System.Windows.Forms.RichTextBoxStreamType";

  /** RTF. */
  static readonly RichText = new RichTextBoxStreamType(0);
  /** Text in Windows-1252. */
  static readonly PlainText = new RichTextBoxStreamType(1);
  /** RTF. */
  static readonly RichNoOleObjs = new RichTextBoxStreamType(2);
  /** Text in Windows-1252. */
  static readonly TextTextOleObjs = new RichTextBoxStreamType(3);
  /** Text in UTF-16. */
  static readonly UnicodePlainText = new RichTextBoxStreamType(4);
}
