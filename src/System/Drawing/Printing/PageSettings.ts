import { ICloneable } from "../../ICloneable.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Rectangle } from "../Rectangle.js";
import { Margins } from "./Margins.js";
import { LETTER, type PaperSize } from "./PaperSize.js";

/** The paper, the orientation and the margins of a page. */
export class PageSettings extends SystemObject {
  static override [fullName] = "System.Drawing.Printing.PageSettings";

  static {
    implement(this, ICloneable);
  }

  /** The sheet. The default is Letter. */
  PaperSize: PaperSize = LETTER;
  /** Whether the sheet lies on its side. */
  Landscape = false;
  /** The margins. The default is an inch all round. */
  Margins: Margins = new Margins();

  /** The whole page as it is oriented, in hundredths of an inch. */
  get Bounds(): Rectangle {
    const { Width, Height } = this.PaperSize;
    return this.Landscape ? new Rectangle(0, 0, Height, Width) : new Rectangle(0, 0, Width, Height);
  }

  /** A copy, with its own margins. */
  Clone(): this {
    const copy = this.MemberwiseClone();
    copy.Margins = this.Margins.Clone();
    return copy;
  }
}
