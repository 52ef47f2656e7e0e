import { nameFlags } from "../../internal/types/declarations.js";

/** Mouse buttons. Combine them with `|`. */
export enum MouseButtons {
  /** No button. */
  None = 0,
  /** The main button. */
  Left = 0x100000,
  /** The second button. */
  Right = 0x200000,
  /** The wheel. */
  Middle = 0x400000,
}

nameFlags(MouseButtons, "System.Windows.Forms.MouseButtons");
