import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How an XmlTextWriter lays out its output. */
export class Formatting extends Enum<"Formatting"> {
  static override [fullName] = "System.Xml.Formatting";

  /** As it is written. */
  static readonly None = new Formatting(0);
  /** Each element on a line of its own, unless it is among text. */
  static readonly Indented = new Formatting(1);
}
