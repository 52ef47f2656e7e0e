import { compareByDefault } from "../internal/arrays/order.js";
import { CompareOptions } from "../Globalization/CompareOptions.js";
import { CultureInfo } from "../Globalization/CultureInfo.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { fullName } from "../internal/runtime/symbols.js";
import { checkCulture } from "./Comparer.js";
import { IComparer } from "./IComparer.js";

/** The default order, but for strings, which go by a culture without regard to case. */
export class CaseInsensitiveComparer extends SystemObject implements IComparer {
  static override [fullName] = "System.Collections.CaseInsensitiveComparer";

  static {
    implement(this, IComparer);
  }

  readonly #culture: CultureInfo;

  /** Orders strings by `culture`, or by the current one. */
  constructor(culture: CultureInfo = CultureInfo.CurrentCulture) {
    super();
    checkCulture(culture);
    this.#culture = culture;
  }

  /** Orders strings by the current culture. */
  static get Default(): CaseInsensitiveComparer {
    return new CaseInsensitiveComparer();
  }

  /** Orders strings by the invariant culture. */
  static get DefaultInvariant(): CaseInsensitiveComparer {
    return new CaseInsensitiveComparer(CultureInfo.InvariantCulture);
  }

  /** The culture by which strings are ordered. */
  get culture(): CultureInfo {
    return this.#culture;
  }

  /**
   * Negative when `a` comes first, zero when they rank alike, positive when `b` comes first.
   * @throws {@link ArgumentException} when their types differ, or have no order.
   */
  Compare(a: unknown, b: unknown): number {
    if (typeof a !== "string" || typeof b !== "string") return compareByDefault(a, b);
    return this.#culture.CompareInfo.Compare(a, b, CompareOptions.IgnoreCase);
  }
}
