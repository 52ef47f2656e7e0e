import { nameFlags } from "../../internal/types/declarations.js";

/** The state of an item that is being drawn. Combine them with `|`. */
export enum DrawItemState {
  /** Plain. */
  None = 0,
  /** It is selected. */
  Selected = 1,
  /** It is greyed. */
  Grayed = 2,
  /** It is disabled. */
  Disabled = 4,
  /** It is checked. */
  Checked = 8,
  /** It has the focus. */
  Focus = 0x10,
  /** It is the default. */
  Default = 0x20,
  /** The mouse is over it. */
  HotLight = 0x40,
  /** It is in the field of a combo box. */
  ComboBoxEdit = 0x1000,
}

nameFlags(DrawItemState, "System.Windows.Forms.DrawItemState");
