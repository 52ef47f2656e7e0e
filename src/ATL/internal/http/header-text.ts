// What may stand in a header. Everything that a handler puts into one passes through here.
import { ArgumentException } from "../../../System/ArgumentException.js";
import { DateTime } from "../../../System/DateTime.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { checkString, wrongType } from "../../../System/internal/runtime/guards.js";

function checkFreeOf(forbidden: RegExp, what: string, text: unknown, name: string): asserts text is string {
  checkString(text, name);
  const found = forbidden.exec(text)?.[0];
  if (found !== undefined)
    throw new ArgumentException(`${describe(text)} cannot be ${what}: it holds ${describe(found)}.`, name);
}

/** Requires the name of a header or a cookie. */
export function checkToken(text: unknown, name: string): asserts text is string {
  checkFreeOf(/[^\w!#$%&'*+.^`|~-]/, "a name in a header", text, name);
  ArgumentException.ThrowIfNullOrEmpty(text, name);
}

export function checkHeaderValue(text: unknown, name: string): asserts text is string {
  checkFreeOf(/[^\t -~\xa0-\xff]/, "the value of a header", text, name);
}

export function checkCookieAttribute(text: unknown, name: string): asserts text is string {
  checkFreeOf(/[^ -:<-~]/, "an attribute of a cookie", text, name);
}

/** A URL as a Location header, with its spaces and its characters beyond ASCII encoded. */
export function locationOf(url: unknown): string {
  checkFreeOf(/\p{Cc}/u, "the target of a redirect", url, "url");
  ArgumentException.ThrowIfNullOrEmpty(url, "url");
  return url.replace(/[^!-~]+/g, percentEncode);
}

/** The trip through UTF-8 replaces lone surrogates, on which `encodeURIComponent` throws. */
export const percentEncode = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

/** Text that is not valid percent-encoding was not encoded by us, and stays as it is. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function httpDate(time: unknown, name: string): string {
  const date = time instanceof DateTime ? time.toDate() : time;
  if (!(date instanceof Date) || Number.isNaN(date.getTime()))
    throw wrongType(time, name, "a DateTime or a valid Date");
  return date.toUTCString();
}

/** A media type with the charset in which every response goes out, in place of any other. */
export function withUtf8(contentType: string): string {
  const bare = contentType.replace(/;\s*charset\s*=[^;]*/gi, "");
  return bare !== contentType || /^\s*text\/|[/+]xml\b/i.test(bare) ? `${bare}; charset=utf-8` : bare;
}
