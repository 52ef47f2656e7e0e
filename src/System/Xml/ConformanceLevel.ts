import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Which rules the top level must follow. */
export class ConformanceLevel extends Enum<"ConformanceLevel"> {
  static override [fullName] = "System.Xml.ConformanceLevel";

  /** Either, as the content shows. */
  static readonly Auto = new ConformanceLevel(0);
  /** Any number of elements, and text. */
  static readonly Fragment = new ConformanceLevel(1);
  /** One root element. */
  static readonly Document = new ConformanceLevel(2);
}
