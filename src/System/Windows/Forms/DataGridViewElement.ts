import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { DataGridView } from "./DataGridView.js";
import { partOf } from "./internal/desktop/scene.js";
import { lastSeenAt } from "./internal/rows/positions.js";

/** The base of the rows, columns and cells of a grid. */
export abstract class DataGridViewElement extends SystemObject {
  static override [fullName] = "System.Windows.Forms.DataGridViewElement";

  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;
  /** The grid of a row or a column; the row or column of a cell. */
  [partOf]: DataGridView | DataGridViewElement | null = null;
  [lastSeenAt] = -1;

  /** The grid that holds it, or null. */
  get DataGridView(): DataGridView | null {
    return this[partOf] instanceof DataGridViewElement ? this[partOf].DataGridView : this[partOf];
  }
}
