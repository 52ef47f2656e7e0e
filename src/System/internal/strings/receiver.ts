import { NullReferenceException } from "../../NullReferenceException.js";
import { wrongType } from "../runtime/guards.js";

/** Requires the string on which .NET would have called an instance member. */
export function checkReceiver(s: unknown): asserts s is string {
  if (typeof s !== "string") throw notAString(s);
}

function notAString(s: unknown): Error {
  return s == null
    ? new NullReferenceException("Cannot use a member of a string that is null.")
    : wrongType(s, "s", "a string");
}
