import { Enum } from "../Enum.js";
import { fullName } from "../runtime/symbols.js";

/** The point from which `Seek` counts. */
export class SeekOrigin extends Enum<"SeekOrigin"> {
  static override [fullName] = "System.IO.SeekOrigin";

  /** The start of the stream. */
  static readonly Begin = new SeekOrigin(0);
  /** The current position. */
  static readonly Current = new SeekOrigin(1);
  /** The end of the stream. */
  static readonly End = new SeekOrigin(2);
}
