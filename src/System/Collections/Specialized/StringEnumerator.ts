import { fullName } from "../../internal/runtime/symbols.js";
import { Enumerator } from "../internal/base/enumerator.js";

/** The cursor of a {@link StringCollection}. */
export class StringEnumerator<T extends string | null = string> extends Enumerator<T> {
  static override [fullName] = "System.Collections.Specialized.StringEnumerator";
}
