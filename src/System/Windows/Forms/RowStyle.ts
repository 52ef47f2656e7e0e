import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties, real } from "./internal/controls/properties.js";
import { SizeType } from "./SizeType.js";
import { styleChanged, TableLayoutStyle } from "./TableLayoutStyle.js";

export interface RowStyle {
  /** The height, in pixels or as a percentage. */
  Height: number;
}

/** How a row of a TableLayoutPanel gets its height. */
export class RowStyle extends TableLayoutStyle {
  static override [fullName] = "System.Windows.Forms.RowStyle";

  static {
    defineProperties(this, { Height: real(0) }, styleChanged);
  }

  /** A style, by default one that fits the row's controls. */
  constructor(sizeType = SizeType.AutoSize, height = 0) {
    super();
    [this.SizeType, this.Height] = [sizeType, height];
  }
}
