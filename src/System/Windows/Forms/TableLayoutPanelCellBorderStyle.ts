import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The lines between the cells of a table. */
export class TableLayoutPanelCellBorderStyle extends Enum<"TableLayoutPanelCellBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.TableLayoutPanelCellBorderStyle";

  /** No lines. */
  static readonly None = new TableLayoutPanelCellBorderStyle(0);
  /** Lines as wide as Windows' "single". */
  static readonly Single = new TableLayoutPanelCellBorderStyle(1);
  /** Lines as wide as Windows' "inset". */
  static readonly Inset = new TableLayoutPanelCellBorderStyle(2);
  /** Lines as wide as Windows' "inset double". */
  static readonly InsetDouble = new TableLayoutPanelCellBorderStyle(3);
  /** Lines as wide as Windows' "outset". */
  static readonly Outset = new TableLayoutPanelCellBorderStyle(4);
  /** Lines as wide as Windows' "outset double". */
  static readonly OutsetDouble = new TableLayoutPanelCellBorderStyle(5);
  /** Lines as wide as Windows' "outset partial". */
  static readonly OutsetPartial = new TableLayoutPanelCellBorderStyle(6);
}
