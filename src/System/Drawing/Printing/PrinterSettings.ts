import { ICloneable } from "../../ICloneable.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { STANDARD_PAPERS, type PaperSize } from "./PaperSize.js";
import { PrintRange } from "./PrintRange.js";

/** Where a document is printed to. There is one printer, and it writes a PDF file. */
export class PrinterSettings extends SystemObject {
  static override [fullName] = "System.Drawing.Printing.PrinterSettings";

  static {
    implement(this, ICloneable);
  }

  /**
   * The PDF file to write. While it is empty, the file is named after the document and goes in the current directory,
   * with a number added rather than replace an earlier one.
   */
  PrintFileName = "";
  /** Has no effect, since printing always goes to a file. */
  PrintToFile = true;
  /** Which pages the user asked for. */
  PrintRange: PrintRange = PrintRange.AllPages;
  /** The first page of the range. */
  FromPage = 0;
  /** The last page of the range. */
  ToPage = 0;
  /** The lowest page that a PrintDialog offers. */
  MinimumPage = 0;
  /** The highest page that a PrintDialog offers. */
  MaximumPage = 9999;

  /** The standard sheets: Letter, Legal, A3, A4 and A5. */
  get PaperSizes(): PaperSize[] {
    return [...STANDARD_PAPERS];
  }

  /** A copy. */
  Clone(): this {
    return this.MemberwiseClone();
  }
}
