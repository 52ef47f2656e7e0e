import { textOf } from "../System/internal/composite-format/text-of.js";
import type { DateTime } from "../System/DateTime.js";
import { CultureInfo } from "../System/Globalization/CultureInfo.js";
import { Object as SystemObject } from "../System/Object.js";
import { Boxed } from "../System/internal/runtime/boxed.js";
import { checkRange, INT32_MAX, INT32_MIN, wrongType } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import { CCookie } from "./CCookie.js";
import { markupOf, type Html } from "./Html.js";
import { checkHeaderValue, checkToken, httpDate, locationOf, withUtf8 } from "./internal/http/header-text.js";
import type { Reply } from "./internal/http/reply.js";

/**
 * What goes back to the client. A handler has it as `m_HttpResponse`. It is buffered, so the status and the headers can
 * change until `Flush`. A name or a value that could start another header throws `ArgumentException`.
 */
export class CHttpResponse extends SystemObject {
  static override [fullName] = "ATL.CHttpResponse";

  readonly #reply: Reply;

  /** @internal */
  constructor(reply: Reply) {
    super();
    this.#reply = reply;
  }

  /** Writes text, escaped for HTML. Null writes nothing. Calls can be chained, as `<<` is. */
  Write(text: string | null | undefined): this;
  /** Writes markup as it is. */
  Write(markup: Html): this;
  /** Writes an integer, or any other number with six decimals, in no culture. `box(3, Double)` writes `3.000000`. */
  Write(value: number | bigint | Boxed): this;
  /** Writes what `ToString` gives, escaped; or the items of an array in turn. */
  Write(value: unknown): this;
  Write(value: unknown): this {
    this.#reply.write(isReal(value) ? textOf(value, "F6", CultureInfo.InvariantCulture) : markupOf(value));
    return this;
  }

  /** Sets the media type, which starts as `text/html`. The charset is always UTF-8. */
  SetContentType(contentType: string): void {
    checkHeaderValue(contentType, "contentType");
    this.#reply.setHeader("Content-Type", withUtf8(contentType));
  }

  /** The HTTP status, which starts as 200. */
  GetStatusCode(): number {
    return this.#reply.status;
  }

  /** Sets the HTTP status, from 200 to 599. The page is still rendered. */
  SetStatusCode(code: number): void {
    checkRange(code, 200, 599, "code");
    this.#reply.checkUncommitted("set the status");
    this.#reply.status = code;
  }

  /** Adds a header, beside any of the same name. Content-Length and Transfer-Encoding are left to the server. */
  AppendHeader(name: string, value: string): void {
    checkToken(name, "name");
    checkHeaderValue(value, "value");
    if (/^content-type$/i.test(name)) this.SetContentType(value);
    else if (!/^(content-length|transfer-encoding)$/i.test(name)) this.#reply.appendHeader(name, value);
  }

  /** Sends a cookie. */
  AppendCookie(cookie: CCookie): void;
  /** Sends a cookie with no attributes. */
  AppendCookie(name: string, value: string): void;
  AppendCookie(cookieOrName: CCookie | string, value?: string): void {
    const cookie = typeof cookieOrName === "string" ? new CCookie(cookieOrName, value) : cookieOrName;
    if (!(cookie instanceof CCookie)) throw wrongType(cookie, "cookie", "a CCookie or a name");
    checkToken(cookie.GetName(), "cookie");
    this.AppendHeader("Set-Cookie", cookie.ToString());
  }

  /** Tells the client to forget a cookie. Give the path with which it was sent, if any. */
  DeleteCookie(name: string, path?: string | null): void {
    const cookie = new CCookie(name);
    if (path != null) cookie.SetPath(path);
    cookie.SetMaxAge(0);
    this.AppendCookie(cookie);
  }

  /** Sets the Expires header to so many minutes from now. */
  SetExpires(minutes: number): void {
    checkRange(minutes, INT32_MIN, INT32_MAX, "minutes");
    this.SetExpiresAbsolute(new Date(Date.now() + minutes * 60_000));
  }

  /** Sets the Expires header. */
  SetExpiresAbsolute(time: DateTime | Date): void {
    this.#reply.setHeader("Expires", httpDate(time, "time"));
  }

  /** Sets the Cache-Control header. */
  SetCacheControl(value: string): void {
    checkHeaderValue(value, "value");
    this.#reply.setHeader("Cache-Control", value);
  }

  /**
   * Sends the client elsewhere, with no body. Return `HTTP_SUCCESS_NO_PROCESS` next.
   * @param statusCode Browsers remember the default, 301, for good. After a form, give 303.
   */
  Redirect(url: string, statusCode = 301): void {
    checkRange(statusCode, 300, 399, "statusCode");
    this.#reply.setHeader("Location", locationOf(url));
    this.#reply.status = statusCode;
    this.#reply.isRedirect = true;
  }

  /** Sends the headers, and what has been written so far. An error after this can only cut the connection. */
  Flush(): void {
    this.#reply.flush();
  }

  /** Discards the text that has not been sent. */
  ClearContent(): void {
    this.#reply.clearText();
  }

  /** Discards the headers, and with them any redirect. */
  ClearHeaders(): void {
    this.#reply.checkUncommitted("clear the headers");
    this.#reply.headers.clear();
    if (this.#reply.isRedirect) this.#reply.status = 200;
    this.#reply.isRedirect = false;
  }

  /** Discards the text and the headers. */
  ClearResponse(): void {
    this.ClearHeaders();
    this.ClearContent();
  }

  [inspect](): string {
    return `CHttpResponse { status: ${this.#reply.status} }`;
  }
}

function isReal(value: unknown): boolean {
  if (typeof value === "number") return !Number.isSafeInteger(value);
  return value instanceof Boxed && (value.typeName === "Double" || value.typeName === "Single");
}
