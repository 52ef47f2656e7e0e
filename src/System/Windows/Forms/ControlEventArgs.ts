import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";

/** A child was added or removed. */
export class ControlEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ControlEventArgs";

  /** The child. */
  readonly Control: Control;

  /** Describes the event. */
  constructor(control: Control) {
    super();
    this.Control = control;
  }
}
