import { nameFlags } from "../../internal/types/declarations.js";

/** How a button is drawn. Combine them with `|`. */
export enum ButtonState {
  /** Up. */
  Normal = 0,
  /** Disabled. */
  Inactive = 0x100,
  /** Down. */
  Pushed = 0x200,
  /** Checked. */
  Checked = 0x400,
  /** Flat. */
  Flat = 0x4000,
  /** In every way. */
  All = 0x4700,
}

nameFlags(ButtonState, "System.Windows.Forms.ButtonState");
