import { nameFlags } from "../../internal/types/declarations.js";

/** What a drop would do. Combine them with `|`. */
export enum DragDropEffects {
  /** Scroll the target. */
  Scroll = -2147483648,
  /** Copy, move or scroll. */
  All = -2147483645,
  /** Nothing. */
  None = 0,
  /** Copy the data. */
  Copy = 1,
  /** Move the data. */
  Move = 2,
  /** Link to the data. */
  Link = 4,
}

nameFlags(DragDropEffects, "System.Windows.Forms.DragDropEffects");
