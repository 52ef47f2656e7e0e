import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellPaintingEventArgs } from "./DataGridViewCellPaintingEventArgs.js";

/** A method that handles CellPainting. */
export class DataGridViewCellPaintingEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewCellPaintingEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellPaintingEventHandler";
}
