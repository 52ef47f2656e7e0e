import type { Graphics } from "../../Drawing/Graphics.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A list needs the height of an item. */
export class MeasureItemEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.MeasureItemEventArgs";

  /** For measuring text. */
  readonly Graphics: Graphics;
  /** The position of the item. */
  readonly Index: number;
  /** The height in pixels. */
  ItemHeight: number;
  /** Stored, with no effect. */
  ItemWidth: number = 0;

  /** Describes the event. */
  constructor(graphics: Graphics, index: number, itemHeight: number) {
    super();
    this.Graphics = graphics;
    this.Index = index;
    this.ItemHeight = itemHeight;
  }
}
