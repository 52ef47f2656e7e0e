import { nameFlags } from "../../internal/types/declarations.js";

/** The edges of its parent from which a control keeps its distance. Combine them with `|`. */
export enum AnchorStyles {
  /** None: it keeps its distance from the centre. */
  None = 0,
  /** The top. */
  Top = 1,
  /** The bottom. */
  Bottom = 2,
  /** The left. */
  Left = 4,
  /** The right. */
  Right = 8,
}

nameFlags(AnchorStyles, "System.Windows.Forms.AnchorStyles");
