import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBox } from "./ComboBox.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewComboBoxCell } from "./DataGridViewComboBoxCell.js";
import { FlatStyle } from "./FlatStyle.js";
import { defineProperties } from "./internal/controls/properties.js";
import { dataSource } from "./internal/rows/data-source.js";
import type { ObjectCollection } from "./ObjectCollection.js";

export interface DataGridViewComboBoxColumn {
  /** An array or a list of the values to choose from, instead of `Items`; or null. */
  DataSource: unknown;
  /** The property that gives the text of each choice. */
  DisplayMember: string;
  /** The property of a choice that becomes the cell's value. */
  ValueMember: string;
  /** Stored, with no effect. */
  FlatStyle: FlatStyle;
}

/** A column whose values are chosen from a list. */
export class DataGridViewComboBoxColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewComboBoxColumn";

  static {
    defineProperties(this, {
      DataSource: dataSource,
      DisplayMember: "",
      ValueMember: "",
      FlatStyle: FlatStyle.Standard,
    });
  }

  /** The values to choose from. */
  readonly Items: ObjectCollection = new ComboBox().Items;

  constructor() {
    super(new DataGridViewComboBoxCell());
  }
}
