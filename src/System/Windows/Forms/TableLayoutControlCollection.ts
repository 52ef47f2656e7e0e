import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { ControlCollection } from "./ControlCollection.js";
import { cellSettingsOf } from "./internal/controls/table.js";

/** The children of a TableLayoutPanel. */
export class TableLayoutControlCollection extends ControlCollection {
  static override [fullName] = "System.Windows.Forms.TableLayoutControlCollection";

  /** Adds a control, in the first free cell or in the given one. */
  override Add(control: Control | null, column?: number, row?: number): void {
    if (control && column !== undefined) Object.assign(cellSettingsOf(control), { column, row: row ?? -1 });
    super.Add(control);
  }
}
