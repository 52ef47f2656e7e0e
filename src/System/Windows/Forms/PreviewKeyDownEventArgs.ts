import { fullName } from "../../internal/runtime/symbols.js";
import { KeyEventArgs } from "./KeyEventArgs.js";

/** A key went down, and has not been handled in any way. */
export class PreviewKeyDownEventArgs extends KeyEventArgs {
  static override [fullName] = "System.Windows.Forms.PreviewKeyDownEventArgs";

  /** Set it to have an arrow, Tab, Enter or Escape raise KeyDown. */
  IsInputKey = false;
}
