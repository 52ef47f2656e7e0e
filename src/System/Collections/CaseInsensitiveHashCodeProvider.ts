import { CompareOptions } from "../Globalization/CompareOptions.js";
import { CultureInfo } from "../Globalization/CultureInfo.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { hashCodeOf } from "../internal/runtime/equality.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { checkCulture } from "./Comparer.js";
import { IHashCodeProvider } from "./IHashCodeProvider.js";

/** Hashes strings without regard to case. Code for .NET 1.x pairs it with a {@link CaseInsensitiveComparer}. */
export class CaseInsensitiveHashCodeProvider extends SystemObject implements IHashCodeProvider {
  static override [fullName] = "System.Collections.CaseInsensitiveHashCodeProvider";

  static {
    implement(this, IHashCodeProvider);
  }

  readonly #culture: CultureInfo;

  /** Hashes strings by `culture`, or by the current one. */
  constructor(culture: CultureInfo = CultureInfo.CurrentCulture) {
    super();
    checkCulture(culture);
    this.#culture = culture;
  }

  /** Hashes strings by the current culture. */
  static get Default(): CaseInsensitiveHashCodeProvider {
    return new CaseInsensitiveHashCodeProvider();
  }

  /** Hashes strings by the invariant culture. */
  static get DefaultInvariant(): CaseInsensitiveHashCodeProvider {
    return new CaseInsensitiveHashCodeProvider(CultureInfo.InvariantCulture);
  }

  /** The hash code of `obj`, or with no argument that of this provider. */
  override GetHashCode(obj: unknown = this): number {
    checkNotNull(obj, "obj");
    if (typeof obj === "string") return this.#culture.CompareInfo.GetHashCode(obj, CompareOptions.IgnoreCase);
    return obj === this ? super.GetHashCode() : hashCodeOf(obj);
  }
}
