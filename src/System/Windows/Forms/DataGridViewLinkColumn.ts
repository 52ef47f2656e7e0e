import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewLinkCell } from "./DataGridViewLinkCell.js";

/** A column of links. */
export class DataGridViewLinkColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewLinkColumn";

  constructor() {
    super(new DataGridViewLinkCell());
  }
}
