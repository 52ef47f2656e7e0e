import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a ListView shows its items. */
export class View extends Enum<"View"> {
  static override [fullName] = "System.Windows.Forms.View";

  /** As large icons in rows. */
  static readonly LargeIcon = new View(0);
  /** As a table. */
  static readonly Details = new View(1);
  /** As small icons in rows. */
  static readonly SmallIcon = new View(2);
  /** As small icons in columns. */
  static readonly List = new View(3);
  /** As large icons with the text beside them. */
  static readonly Tile = new View(4);
}
