import { nameFlags } from "../../internal/types/declarations.js";

/** The sides on which a status label has a border. Combine them with `|`. */
export enum ToolStripStatusLabelBorderSides {
  /** No side. */
  None = 0,
  /** The left side. */
  Left = 1,
  /** The top side. */
  Top = 2,
  /** The right side. */
  Right = 4,
  /** The bottom side. */
  Bottom = 8,
  /** Every side. */
  All = 0xf,
}

nameFlags(ToolStripStatusLabelBorderSides, "System.Windows.Forms.ToolStripStatusLabelBorderSides");
