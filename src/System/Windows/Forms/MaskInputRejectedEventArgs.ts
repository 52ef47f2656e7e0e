import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A character did not fit the mask. */
export class MaskInputRejectedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.MaskInputRejectedEventArgs";

  /** Where in the mask it was refused. */
  readonly Position: number;

  /** Describes the event. */
  constructor(position: number) {
    super();
    this.Position = position;
  }
}
