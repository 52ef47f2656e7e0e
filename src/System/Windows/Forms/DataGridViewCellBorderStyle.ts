import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The edges of cells. */
export class DataGridViewCellBorderStyle extends Enum<"DataGridViewCellBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellBorderStyle";

  /** The style "custom". */
  static readonly Custom = new DataGridViewCellBorderStyle(0);
  /** The style "single". */
  static readonly Single = new DataGridViewCellBorderStyle(1);
  /** The style "raised". */
  static readonly Raised = new DataGridViewCellBorderStyle(2);
  /** The style "sunken". */
  static readonly Sunken = new DataGridViewCellBorderStyle(3);
  /** No lines. */
  static readonly None = new DataGridViewCellBorderStyle(4);
  /** The style "single vertical". */
  static readonly SingleVertical = new DataGridViewCellBorderStyle(5);
  /** The style "raised vertical". */
  static readonly RaisedVertical = new DataGridViewCellBorderStyle(6);
  /** The style "sunken vertical". */
  static readonly SunkenVertical = new DataGridViewCellBorderStyle(7);
  /** The style "single horizontal". */
  static readonly SingleHorizontal = new DataGridViewCellBorderStyle(8);
  /** The style "raised horizontal". */
  static readonly RaisedHorizontal = new DataGridViewCellBorderStyle(9);
  /** The style "sunken horizontal". */
  static readonly SunkenHorizontal = new DataGridViewCellBorderStyle(10);
}
