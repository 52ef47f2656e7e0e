import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkString, wrongType } from "../../../internal/runtime/guards.js";

/** The method of a fallback that gives the text to stand in for what cannot be converted, or throws. */
export const substitute = Symbol("substitute");

/** Requires one of our own fallbacks of a kind. A user's subclass has no way to say what it substitutes. */
export function checkFallback(value: unknown, kind: abstract new () => object, name: string, use: string): void {
  if (value instanceof kind && substitute in value) return;
  throw wrongType(value, name, `a replacement fallback, an exception fallback or an encoding's own, for ${use}`);
}

export function checkReplacement(replacement: unknown): asserts replacement is string {
  checkString(replacement, "replacement");
  if (/\p{Cs}/u.test(replacement))
    throw new ArgumentException(`The replacement ${describe(replacement)} holds half a surrogate pair.`, "replacement");
}
