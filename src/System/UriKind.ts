import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** Whether an address must be absolute or relative. */
export class UriKind extends Enum<"UriKind"> {
  static override [fullName] = "System.UriKind";

  /** It may be either. */
  static readonly RelativeOrAbsolute = new UriKind(0);
  /** It must have a scheme. */
  static readonly Absolute = new UriKind(1);
  /** It must have none. */
  static readonly Relative = new UriKind(2);
}
