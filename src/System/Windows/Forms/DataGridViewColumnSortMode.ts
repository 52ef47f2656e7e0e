import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a click on a column's header does. */
export class DataGridViewColumnSortMode extends Enum<"DataGridViewColumnSortMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewColumnSortMode";

  /** Nothing. */
  static readonly NotSortable = new DataGridViewColumnSortMode(0);
  /** It sorts. */
  static readonly Automatic = new DataGridViewColumnSortMode(1);
  /** The program decides. */
  static readonly Programmatic = new DataGridViewColumnSortMode(2);
}
