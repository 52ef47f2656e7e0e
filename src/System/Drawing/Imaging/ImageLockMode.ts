import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What locked pixels are for. */
export class ImageLockMode extends Enum<"ImageLockMode"> {
  static override [fullName] = "System.Drawing.Imaging.ImageLockMode";

  /** Reading. */
  static readonly ReadOnly = new ImageLockMode(1);
  /** Writing. */
  static readonly WriteOnly = new ImageLockMode(2);
  /** Both. */
  static readonly ReadWrite = new ImageLockMode(3);
}
