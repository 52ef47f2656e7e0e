import { Object as SystemObject } from "../../Object.js";
import { checkRange, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The longest side that a PDF page can have: 200 inches. */
const LONGEST_SIDE = 20_000;

/** A sheet of paper, upright, in hundredths of an inch. */
export class PaperSize extends SystemObject {
  static override [fullName] = "System.Drawing.Printing.PaperSize";

  /** The name, such as `A4`. */
  readonly PaperName: string;
  /** The width. */
  readonly Width: number;
  /** The height. */
  readonly Height: number;

  /** A sheet of up to 200 inches each way. */
  constructor(name: string, width: number, height: number) {
    super();
    checkString(name, "name");
    checkRange(width, 1, LONGEST_SIDE, "width");
    checkRange(height, 1, LONGEST_SIDE, "height");
    [this.PaperName, this.Width, this.Height] = [name, width, height];
  }

  /** The name and the size. */
  override ToString(): string {
    return `[PaperSize ${this.PaperName} Height=${this.Height} Width=${this.Width}]`;
  }
}

export const LETTER = new PaperSize("Letter", 850, 1100);
export const STANDARD_PAPERS = [
  LETTER,
  new PaperSize("Legal", 850, 1400),
  new PaperSize("A3", 1169, 1654),
  new PaperSize("A4", 827, 1169),
  new PaperSize("A5", 583, 827),
];
