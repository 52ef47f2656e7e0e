import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where a cell has its content. */
export class DataGridViewContentAlignment extends Enum<"DataGridViewContentAlignment"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewContentAlignment";

  /** As inherited. */
  static readonly NotSet = new DataGridViewContentAlignment(0);
  /** At the top left. */
  static readonly TopLeft = new DataGridViewContentAlignment(1);
  /** At the top center. */
  static readonly TopCenter = new DataGridViewContentAlignment(2);
  /** At the top right. */
  static readonly TopRight = new DataGridViewContentAlignment(4);
  /** At the middle left. */
  static readonly MiddleLeft = new DataGridViewContentAlignment(16);
  /** At the middle center. */
  static readonly MiddleCenter = new DataGridViewContentAlignment(32);
  /** At the middle right. */
  static readonly MiddleRight = new DataGridViewContentAlignment(64);
  /** At the bottom left. */
  static readonly BottomLeft = new DataGridViewContentAlignment(256);
  /** At the bottom center. */
  static readonly BottomCenter = new DataGridViewContentAlignment(512);
  /** At the bottom right. */
  static readonly BottomRight = new DataGridViewContentAlignment(1024);
}
