import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A splitter is being moved. */
export class SplitterCancelEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.SplitterCancelEventArgs";

  /** The mouse's distance from the left. */
  readonly MouseCursorX: number;
  /** The mouse's distance from the top. */
  readonly MouseCursorY: number;
  /** The splitter's new left edge. */
  SplitX: number;
  /** The splitter's new top edge. */
  SplitY: number;

  /** Describes the event. */
  constructor(mouseCursorX: number, mouseCursorY: number, splitX: number, splitY: number) {
    super();
    this.MouseCursorX = mouseCursorX;
    this.MouseCursorY = mouseCursorY;
    this.SplitX = splitX;
    this.SplitY = splitY;
  }
}
