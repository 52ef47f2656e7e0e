import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties, real } from "./internal/controls/properties.js";
import { SizeType } from "./SizeType.js";
import { styleChanged, TableLayoutStyle } from "./TableLayoutStyle.js";

export interface ColumnStyle {
  /** The width, in pixels or as a percentage. */
  Width: number;
}

/** How a column of a TableLayoutPanel gets its width. */
export class ColumnStyle extends TableLayoutStyle {
  static override [fullName] = "System.Windows.Forms.ColumnStyle";

  static {
    defineProperties(this, { Width: real(0) }, styleChanged);
  }

  /** A style, by default one that fits the column's controls. */
  constructor(sizeType = SizeType.AutoSize, width = 0) {
    super();
    [this.SizeType, this.Width] = [sizeType, width];
  }
}
