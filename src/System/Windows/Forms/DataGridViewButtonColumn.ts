import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewButtonCell } from "./DataGridViewButtonCell.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { FlatStyle } from "./FlatStyle.js";
import { defineProperties } from "./internal/controls/properties.js";

export interface DataGridViewButtonColumn {
  /** The caption of the buttons, if `UseColumnTextForButtonValue` is on. */
  Text: string;
  /** Whether each button shows `Text`, rather than its cell's value. */
  UseColumnTextForButtonValue: boolean;
  /** Stored, with no effect. */
  FlatStyle: FlatStyle;
}

/** A column of buttons. */
export class DataGridViewButtonColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewButtonColumn";

  static {
    defineProperties(this, { Text: "", UseColumnTextForButtonValue: false, FlatStyle: FlatStyle.Standard });
  }

  constructor() {
    super(new DataGridViewButtonCell());
  }
}
