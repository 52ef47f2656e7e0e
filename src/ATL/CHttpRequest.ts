import type { IncomingMessage } from "node:http";
import { Object as SystemObject } from "../System/Object.js";
import { checkString } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import { receivedCookie, type CCookie } from "./CCookie.js";
import { CHttpRequestParams } from "./CHttpRequestParams.js";
import { SESSION_COOKIE_NAME } from "./CSessionCookie.js";
import { percentDecode } from "./internal/http/header-text.js";
import { parseCookies, type Incoming } from "./internal/http/incoming.js";

/** What the client sent. A handler has it as `m_HttpRequest`. */
export class CHttpRequest extends SystemObject {
  static override [fullName] = "ATL.CHttpRequest";

  /** What `GetMethod` returns for any other method. */
  static readonly HTTP_METHOD_UNKNOWN = -1;
  /** What `GetMethod` returns for GET. */
  static readonly HTTP_METHOD_GET = 0;
  /** What `GetMethod` returns for POST. */
  static readonly HTTP_METHOD_POST = 1;
  /** What `GetMethod` returns for HEAD. */
  static readonly HTTP_METHOD_HEAD = 2;

  readonly #incoming: Incoming;
  #cookies: Map<string, string> | undefined;

  /** @internal */
  constructor(incoming: Incoming) {
    super();
    this.#incoming = incoming;
  }

  /** The method, as one of the `HTTP_METHOD_` constants of this class. */
  GetMethod(): number {
    return ["GET", "POST", "HEAD"].indexOf(this.#incoming.method);
  }

  /** The method, such as `GET`. */
  GetMethodString(): string {
    return this.#incoming.method;
  }

  /** The path that the client asked for, still percent-encoded, and with the prefix at which Express mounts the site. */
  GetScriptName(): string {
    return this.#incoming.path;
  }

  /** What follows the `?`, still percent-encoded. */
  GetQueryString(): string {
    return this.#incoming.queryString;
  }

  /** The values of the query. */
  GetQueryParams(): CHttpRequestParams {
    return this.#incoming.query;
  }

  /** The fields of a posted form, without its files. For a GET or a HEAD, the values of the query. */
  GetFormVars(): CHttpRequestParams {
    return this.#incoming.form ?? this.#incoming.query;
  }

  /** The cookie with a name, which is case-sensitive. It is empty when the client sent none. */
  Cookies(name: string): CCookie {
    checkString(name, "name");
    return receivedCookie(name, this.#encodedCookies().get(name) ?? "");
  }

  /** The cookie `SESSIONID`, whose value is for `GetSession`. */
  GetSessionCookie(): CCookie {
    return this.Cookies(SESSION_COOKIE_NAME);
  }

  /** The whole value of each cookie by its name, for `Exchange` and `Validate`. */
  getCookieValues(): CHttpRequestParams {
    return new CHttpRequestParams(Array.from(this.#encodedCookies(), ([name, value]) => [name, percentDecode(value)]));
  }

  /** A header by its name in any case, or null. */
  getHeader(name: string): string | null {
    checkString(name, "name");
    const { headers } = this.#incoming;
    const key = name.toLowerCase();
    const value = Object.hasOwn(headers, key) ? headers[key] : undefined;
    return Array.isArray(value) ? value.join(", ") : (value ?? null);
  }

  /** The Content-Type header, or null. */
  GetContentType(): string | null {
    return this.getHeader("content-type");
  }

  /** The User-Agent header, or null. */
  GetUserAgent(): string | null {
    return this.getHeader("user-agent");
  }

  /** The Referer header, or null. */
  GetUrlReferer(): string | null {
    return this.getHeader("referer");
  }

  /** The Accept-Language header, or null. */
  GetUserLanguages(): string | null {
    return this.getHeader("accept-language");
  }

  /** The address at the other end of the connection. Null when there is no server. */
  GetUserHostAddress(): string | null {
    return this.#incoming.message?.socket.remoteAddress ?? null;
  }

  /** Node's own request, with whatever middleware has put on it. Null when there is no server. */
  get nodeRequest(): IncomingMessage | null {
    return this.#incoming.message;
  }

  /** The method and the path. */
  override ToString(): string {
    return `${this.#incoming.method} ${this.#incoming.path}`;
  }

  [inspect](): string {
    return `CHttpRequest { ${this.ToString()} }`;
  }

  #encodedCookies(): Map<string, string> {
    return (this.#cookies ??= parseCookies(this.getHeader("cookie") ?? ""));
  }
}
