import { Object as SystemObject } from "../Object.js";
import { checkNotNull } from "../runtime/guards.js";
import { forCulture, fullName } from "../runtime/symbols.js";
import type { CultureIdentity } from "./cultures/identity.js";

/** A culture's rules for upper and lower case. */
export class TextInfo extends SystemObject {
  static override [fullName] = "System.Globalization.TextInfo";

  readonly #culture: CultureIdentity;
  readonly #isReadOnly: boolean;

  private constructor(culture: CultureIdentity, isReadOnly: boolean) {
    super();
    this.#culture = culture;
    this.#isReadOnly = isReadOnly;
  }

  static [forCulture](culture: CultureIdentity): TextInfo {
    return new TextInfo(culture, true);
  }

  /** `textInfo` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(textInfo: TextInfo): TextInfo {
    checkNotNull(textInfo, "textInfo");
    return textInfo.#isReadOnly ? textInfo : new TextInfo(textInfo.#culture, true);
  }

  /** Whether it refuses changes. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** A copy that can be changed. */
  Clone(): TextInfo {
    return new TextInfo(this.#culture, false);
  }
}
