import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** An arrangement of child windows. */
export class MdiLayout extends Enum<"MdiLayout"> {
  static override [fullName] = "System.Windows.Forms.MdiLayout";

  /** Overlapping in steps. */
  static readonly Cascade = new MdiLayout(0);
  /** One above another. */
  static readonly TileHorizontal = new MdiLayout(1);
  /** Side by side. */
  static readonly TileVertical = new MdiLayout(2);
  /** Minimised ones in a row. */
  static readonly ArrangeIcons = new MdiLayout(3);
}
