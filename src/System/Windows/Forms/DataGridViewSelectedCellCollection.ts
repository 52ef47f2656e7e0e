import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCell } from "./DataGridViewCell.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The selected cells of a grid. */
export class DataGridViewSelectedCellCollection extends ItemSnapshot<DataGridViewCell> {
  static override [fullName] = "System.Windows.Forms.DataGridViewSelectedCellCollection";

  static {
    implement(this, IList);
  }
}
