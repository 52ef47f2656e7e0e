import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewColumn } from "./DataGridViewColumn.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The selected columns of a grid. */
export class DataGridViewSelectedColumnCollection extends ItemSnapshot<DataGridViewColumn> {
  static override [fullName] = "System.Windows.Forms.DataGridViewSelectedColumnCollection";

  static {
    implement(this, IList);
  }
}
