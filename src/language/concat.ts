import { textOf } from "../System/internal/composite-format/text-of.js";

/**
 * Stands in for `+` on strings: a template tag that prints each value as .NET does. Null is empty, `true` is `True`, and
 * a number follows the current culture.
 *
 * @example
 * ```ts
 * import { concat } from "tscorlib/language";
 *
 * console.log(concat`paid ${true}, note [${null}]`); // paid True, note []
 * ```
 */
export function concat(texts: TemplateStringsArray, ...values: unknown[]): string {
  let result = texts[0] as string;
  for (let i = 0; i < values.length; i++) result += textOf(values[i]) + (texts[i + 1] as string);
  return result;
}
