import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Graphics } from "../Graphics.js";
import type { Rectangle } from "../Rectangle.js";
import type { PageSettings } from "./PageSettings.js";

/** One page to paint. Its default unit is a hundredth of an inch. */
export class PrintPageEventArgs extends EventArgs {
  static override [fullName] = "System.Drawing.Printing.PrintPageEventArgs";

  /** Paints on the page. */
  readonly Graphics: Graphics;
  /** The part of the page within the margins. */
  readonly MarginBounds: Rectangle;
  /** The whole page. */
  readonly PageBounds: Rectangle;
  /** The settings of the page. */
  readonly PageSettings: PageSettings;
  /** Set it to be called again, for another page. */
  HasMorePages = false;
  /** Set it to abandon the document. No file is written then. */
  Cancel = false;

  /** Describes a page. */
  constructor(graphics: Graphics, marginBounds: Rectangle, pageBounds: Rectangle, pageSettings: PageSettings) {
    super();
    this.Graphics = graphics;
    this.MarginBounds = marginBounds;
    this.PageBounds = pageBounds;
    this.PageSettings = pageSettings;
  }
}
