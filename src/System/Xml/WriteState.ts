import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What a writer is in the middle of. */
export class WriteState extends Enum<"WriteState"> {
  static override [fullName] = "System.Xml.WriteState";

  /** Nothing has been written. */
  static readonly Start = new WriteState(0);
  /** The part before the root element. */
  static readonly Prolog = new WriteState(1);
  /** A start tag. */
  static readonly Element = new WriteState(2);
  /** An attribute's value. */
  static readonly Attribute = new WriteState(3);
  /** The content of an element. */
  static readonly Content = new WriteState(4);
  /** It is closed. */
  static readonly Closed = new WriteState(5);
  /** It has met an error, and cannot go on. */
  static readonly Error = new WriteState(6);
}
