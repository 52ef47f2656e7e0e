import { Component } from "../../ComponentModel/Component.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { DialogResult } from "./DialogResult.js";

/** The base of the standard dialogs. */
export abstract class CommonDialog extends Component {
  static override [fullName] = "System.Windows.Forms.CommonDialog";

  /** Anything that the program wants to keep with the dialog. */
  Tag: unknown = null;
  /** Stored, with no effect. */
  ShowHelp = false;

  /** Shows the dialog, and blocks until it is answered with `OK` or `Cancel`. Only `OK` changes its properties. */
  ShowDialog(_owner: Control | null = null): DialogResult {
    return this.RunDialog() ? DialogResult.OK : DialogResult.Cancel;
  }

  /** Shows the dialog, and returns whether it was accepted. */
  protected abstract RunDialog(): boolean;
}
