import { nameFlags } from "./internal/types/declarations.js";

/** How `Convert.ToBase64String` lays out its text. */
export enum Base64FormattingOptions {
  /** One line. */
  None = 0,
  /** CR LF after every 76 characters. */
  InsertLineBreaks = 1,
}

nameFlags(Base64FormattingOptions, "System.Base64FormattingOptions");
