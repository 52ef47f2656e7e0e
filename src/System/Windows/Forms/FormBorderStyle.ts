import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The frame of a window. */
export class FormBorderStyle extends Enum<"FormBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.FormBorderStyle";

  /** No frame, and no title bar. */
  static readonly None = new FormBorderStyle(0);
  /** A thin frame of a fixed size. */
  static readonly FixedSingle = new FormBorderStyle(1);
  /** A wider frame of a fixed size. */
  static readonly Fixed3D = new FormBorderStyle(2);
  /** The frame of a dialog, of a fixed size. */
  static readonly FixedDialog = new FormBorderStyle(3);
  /** A frame that the user can resize. This is the default. */
  static readonly Sizable = new FormBorderStyle(4);
  /** A small title bar, and a fixed size. */
  static readonly FixedToolWindow = new FormBorderStyle(5);
  /** A small title bar, and a frame that the user can resize. */
  static readonly SizableToolWindow = new FormBorderStyle(6);
}
