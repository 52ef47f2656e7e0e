import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How an image is placed in its cell. */
export class DataGridViewImageCellLayout extends Enum<"DataGridViewImageCellLayout"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewImageCellLayout";

  /** As inherited. */
  static readonly NotSet = new DataGridViewImageCellLayout(0);
  /** At its own size. */
  static readonly Normal = new DataGridViewImageCellLayout(1);
  /** Stretched. */
  static readonly Stretch = new DataGridViewImageCellLayout(2);
  /** As large as fits. */
  static readonly Zoom = new DataGridViewImageCellLayout(3);
}
