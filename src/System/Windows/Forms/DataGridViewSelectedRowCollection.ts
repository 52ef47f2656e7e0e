import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRow } from "./DataGridViewRow.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The selected rows of a grid, the latest first. */
export class DataGridViewSelectedRowCollection extends ItemSnapshot<DataGridViewRow> {
  static override [fullName] = "System.Windows.Forms.DataGridViewSelectedRowCollection";

  static {
    implement(this, IList);
  }
}
