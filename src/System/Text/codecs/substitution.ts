import { ArgumentException } from "../../ArgumentException.js";
import { describe } from "../../runtime/describe.js";
import { checkString } from "../../runtime/guards.js";

/** The method of a fallback that gives the text to stand in for what cannot be converted, or throws. */
export const substitute = Symbol("substitute");

export function checkReplacement(replacement: unknown): asserts replacement is string {
  checkString(replacement, "replacement");
  if (/\p{Cs}/u.test(replacement))
    throw new ArgumentException(`The replacement ${describe(replacement)} holds half a surrogate pair.`, "replacement");
}
