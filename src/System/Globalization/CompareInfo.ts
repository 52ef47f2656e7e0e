import { Object as SystemObject } from "../Object.js";
import { forCulture, fullName } from "../runtime/symbols.js";
import type { CultureIdentity } from "./cultures/identity.js";

/** A culture's rules for ordering and searching text. */
export class CompareInfo extends SystemObject {
  static override [fullName] = "System.Globalization.CompareInfo";

  readonly #culture: CultureIdentity;

  private constructor(culture: CultureIdentity) {
    super();
    this.#culture = culture;
  }

  static [forCulture](culture: CultureIdentity): CompareInfo {
    return new CompareInfo(culture);
  }

  /** The name of the culture, with its sort order if that is not the usual one. */
  get Name(): string {
    return this.#culture.sortName;
  }
}
