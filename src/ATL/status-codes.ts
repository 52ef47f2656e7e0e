import { checkRange } from "../System/internal/runtime/guards.js";

/** What a handler's methods return: an HTTP code in the low 16 bits, and a subcode above them. */
export type HTTP_CODE = number;

/** The subcode that says nothing more. */
export const SUBERR_NONE = 0;
/** The subcode that ends the request with what the handler has written, and no error page. */
export const SUBERR_NO_PROCESS = 0x1b;

/** Go on. As a condition, true. */
export const HTTP_SUCCESS: HTTP_CODE = 0;
/** As a condition, false. From a plain replacement, it ends the page there, with status 200. */
export const HTTP_S_FALSE: HTTP_CODE = 0x1c0000;
/** Send what has been written, and render no more. Return it after `Redirect`. */
export const HTTP_SUCCESS_NO_PROCESS: HTTP_CODE = 0x1b0000;
/** From a plain replacement, the same as {@link HTTP_SUCCESS}, since output is never cached. */
export const HTTP_SUCCESS_NO_CACHE: HTTP_CODE = 0x210000;

/** Answer with the error page for 400. */
export const HTTP_BAD_REQUEST: HTTP_CODE = 400;
/** Answer with the error page for 401. */
export const HTTP_UNAUTHORIZED: HTTP_CODE = 401;
/** Answer with the error page for 403. */
export const HTTP_FORBIDDEN: HTTP_CODE = 403;
/** Answer with the error page for 404. */
export const HTTP_NOT_FOUND: HTTP_CODE = 404;
/** Answer with the error page for 500. */
export const HTTP_FAIL: HTTP_CODE = 500;
/** Answer with the error page for 501. */
export const HTTP_NOT_IMPLEMENTED: HTTP_CODE = 501;

/** The status with an HTTP code and a subcode. A code of 400 or more gives an error page. */
export function HTTP_ERROR(code: number, subcode: number = SUBERR_NONE): HTTP_CODE {
  checkRange(code, 0, 599, "code");
  checkRange(subcode, 0, 0xffff, "subcode");
  return subcode * 0x10000 + code;
}

/** The HTTP code in a status. */
export function HTTP_ERROR_CODE(status: HTTP_CODE): number {
  return status & 0xffff;
}

/** The subcode in a status. */
export function HTTP_SUBERROR_CODE(status: HTTP_CODE): number {
  return status >>> 16;
}
