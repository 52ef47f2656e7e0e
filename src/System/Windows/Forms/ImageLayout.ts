import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a background image is placed. */
export class ImageLayout extends Enum<"ImageLayout"> {
  static override [fullName] = "System.Windows.Forms.ImageLayout";

  /** At the top left. */
  static readonly None = new ImageLayout(0);
  /** Repeated. */
  static readonly Tile = new ImageLayout(1);
  /** In the middle. */
  static readonly Center = new ImageLayout(2);
  /** Stretched over the control. */
  static readonly Stretch = new ImageLayout(3);
  /** As large as fits, in proportion. */
  static readonly Zoom = new ImageLayout(4);
}
