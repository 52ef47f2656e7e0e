import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How far a reader has come. */
export class ReadState extends Enum<"ReadState"> {
  static override [fullName] = "System.Xml.ReadState";

  /** `Read` has not been called. */
  static readonly Initial = new ReadState(0);
  /** It is on a node. */
  static readonly Interactive = new ReadState(1);
  /** It has met an error, and cannot go on. */
  static readonly Error = new ReadState(2);
  /** It has read everything. */
  static readonly EndOfFile = new ReadState(3);
  /** It is closed. */
  static readonly Closed = new ReadState(4);
}
