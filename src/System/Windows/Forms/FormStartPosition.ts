import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where a window first appears on the page. */
export class FormStartPosition extends Enum<"FormStartPosition"> {
  static override [fullName] = "System.Windows.Forms.FormStartPosition";

  /** At its `Location`. */
  static readonly Manual = new FormStartPosition(0);
  /** In the centre. */
  static readonly CenterScreen = new FormStartPosition(1);
  /** Near the centre, offset from earlier windows. This is the default. */
  static readonly WindowsDefaultLocation = new FormStartPosition(2);
  /** The same as `WindowsDefaultLocation`. */
  static readonly WindowsDefaultBounds = new FormStartPosition(3);
  /** In the centre. */
  static readonly CenterParent = new FormStartPosition(4);
}
