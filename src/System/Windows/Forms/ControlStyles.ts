import { nameFlags } from "../../internal/types/declarations.js";

/** The styles that painting code sets with `SetStyle`. Every control has these already. */
export enum ControlStyles {
  /** The control paints itself. */
  UserPaint = 0x2,
  /** A resize paints all of it again. */
  ResizeRedraw = 0x10,
  /** Its back colour can be translucent. */
  SupportsTransparentBackColor = 0x800,
  /** Erasing is a part of painting. */
  AllPaintingInWmPaint = 0x2000,
  /** Painting is shown only when it is complete. */
  DoubleBuffer = 0x10000,
  /** The later name for `DoubleBuffer`. */
  OptimizedDoubleBuffer = 0x20000,
}

nameFlags(ControlStyles, "System.Windows.Forms.ControlStyles");
