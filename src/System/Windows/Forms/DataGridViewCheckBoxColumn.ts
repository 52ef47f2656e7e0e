import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCheckBoxCell } from "./DataGridViewCheckBoxCell.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { FlatStyle } from "./FlatStyle.js";
import { defineProperties } from "./internal/controls/properties.js";

export interface DataGridViewCheckBoxColumn {
  /** The value of a checked cell, if that is not `true`. */
  TrueValue: unknown;
  /** The value of a cleared cell, if that is not `false`. */
  FalseValue: unknown;
  /** Stored, with no effect. */
  FlatStyle: FlatStyle;
}

/** A column of check boxes. */
export class DataGridViewCheckBoxColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewCheckBoxColumn";

  static {
    defineProperties(this, { TrueValue: null, FalseValue: null, FlatStyle: FlatStyle.Standard });
  }

  constructor() {
    super(new DataGridViewCheckBoxCell());
  }
}
