import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { CheckState } from "./CheckState.js";

/** An item's check is about to change. */
export class ItemCheckEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ItemCheckEventArgs";

  /** The position of the item. */
  readonly Index: number;
  /** The state that it will get. */
  NewValue: CheckState;
  /** The state that it has. */
  readonly CurrentValue: CheckState;

  /** Describes the event. */
  constructor(index: number, newValue: CheckState, currentValue: CheckState) {
    super();
    this.Index = index;
    this.NewValue = newValue;
    this.CurrentValue = currentValue;
  }
}
