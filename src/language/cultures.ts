import { addLanguage } from "#culture-tables";
import { CultureInfo } from "../System/Globalization/CultureInfo.js";
import { inOwnCulture } from "../System/Globalization/internal/cultures/current.js";
import type { CultureData } from "../System/Globalization/internal/cultures/language-data.js";
import { checkFunction, wrongType } from "../System/internal/runtime/guards.js";

/**
 * Makes the cultures of some languages known to a bundle that was built with the condition `tscorlib-chosen-cultures`.
 * Call it before anything is formatted or compared. Without that condition every culture is known, and it does nothing.
 * @param languages The default exports of `tscorlib/cultures/de`, `tscorlib/cultures/fr` and so on.
 * @throws {@link ArgumentException} for anything else.
 */
export function includeCultures(...languages: CultureData[]): void {
  for (const data of languages) {
    if (!("rows" in Object(data))) throw wrongType(data, "languages", 'the default export of "tscorlib/cultures/…"');
    addLanguage(data);
  }
}

/**
 * Runs `work` with its own `CurrentCulture`, and returns what it returns. No assignment to the current cultures in it
 * reaches the caller. On Node the culture follows `work` across every `await`; elsewhere it lasts until `work` returns.
 * @throws {@link ArgumentException} when `culture` is no CultureInfo.
 *
 * @example
 * ```ts
 * import { Console, Double } from "tscorlib/System";
 * import { CultureInfo } from "tscorlib/System/Globalization";
 * import { withCulture } from "tscorlib/language";
 *
 * Console.WriteLine(withCulture(new CultureInfo("de-DE"), () => Double.ToString(1.5))); // 1,5
 * ```
 */
export function withCulture<T>(culture: CultureInfo, work: () => T): T {
  if (!(culture instanceof CultureInfo)) throw wrongType(culture, "culture", "a CultureInfo");
  checkFunction(work, "work");
  return inOwnCulture(work, culture);
}
