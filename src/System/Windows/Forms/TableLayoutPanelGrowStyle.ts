import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a full table does for another control. */
export class TableLayoutPanelGrowStyle extends Enum<"TableLayoutPanelGrowStyle"> {
  static override [fullName] = "System.Windows.Forms.TableLayoutPanelGrowStyle";

  /** It refuses it. */
  static readonly FixedSize = new TableLayoutPanelGrowStyle(0);
  /** It adds a row. */
  static readonly AddRows = new TableLayoutPanelGrowStyle(1);
  /** It adds a column. */
  static readonly AddColumns = new TableLayoutPanelGrowStyle(2);
}
