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
export const HTTP_SUCCESS_NO_PROCESS: HTTP_CODE = 0x1b00c8;
/** From a plain replacement, the same as {@link HTTP_SUCCESS}, since output is never cached. */
export const HTTP_SUCCESS_NO_CACHE: HTTP_CODE = 0x2100c8;

/** End the page, and send what has been written with the status 200. */
export const HTTP_OK: HTTP_CODE = 200;
/** End the page, and send what has been written with the status 201. */
export const HTTP_CREATED: HTTP_CODE = 201;
/** End the page, and send what has been written with the status 202. */
export const HTTP_ACCEPTED: HTTP_CODE = 202;
/** End the page, and send what has been written with the status 203. */
export const HTTP_NON_AUTHORITATIVE: HTTP_CODE = 203;
/** End the page, and send what has been written with the status 204. */
export const HTTP_NO_CONTENT: HTTP_CODE = 204;
/** End the page, and send what has been written with the status 205. */
export const HTTP_RESET_CONTENT: HTTP_CODE = 205;
/** End the page, and send what has been written with the status 206. */
export const HTTP_PARTIAL_CONTENT: HTTP_CODE = 206;
/** End the page, and send what has been written with the status 300. */
export const HTTP_MULTIPLE_CHOICES: HTTP_CODE = 300;
/** End the page, and send what has been written with the status 301. */
export const HTTP_MOVED_PERMANENTLY: HTTP_CODE = 301;
/** End the page, and send what has been written with the status 302. */
export const HTTP_FOUND: HTTP_CODE = 302;
/** End the page, and send what has been written with the status 303. */
export const HTTP_SEE_OTHER: HTTP_CODE = 303;
/** End the page, and send what has been written with the status 304. */
export const HTTP_NOT_MODIFIED: HTTP_CODE = 304;
/** End the page, and send what has been written with the status 305. */
export const HTTP_USE_PROXY: HTTP_CODE = 305;
/** End the page, and send what has been written with the status 307. */
export const HTTP_TEMPORARY_REDIRECT: HTTP_CODE = 307;

/** Answer with the error page for 400. */
export const HTTP_BAD_REQUEST: HTTP_CODE = 400;
/** Answer with the error page for 401. */
export const HTTP_UNAUTHORIZED: HTTP_CODE = 401;
/** Answer with the error page for 402. */
export const HTTP_PAYMENT_REQUIRED: HTTP_CODE = 402;
/** Answer with the error page for 403. */
export const HTTP_FORBIDDEN: HTTP_CODE = 403;
/** Answer with the error page for 404. */
export const HTTP_NOT_FOUND: HTTP_CODE = 404;
/** Answer with the error page for 405. */
export const HTTP_METHOD_NOT_ALLOWED: HTTP_CODE = 405;
/** Answer with the error page for 406. */
export const HTTP_NOT_ACCEPTABLE: HTTP_CODE = 406;
/** Answer with the error page for 407. */
export const HTTP_PROXY_AUTHENTICATION_REQUIRED: HTTP_CODE = 407;
/** Answer with the error page for 408. */
export const HTTP_REQUEST_TIMEOUT: HTTP_CODE = 408;
/** Answer with the error page for 409. */
export const HTTP_CONFLICT: HTTP_CODE = 409;
/** Answer with the error page for 410. */
export const HTTP_GONE: HTTP_CODE = 410;
/** Answer with the error page for 411. */
export const HTTP_LENGTH_REQUIRED: HTTP_CODE = 411;
/** Answer with the error page for 412. */
export const HTTP_PRECONDITION_FAILED: HTTP_CODE = 412;
/** Answer with the error page for 413. */
export const HTTP_REQUEST_ENTITY_TOO_LONG: HTTP_CODE = 413;
/** Answer with the error page for 414. */
export const HTTP_REQUEST_URI_TOO_LONG: HTTP_CODE = 414;
/** Answer with the error page for 415. */
export const HTTP_UNSUPPORTED_MEDIA_TYPE: HTTP_CODE = 415;
/** Answer with the error page for 416. */
export const HTTP_RANGE_NOT_SATISFIABLE: HTTP_CODE = 416;
/** Answer with the error page for 417. */
export const HTTP_EXPECTATION_FAILED: HTTP_CODE = 417;
/** Answer with the error page for 500. */
export const HTTP_INTERNAL_SERVER_ERROR: HTTP_CODE = 500;
/** Answer with the error page for 500. */
export const HTTP_FAIL: HTTP_CODE = 500;
/** Answer with the error page for 501. */
export const HTTP_NOT_IMPLEMENTED: HTTP_CODE = 501;
/** Answer with the error page for 502. */
export const HTTP_BAD_GATEWAY: HTTP_CODE = 502;
/** Answer with the error page for 503. */
export const HTTP_SERVICE_UNAVAILABLE: HTTP_CODE = 503;
/** Answer with the error page for 504. */
export const HTTP_GATEWAY_TIMEOUT: HTTP_CODE = 504;
/** Answer with the error page for 505. */
export const HTTP_VERSION_NOT_SUPPORTED: HTTP_CODE = 505;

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
