import { fullName } from "../../internal/runtime/symbols.js";
import { Cursor, stock } from "./Cursor.js";

/** The shapes of the mouse pointer, as the browser draws them. */
export abstract class Cursors {
  static [fullName] = "System.Windows.Forms.Cursors";

  /** The usual pointer. */
  static readonly Default: Cursor = Cursor[stock]("Default", "default");
  /** An arrow. */
  static readonly Arrow: Cursor = Cursor[stock]("Arrow", "default");
  /** Busy, but taking input. */
  static readonly AppStarting: Cursor = Cursor[stock]("AppStarting", "progress");
  /** Busy. */
  static readonly WaitCursor: Cursor = Cursor[stock]("WaitCursor", "wait");
  /** A crosshair. */
  static readonly Cross: Cursor = Cursor[stock]("Cross", "crosshair");
  /** A pointing hand. */
  static readonly Hand: Cursor = Cursor[stock]("Hand", "pointer");
  /** An arrow with a question mark. */
  static readonly Help: Cursor = Cursor[stock]("Help", "help");
  /** The pointer for text. */
  static readonly IBeam: Cursor = Cursor[stock]("IBeam", "text");
  /** Not allowed. */
  static readonly No: Cursor = Cursor[stock]("No", "not-allowed");
  /** Arrows in four directions. */
  static readonly SizeAll: Cursor = Cursor[stock]("SizeAll", "move");
  /** Arrows up and down. */
  static readonly SizeNS: Cursor = Cursor[stock]("SizeNS", "ns-resize");
  /** Arrows left and right. */
  static readonly SizeWE: Cursor = Cursor[stock]("SizeWE", "ew-resize");
  /** Arrows along the rising diagonal. */
  static readonly SizeNESW: Cursor = Cursor[stock]("SizeNESW", "nesw-resize");
  /** Arrows along the falling diagonal. */
  static readonly SizeNWSE: Cursor = Cursor[stock]("SizeNWSE", "nwse-resize");
  /** An arrow that points up. */
  static readonly UpArrow: Cursor = Cursor[stock]("UpArrow", "n-resize");
  /** For scrolling in any direction. */
  static readonly NoMove2D: Cursor = Cursor[stock]("NoMove2D", "all-scroll");
  /** For scrolling across. */
  static readonly NoMoveHoriz: Cursor = Cursor[stock]("NoMoveHoriz", "ew-resize");
  /** For scrolling up and down. */
  static readonly NoMoveVert: Cursor = Cursor[stock]("NoMoveVert", "ns-resize");
  /** For a divider between rows. */
  static readonly HSplit: Cursor = Cursor[stock]("HSplit", "row-resize");
  /** For a divider between columns. */
  static readonly VSplit: Cursor = Cursor[stock]("VSplit", "col-resize");
}
