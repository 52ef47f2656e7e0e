import { Object as SystemObject } from "../Object.js";
import { checkNotNull } from "../runtime/guards.js";
import { forCulture, fullName } from "../runtime/symbols.js";

/** The names and patterns with which dates are formatted and parsed. */
export class DateTimeFormatInfo extends SystemObject {
  static override [fullName] = "System.Globalization.DateTimeFormatInfo";

  readonly #culture: string;
  readonly #isReadOnly: boolean;

  private constructor(culture: string, isReadOnly: boolean) {
    super();
    this.#culture = culture;
    this.#isReadOnly = isReadOnly;
  }

  static [forCulture](culture: string): DateTimeFormatInfo {
    return new DateTimeFormatInfo(culture, true);
  }

  /** `dtfi` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(dtfi: DateTimeFormatInfo): DateTimeFormatInfo {
    checkNotNull(dtfi, "dtfi");
    return dtfi.#isReadOnly ? dtfi : new DateTimeFormatInfo(dtfi.#culture, true);
  }

  /** Whether it refuses changes. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** A copy that can be changed. */
  Clone(): DateTimeFormatInfo {
    return new DateTimeFormatInfo(this.#culture, false);
  }
}
