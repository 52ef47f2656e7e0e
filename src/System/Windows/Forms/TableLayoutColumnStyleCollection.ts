import { fullName } from "../../internal/runtime/symbols.js";
import type { ColumnStyle } from "./ColumnStyle.js";
import { TableLayoutStyleCollection } from "./TableLayoutStyleCollection.js";

/** The styles of a table's columns. */
export class TableLayoutColumnStyleCollection extends TableLayoutStyleCollection<ColumnStyle> {
  static override [fullName] = "System.Windows.Forms.TableLayoutColumnStyleCollection";
}
