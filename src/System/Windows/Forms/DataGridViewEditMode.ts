import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What starts the editing of a cell. */
export class DataGridViewEditMode extends Enum<"DataGridViewEditMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewEditMode";

  /** Entering it. */
  static readonly EditOnEnter = new DataGridViewEditMode(0);
  /** Typing. */
  static readonly EditOnKeystroke = new DataGridViewEditMode(1);
  /** Typing or F2. */
  static readonly EditOnKeystrokeOrF2 = new DataGridViewEditMode(2);
  /** F2. */
  static readonly EditOnF2 = new DataGridViewEditMode(3);
  /** Only `BeginEdit`. */
  static readonly EditProgrammatically = new DataGridViewEditMode(4);
}
