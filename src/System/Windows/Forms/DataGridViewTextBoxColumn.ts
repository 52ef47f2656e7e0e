import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewColumnSortMode } from "./DataGridViewColumnSortMode.js";
import { DataGridViewTextBoxCell } from "./DataGridViewTextBoxCell.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";

export interface DataGridViewTextBoxColumn {
  /** How many characters the user can enter in a cell. */
  MaxInputLength: number;
}

/** A column of texts. */
export class DataGridViewTextBoxColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewTextBoxColumn";

  static {
    defineProperties(this, { MaxInputLength: ranged(32_767, 0) });
  }

  constructor() {
    super(new DataGridViewTextBoxCell());
    this.SortMode = DataGridViewColumnSortMode.Automatic;
  }
}
