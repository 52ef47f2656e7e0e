import { nameFlags } from "../internal/types/declarations.js";

/** How text is laid out. Combine them with `|`. */
export enum StringFormatFlags {
  /** Lines break only at line ends. */
  NoWrap = 0x1000,
  /** A line that does not fit the rectangle whole is left out. */
  LineLimit = 0x2000,
  /** Text may spill out of its rectangle. */
  NoClip = 0x4000,
}

nameFlags(StringFormatFlags, "System.Drawing.StringFormatFlags");
