import { ArgumentException } from "../System/ArgumentException.js";
import type { DateTime } from "../System/DateTime.js";
import { describe } from "../System/internal/runtime/describe.js";
import { checkNonNegative, checkString } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import { CValidateObject } from "./CValidateObject.js";
import {
  checkCookieAttribute,
  checkToken,
  httpDate,
  percentDecode,
  percentEncode,
} from "./internal/http/header-text.js";

/** The cookie that a client sent, from its name and its value as they stand in the header. */
export let receivedCookie: (name: string, encoded: string) => CCookie;

/**
 * A cookie, with one value or with several named ones. Values are percent-encoded on the way, so any text will do.
 *
 * @example
 * ```ts
 * import { CCookie } from "tscorlib/ATL";
 *
 * const cookie = new CCookie("prefs");
 * cookie.AddValue("theme", "dark blue");
 * cookie.SetPath("/");
 * console.log(cookie.ToString()); // prefs=theme=dark%20blue; Path=/
 * ```
 */
export class CCookie extends CValidateObject {
  static override [fullName] = "ATL.CCookie";

  #name = "";
  #encoded = "";
  /** A flag has the value true. */
  readonly #attributes = new Map<string, string | boolean>();

  static {
    receivedCookie = (name, encoded) => {
      const cookie = new CCookie();
      cookie.#name = name;
      cookie.#encoded = encoded;
      return cookie;
    };
  }

  /** A cookie with no attributes. It needs a name before it is sent. */
  constructor(name?: string | null, value?: string | null) {
    super();
    if (name != null) this.SetName(name);
    if (value != null) this.SetValue(value);
  }

  /** The name. */
  GetName(): string {
    return this.#name;
  }

  /** Sets the name, which must be a token of HTTP. */
  SetName(name: string): void {
    checkToken(name, "name");
    this.#name = name;
  }

  /** The whole value. Null when it is empty, as it is for a cookie that the client did not send. */
  GetValue(): string | null {
    return this.IsEmpty() ? null : percentDecode(this.#encoded);
  }

  /** Sets the whole value, in place of any named ones. */
  SetValue(value: string): void {
    checkString(value, "value");
    this.#encoded = percentEncode(value);
  }

  /** Whether the cookie has no value. */
  IsEmpty(): boolean {
    return this.#encoded === "";
  }

  /** One of the named values, or null. */
  Lookup(name: string): string | null {
    checkString(name, "name");
    return this.#namedValues().get(name) ?? null;
  }

  /** Adds or replaces a named value. */
  AddValue(name: string, value: string): void {
    checkString(name, "name");
    checkString(value, "value");
    this.#setNamedValues(this.#namedValues().set(name, value));
  }

  /** Removes a named value, and says whether it was there. */
  RemoveValue(name: string): boolean {
    const values = this.#namedValues();
    if (!values.delete(name)) return false;
    this.#setNamedValues(values);
    return true;
  }

  /** Sets the path below which the client sends the cookie. */
  SetPath(path: string): void {
    checkCookieAttribute(path, "path");
    this.#attributes.set("Path", path);
  }

  /** Sets the domain to which the client sends the cookie. */
  SetDomain(domain: string): void {
    checkCookieAttribute(domain, "domain");
    this.#attributes.set("Domain", domain);
  }

  /** Sets when the cookie expires. */
  SetExpires(time: DateTime | Date): void {
    this.#attributes.set("Expires", httpDate(time, "time"));
  }

  /** Sets how long the cookie lasts. */
  SetMaxAge(seconds: number): void {
    checkNonNegative(seconds, "seconds");
    this.#attributes.set("Max-Age", String(seconds));
  }

  /** Sets whether the cookie travels by HTTPS alone. */
  SetSecure(secure: boolean): void {
    this.#attributes.set("Secure", secure);
  }

  /** Sets whether the cookie is hidden from scripts. */
  setHttpOnly(httpOnly: boolean): void {
    this.#attributes.set("HttpOnly", httpOnly);
  }

  /** Sets whether requests that start on other sites carry the cookie. */
  setSameSite(policy: "Strict" | "Lax" | "None"): void {
    if (!["Strict", "Lax", "None"].includes(policy))
      throw new ArgumentException(`SameSite is ${describe(policy)}, but must be Strict, Lax or None.`, "policy");
    this.#attributes.set("SameSite", policy);
  }

  /** The cookie as it stands in a Set-Cookie header. */
  override ToString(): string {
    let text = `${this.#name}=${this.#encoded}`;
    for (const [name, value] of this.#attributes) {
      if (typeof value === "string") text += `; ${name}=${value}`;
      else if (value) text += `; ${name}`;
    }
    return text;
  }

  [inspect](): string {
    return `CCookie ${JSON.stringify(this.ToString())}`;
  }

  #namedValues(): Map<string, string> {
    return new Map(this.#encoded.includes("=") ? new URLSearchParams(this.#encoded) : null);
  }

  #setNamedValues(values: Map<string, string>): void {
    this.#encoded = Array.from(values, (pair) => pair.map(percentEncode).join("=")).join("&");
  }
}
