import { nameFlags } from "../../internal/types/declarations.js";

/** What a grid was doing when it met an error. Combine them with `|`. */
export enum DataGridViewDataErrorContexts {
  /** The step "formatting". */
  Formatting = 1,
  /** The step "display". */
  Display = 2,
  /** The step "preferred size". */
  PreferredSize = 4,
  /** The step "row deletion". */
  RowDeletion = 8,
  /** The step "parsing". */
  Parsing = 0x100,
  /** The step "commit". */
  Commit = 0x200,
  /** The step "initial value restoration". */
  InitialValueRestoration = 0x400,
  /** The step "leave control". */
  LeaveControl = 0x800,
  /** The step "current cell change". */
  CurrentCellChange = 0x1000,
  /** The step "scroll". */
  Scroll = 0x2000,
  /** The step "clipboard content". */
  ClipboardContent = 0x4000,
}

nameFlags(DataGridViewDataErrorContexts, "System.Windows.Forms.DataGridViewDataErrorContexts");
