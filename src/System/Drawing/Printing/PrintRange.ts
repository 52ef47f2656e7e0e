import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Which pages the user asked for. As in .NET, the PrintPage handler has to heed it. */
export class PrintRange extends Enum<"PrintRange"> {
  static override [fullName] = "System.Drawing.Printing.PrintRange";

  /** All of them. */
  static readonly AllPages = new PrintRange(0);
  /** Those of the selection. */
  static readonly Selection = new PrintRange(1);
  /** Those from `FromPage` to `ToPage`. */
  static readonly SomePages = new PrintRange(2);
}
