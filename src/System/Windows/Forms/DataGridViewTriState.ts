import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A setting that can be inherited. */
export class DataGridViewTriState extends Enum<"DataGridViewTriState"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewTriState";

  /** As inherited. */
  static readonly NotSet = new DataGridViewTriState(0);
  /** On. */
  static readonly True = new DataGridViewTriState(1);
  /** Off. */
  static readonly False = new DataGridViewTriState(2);
}
