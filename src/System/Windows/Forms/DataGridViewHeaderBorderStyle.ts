import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The edges of headers. */
export class DataGridViewHeaderBorderStyle extends Enum<"DataGridViewHeaderBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewHeaderBorderStyle";

  /** The style "custom". */
  static readonly Custom = new DataGridViewHeaderBorderStyle(0);
  /** The style "single". */
  static readonly Single = new DataGridViewHeaderBorderStyle(1);
  /** The style "raised". */
  static readonly Raised = new DataGridViewHeaderBorderStyle(2);
  /** The style "sunken". */
  static readonly Sunken = new DataGridViewHeaderBorderStyle(3);
  /** The style "none". */
  static readonly None = new DataGridViewHeaderBorderStyle(4);
}
