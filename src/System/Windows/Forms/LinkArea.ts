import { int } from "../../Drawing/internal/geometry/numbers.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";

/** A stretch of a label's text. */
export class LinkArea extends ValueType {
  static override [fullName] = "System.Windows.Forms.LinkArea";

  /** Where it starts. */
  Start: number;
  /** How many characters it has. */
  Length: number;

  /** A stretch. */
  constructor(start = 0, length = 0) {
    super();
    [this.Start, this.Length] = [int(start, "start"), int(length, "length")];
  }
}
