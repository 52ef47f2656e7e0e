import { nameFlags } from "../../internal/types/declarations.js";

/** Options of a search. Combine them with `|`. */
export enum RichTextBoxFinds {
  /** Any case, from the start. */
  None = 0,
  /** Whole words only. */
  WholeWord = 2,
  /** The same case only. */
  MatchCase = 4,
  /** The match is not selected. */
  NoHighlight = 8,
  /** From the end. */
  Reverse = 0x10,
}

nameFlags(RichTextBoxFinds, "System.Windows.Forms.RichTextBoxFinds");
