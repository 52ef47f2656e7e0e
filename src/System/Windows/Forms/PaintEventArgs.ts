import { EventArgs } from "../../EventArgs.js";
import { IDisposable } from "../../IDisposable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import type { Rectangle } from "../../Drawing/Rectangle.js";
import { implement } from "../../internal/types/declarations.js";

/** A part of a control to paint. */
export class PaintEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.PaintEventArgs";

  static {
    implement(this, IDisposable);
  }

  /** Paints on the control's client area. */
  readonly Graphics: Graphics;
  /** The part that needs painting. */
  readonly ClipRectangle: Rectangle;

  /** Describes what to paint on. */
  constructor(graphics: Graphics, clipRect: Rectangle) {
    super();
    [this.Graphics, this.ClipRectangle] = [graphics, clipRect];
  }
}
