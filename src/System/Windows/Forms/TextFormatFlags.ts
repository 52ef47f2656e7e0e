import { nameFlags } from "../../internal/types/declarations.js";

/** How TextRenderer lays text out. Combine them with `|`. */
export enum TextFormatFlags {
  /** At the left. */
  Left = 0,
  /** At the top. */
  Top = 0,
  /** From the top left. */
  Default = 0,
  /** Centred across. */
  HorizontalCenter = 1,
  /** At the right. */
  Right = 2,
  /** Centred down. */
  VerticalCenter = 4,
  /** At the bottom. */
  Bottom = 8,
  /** Wrapped. */
  WordBreak = 0x10,
  /** On one line. */
  SingleLine = 0x20,
  /** Spilling out of its bounds. */
  NoClipping = 0x100,
  /** With `&` as it is. */
  NoPrefix = 0x800,
  /** Cut short at the end. */
  EndEllipsis = 0x8000,
  /** Without room at the sides. */
  NoPadding = 0x10000000,
}

nameFlags(TextFormatFlags, "System.Windows.Forms.TextFormatFlags");
