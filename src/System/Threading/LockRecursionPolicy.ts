import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Whether a thread may enter a ReaderWriterLockSlim that it holds. */
export class LockRecursionPolicy extends Enum<"LockRecursionPolicy"> {
  static override [fullName] = "System.Threading.LockRecursionPolicy";

  /** It may not. */
  static readonly NoRecursion = new LockRecursionPolicy(0);
  /** It may, unless it holds only a read lock and asks for more. */
  static readonly SupportsRecursion = new LockRecursionPolicy(1);
}
