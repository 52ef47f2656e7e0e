import { fullName } from "../../internal/runtime/symbols.js";
import type { RowStyle } from "./RowStyle.js";
import { TableLayoutStyleCollection } from "./TableLayoutStyleCollection.js";

/** The styles of a table's rows. */
export class TableLayoutRowStyleCollection extends TableLayoutStyleCollection<RowStyle> {
  static override [fullName] = "System.Windows.Forms.TableLayoutRowStyleCollection";
}
