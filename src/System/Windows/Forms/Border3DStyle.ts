import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The look of a raised or sunken edge. */
export class Border3DStyle extends Enum<"Border3DStyle"> {
  static override [fullName] = "System.Windows.Forms.Border3DStyle";

  /** The look "raised outer". */
  static readonly RaisedOuter = new Border3DStyle(1);
  /** The look "sunken outer". */
  static readonly SunkenOuter = new Border3DStyle(2);
  /** The look "raised inner". */
  static readonly RaisedInner = new Border3DStyle(4);
  /** The look "raised". */
  static readonly Raised = new Border3DStyle(5);
  /** The look "etched". */
  static readonly Etched = new Border3DStyle(6);
  /** The look "sunken inner". */
  static readonly SunkenInner = new Border3DStyle(8);
  /** The look "bump". */
  static readonly Bump = new Border3DStyle(9);
  /** The look "sunken". */
  static readonly Sunken = new Border3DStyle(10);
  /** The look "adjust". */
  static readonly Adjust = new Border3DStyle(8192);
  /** The look "flat". */
  static readonly Flat = new Border3DStyle(16394);
}
