import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A splitter was moved. */
export class SplitterEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.SplitterEventArgs";

  /** The mouse's distance from the left. */
  readonly X: number;
  /** The mouse's distance from the top. */
  readonly Y: number;
  /** The splitter's left edge. */
  readonly SplitX: number;
  /** The splitter's top edge. */
  readonly SplitY: number;

  /** Describes the event. */
  constructor(x: number, y: number, splitX: number, splitY: number) {
    super();
    this.X = x;
    this.Y = y;
    this.SplitX = splitX;
    this.SplitY = splitY;
  }
}
