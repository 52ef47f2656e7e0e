import { fullName } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";

/** What `ProcessCmdKey` is told about a key besides its code. There are no other window messages. */
export class Message extends ValueType {
  static override [fullName] = "System.Windows.Forms.Message";

  /** The number of the message: 0x100, for a key going down. */
  Msg = 0;
}
