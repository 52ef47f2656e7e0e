import { nameFlags } from "../../internal/types/declarations.js";

/** Options of a message box, none of which has an effect here. Combine them with `|`. */
export enum MessageBoxOptions {
  /** The option "default desktop only". */
  DefaultDesktopOnly = 0x20000,
  /** The option "right align". */
  RightAlign = 0x80000,
  /** The option "rtl reading". */
  RtlReading = 0x100000,
  /** The option "service notification". */
  ServiceNotification = 0x200000,
}

nameFlags(MessageBoxOptions, "System.Windows.Forms.MessageBoxOptions");
