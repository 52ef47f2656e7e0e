// Judges what a handler's methods return.
import { InvalidOperationException } from "../../../System/InvalidOperationException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { SrfException, type SrfPosition } from "../../SrfException.js";
import { HTTP_ERROR_CODE, HTTP_SUBERROR_CODE, SUBERR_NO_PROCESS, type HTTP_CODE } from "../../status-codes.js";

/** A handler asked for an error page. That is an answer rather than a fault, unless it is a 500. */
export class Refusal extends SrfException {}

export const isPending = (result: unknown): result is PromiseLike<unknown> =>
  typeof result === "object" && typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";

/**
 * The status with which a method ends the page.
 * @throws Refusal when it calls for an error page.
 */
export function statusOf(result: unknown, method: string, position: SrfPosition): HTTP_CODE {
  if (!isStatus(result)) {
    const expected = "a status such as HTTP_SUCCESS or HTTP_S_FALSE";
    throw new InvalidOperationException(`${method} returned ${describe(result)}, but must return ${expected}.`);
  }
  const code = HTTP_ERROR_CODE(result);
  if (code < 400 || HTTP_SUBERROR_CODE(result) === SUBERR_NO_PROCESS) return result;
  throw new Refusal(position, `${method} returned the status ${code}.`, null, result);
}

export function isStatus(result: unknown): result is HTTP_CODE {
  if (typeof result !== "number" || result >>> 0 !== result) return false;
  const code = HTTP_ERROR_CODE(result);
  return code === 0 || (code >= 200 && code <= 599);
}
