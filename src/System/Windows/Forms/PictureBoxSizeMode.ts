import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a picture box places its image. */
export class PictureBoxSizeMode extends Enum<"PictureBoxSizeMode"> {
  static override [fullName] = "System.Windows.Forms.PictureBoxSizeMode";

  /** At the top left, cut off where it is too large. */
  static readonly Normal = new PictureBoxSizeMode(0);
  /** Stretched over the box. */
  static readonly StretchImage = new PictureBoxSizeMode(1);
  /** The box takes the size of the image. */
  static readonly AutoSize = new PictureBoxSizeMode(2);
  /** In the centre. */
  static readonly CenterImage = new PictureBoxSizeMode(3);
  /** As large as fits, in its own proportions. */
  static readonly Zoom = new PictureBoxSizeMode(4);
}
