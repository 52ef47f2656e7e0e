import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";

/** A control is about to arrange its children. */
export class LayoutEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.LayoutEventArgs";

  /** The control that changed, if it is known. */
  readonly AffectedControl: Control | null;
  /** The property that changed, if it is known. */
  readonly AffectedProperty: string | null;

  /** Describes the event. */
  constructor(affectedControl: Control | null, affectedProperty: string | null) {
    super();
    this.AffectedControl = affectedControl;
    this.AffectedProperty = affectedProperty;
  }
}
