import { ArgumentException } from "../ArgumentException.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";

/** No culture has the name or LCID asked for. */
export class CultureNotFoundException extends ArgumentException {
  static override [fullName] = "System.Globalization.CultureNotFoundException";

  readonly #culture: string | number | null = null;

  /** Gives a message, and perhaps the cause. */
  constructor(message?: string | null, innerException?: Error);
  /** Names the parameter at fault. */
  constructor(paramName: string | null, message: string | null);
  /** Names the parameter, and the culture's name or LCID. */
  constructor(paramName: string | null, invalidCulture: string | number | null, message: string | null);
  /** Gives the culture's name or LCID, and the cause. */
  constructor(message: string | null, invalidCulture: string | number | null, innerException: Error);
  constructor(first?: string | null, ...rest: unknown[]) {
    const last = rest.at(-1);
    const startsWithMessage = last === undefined || last instanceof Error;
    super(
      (startsWithMessage ? first : (last as string | null)) ?? "There is no such culture.",
      startsWithMessage ? last : first,
    );
    if (rest.length === 2 && rest[0] != null) {
      this.#culture = rest[0] as string | number;
      this.message += `${profile.newLine}The culture asked for was ${JSON.stringify(this.#culture)}.`;
    }
  }

  /** The LCID asked for, or null. */
  get InvalidCultureId(): number | null {
    return typeof this.#culture === "number" ? this.#culture : null;
  }

  /** The name asked for, or null. */
  get InvalidCultureName(): string | null {
    return typeof this.#culture === "string" ? this.#culture : null;
  }
}
