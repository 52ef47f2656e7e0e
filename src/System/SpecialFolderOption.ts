import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** What `Environment.GetFolderPath` does about a missing folder. It is `Environment.SpecialFolderOption` too. */
export class SpecialFolderOption extends Enum<"SpecialFolderOption"> {
  static override [fullName] = "System.Environment+SpecialFolderOption";

  /** Gives an empty string. */
  static readonly None = new SpecialFolderOption(0);
  /** Gives the path all the same. */
  static readonly DoNotVerify = new SpecialFolderOption(16384);
  /** Creates it. */
  static readonly Create = new SpecialFolderOption(32768);
}
