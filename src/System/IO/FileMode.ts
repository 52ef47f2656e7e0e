import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What opening does with a file that exists, and with one that does not. */
export class FileMode extends Enum<"FileMode"> {
  static override [fullName] = "System.IO.FileMode";

  /** Creates the file. It must not exist. */
  static readonly CreateNew = new FileMode(1);
  /** Creates the file, or empties it. */
  static readonly Create = new FileMode(2);
  /** Opens the file. It must exist. */
  static readonly Open = new FileMode(3);
  /** Opens the file, or creates it. */
  static readonly OpenOrCreate = new FileMode(4);
  /** Empties the file. It must exist. */
  static readonly Truncate = new FileMode(5);
  /** Opens or creates the file, for writing after what it already holds. */
  static readonly Append = new FileMode(6);
}
