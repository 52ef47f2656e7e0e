import { nameFlags } from "../internal/types/declarations.js";

/** The style of a font. Combine them with `|`. */
export enum FontStyle {
  /** Plain. */
  Regular = 0,
  /** Bold. */
  Bold = 1,
  /** Italic. */
  Italic = 2,
  /** With a line below. */
  Underline = 4,
  /** With a line through. */
  Strikeout = 8,
}

nameFlags(FontStyle, "System.Drawing.FontStyle");
