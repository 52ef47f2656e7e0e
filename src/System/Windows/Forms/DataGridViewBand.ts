import { ICloneable } from "../../ICloneable.js";
import { IDisposable } from "../../IDisposable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { defineStyles, type DataGridViewCellStyle } from "./DataGridViewCellStyle.js";
import { DataGridViewElement } from "./DataGridViewElement.js";
import { DataGridViewTriState } from "./DataGridViewTriState.js";
import { defineProperties } from "./internal/controls/properties.js";
import { grid } from "./internal/grid/hooks.js";
import { implement } from "../../internal/types/declarations.js";

export interface DataGridViewBand {
  /** The style of its cells. */
  DefaultCellStyle: DataGridViewCellStyle;
  /** Whether the user is kept from editing its cells. */
  ReadOnly: boolean;
  /** Whether it is shown. */
  Visible: boolean;
  /** Whether the user can resize a column. On a row it is stored, with no effect. */
  Resizable: DataGridViewTriState;
  /** Stored, with no effect. */
  Frozen: boolean;
}

/** The base of rows and columns. */
export abstract class DataGridViewBand extends DataGridViewElement {
  static override [fullName] = "System.Windows.Forms.DataGridViewBand";

  static {
    implement(this, ICloneable, IDisposable);
  }

  static {
    defineStyles(this, "DefaultCellStyle");
    defineProperties(this, { ReadOnly: false, Resizable: DataGridViewTriState.NotSet, Frozen: false });
    defineProperties(this, { Visible: true }, bandResized);
  }

  /** Its position in its grid, or -1. */
  abstract get Index(): number;

  /** Whether it is selected whole. */
  get Selected(): boolean {
    return this.DataGridView?.[grid].selection.has(this) ?? false;
  }

  set Selected(value: boolean) {
    this.DataGridView?.[grid].selection.set(this, value);
  }
}

export function bandResized(band: DataGridViewBand): void {
  band.DataGridView?.[grid].geometry.forget();
}
