import type { Ref } from "../language/ref.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { ArgumentException, Exception, InvalidOperationException } from "./internal/exceptions/base.js";
import { describe } from "./internal/runtime/describe.js";
import { checkChar, checkNotNull, checkRange, checkRef, checkString } from "./internal/runtime/guards.js";
import { hashString } from "./internal/runtime/hashing.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { escapeMatches, readable, unescapeWhere } from "./internal/uri/escaping.js";
import {
  authorityOf,
  defaultPort,
  folderOf,
  isAbsolute,
  parseUri,
  pathBetween,
  resolveUri,
  schemePart,
  upToAuthority,
  type UriParts,
} from "./internal/uri/syntax.js";
import { Object as SystemObject } from "./Object.js";
import { UriFormatException } from "./UriFormatException.js";
import { UriKind } from "./UriKind.js";
import { UriPartial } from "./UriPartial.js";

/**
 * An address, absolute or relative. It is immutable, and nothing here fetches it. The parts of a relative one are not
 * known, so reading them throws {@link InvalidOperationException}.
 *
 * @example
 * ```ts
 * import { Console, Uri } from "tscorlib/System";
 *
 * const page = new Uri(new Uri("HTTP://Example.com:80/a/b.htm"), "../my notes?x=1");
 * Console.WriteLine(page.AbsoluteUri); // http://example.com/my%20notes?x=1
 * ```
 */
export class Uri extends SystemObject {
  static override [fullName] = "System.Uri";

  /** What separates the scheme from the host. */
  static readonly SchemeDelimiter: string = "://";
  /** `file`. */
  static readonly UriSchemeFile: string = "file";
  /** `ftp`. */
  static readonly UriSchemeFtp: string = "ftp";
  /** `http`. */
  static readonly UriSchemeHttp: string = "http";
  /** `https`. */
  static readonly UriSchemeHttps: string = "https";
  /** `mailto`. */
  static readonly UriSchemeMailto: string = "mailto";

  /** The text that it was made from. */
  readonly OriginalString: string;

  readonly #absolute: UriParts | null;

  /**
   * Reads an address, which must be absolute unless `uriKind` allows otherwise. A full path counts as a `file:` address.
   * @throws {@link UriFormatException} when it is not valid, or not of that kind.
   */
  constructor(uriString: string, uriKind?: UriKind);
  /**
   * The address that `relativeUri` stands for on a page at `baseUri`.
   * @throws {@link ArgumentOutOfRangeException} when `baseUri` is relative.
   */
  constructor(baseUri: Uri, relativeUri: string | Uri | null);
  constructor(first: string | Uri, second?: UriKind | string | Uri | null) {
    super();
    const kind = second instanceof UriKind ? second : UriKind.Absolute;
    if (first instanceof Uri) {
      if (!first.#absolute) throw new ArgumentOutOfRangeException("baseUri", "The base address is relative.");
      first = resolveUri(
        first.#absolute,
        (second instanceof Uri ? second.OriginalString : ((second as string | null) ?? "")).trim(),
      );
    }
    checkString(first, "uriString");
    this.OriginalString = first;
    const text = first.replace(/^[ \t\r\n]+/, "").trimEnd();
    const parts = kind === UriKind.Absolute || isAbsolute(text) ? parseUri(text) : null;
    const fault = typeof parts === "string" ? parts : parts && kind === UriKind.Relative ? "it is not relative" : null;
    if (fault !== null) throw new UriFormatException(`Cannot read ${describe(first)} as a URI: ${fault}.`);
    this.#absolute = parts as UriParts | null;
  }

  /**
   * Reads what `toJSON` writes: an absolute or a relative URI.
   * @throws {@link UriFormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): Uri {
    checkString(json, "json");
    return new Uri(json, UriKind.RelativeOrAbsolute);
  }

  /** Like the constructor, but returns false for a bad address, and then sets `result` to null. */
  static TryCreate(uriString: string | null, uriKind: UriKind, result: Ref<Uri | null>): boolean;
  /** The same for an address on a page at `baseUri`. */
  static TryCreate(baseUri: Uri | null, relativeUri: string | Uri | null, result: Ref<Uri | null>): boolean;
  static TryCreate(first: unknown, second: unknown, result: Ref<Uri | null>): boolean {
    checkRef(result, "result");
    try {
      result.value = new Uri(first as Uri, second as string);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      result.value = null;
    }
    return result.value !== null;
  }

  /** Escapes everything but letters, digits and `-._~`, so that the text can be one part of an address. */
  static EscapeDataString(this: void, stringToEscape: string): string {
    checkString(stringToEscape, "stringToEscape");
    return escapeMatches(stringToEscape, /[^\w.~-]/gu);
  }

  /** Escapes the characters that no address may hold, and `%`. */
  static EscapeUriString(this: void, stringToEscape: string): string {
    checkString(stringToEscape, "stringToEscape");
    return escapeMatches(stringToEscape, /[^\w.~!#$&'()*+,/:;=?@[\]-]/gu);
  }

  /** Replaces escapes by their characters. A `+` stays, and so do escapes that are not UTF-8. */
  static UnescapeDataString(this: void, stringToUnescape: string): string {
    checkString(stringToUnescape, "stringToUnescape");
    return unescapeWhere(stringToUnescape, () => true);
  }

  /** The escape of a character up to U+00FF, such as `%20`. */
  static HexEscape(this: void, character: string): string {
    checkChar(character, "character");
    checkRange(character.charCodeAt(0), 0, 0xff, "character");
    return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  }

  /** Whether the character is a hexadecimal digit. */
  static IsHexDigit(this: void, character: string): boolean {
    return /^[\da-f]$/i.test(character);
  }

  /** The value of a hexadecimal digit. Another character throws {@link ArgumentException}. */
  static FromHex(this: void, digit: string): number {
    if (!Uri.IsHexDigit(digit)) throw new ArgumentException(`${describe(digit)} is not a hexadecimal digit.`, "digit");
    return parseInt(digit, 16);
  }

  /** Whether the text is a valid name for a scheme. */
  static CheckSchemeName(this: void, schemeName: string | null): boolean {
    return /^[a-z][a-z\d+.-]*$/i.test(schemeName ?? "");
  }

  /** Whether it has a scheme. */
  get IsAbsoluteUri(): boolean {
    return this.#absolute !== null;
  }

  /** The whole address, escaped. */
  get AbsoluteUri(): string {
    return this.GetLeftPart(UriPartial.Query) + this.Fragment;
  }

  /** The scheme, in lower case. */
  get Scheme(): string {
    return this.#parts.scheme;
  }

  /** What stands before the `@`, or an empty string. */
  get UserInfo(): string {
    return this.#parts.userInfo;
  }

  /** The host, in lower case. */
  get Host(): string {
    return this.#parts.host;
  }

  /** The host, without the brackets of an IPv6 address. */
  get DnsSafeHost(): string {
    return this.Host.replace(/[[\]]/g, "");
  }

  /** The port, which is the scheme's own where none is given, or else -1. */
  get Port(): number {
    return this.#parts.port;
  }

  /** Whether the port is the scheme's own. */
  get IsDefaultPort(): boolean {
    return this.Port === defaultPort(this.Scheme);
  }

  /** The host, and the port unless that is the scheme's own. */
  get Authority(): string {
    return authorityOf(this.#parts);
  }

  /** The path, escaped. */
  get AbsolutePath(): string {
    return this.IsFile ? this.#parts.path.replace(/^\/(?=[a-z]:)/i, "") : this.#parts.path;
  }

  /** The path without escapes. One with a drive or a server is spelled as on Windows. */
  get LocalPath(): string {
    const path = Uri.UnescapeDataString(this.AbsolutePath);
    if (this.IsUnc) return `//${this.Host}${path}`.replaceAll("/", "\\");
    return this.IsFile && !path.startsWith("/") ? path.replaceAll("/", "\\") : path;
  }

  /** The parts of the path, each with the slash that ends it. */
  get Segments(): string[] {
    return this.#parts.path.match(/[^/]*\/|[^/]+/g) ?? [];
  }

  /** The query with its `?`, or an empty string. */
  get Query(): string {
    return this.#parts.query;
  }

  /** The path and the query. */
  get PathAndQuery(): string {
    return this.AbsolutePath + this.Query;
  }

  /** The fragment with its `#`, or an empty string. */
  get Fragment(): string {
    return this.#parts.fragment;
  }

  /** Whether the scheme is `file`. */
  get IsFile(): boolean {
    return this.Scheme === "file";
  }

  /** Whether it names a file on a server. */
  get IsUnc(): boolean {
    return this.IsFile && this.Host !== "";
  }

  /** Whether the host is this computer. */
  get IsLoopback(): boolean {
    return this.#parts.hasAuthority && /^(|localhost|loopback|127(\.\d+){3}|\[::1\])$/.test(this.Host);
  }

  /** The address up to the end of a part, escaped. */
  GetLeftPart(part: UriPartial): string {
    const parts = this.#parts;
    if (part === UriPartial.Scheme) return schemePart(parts);
    if (part === UriPartial.Authority)
      return parts.hasAuthority && this.AbsolutePath === parts.path ? upToAuthority(parts) : "";
    return upToAuthority(parts) + parts.path + (part === UriPartial.Query ? parts.query : "");
  }

  /** The way from this address to `uri`, which is that itself when it has another scheme, host or port. */
  MakeRelativeUri(uri: Uri): Uri {
    checkNotNull(uri, "uri");
    if (!this.#sharesServer(uri)) return uri;
    const path = pathBetween(this.#parts.path, uri.#parts.path);
    return new Uri((isAbsolute(path) ? "./" : "") + path + uri.Query + uri.Fragment, UriKind.Relative);
  }

  /** Whether `uri` lies in or under the folder of this address. */
  IsBaseOf(uri: Uri): boolean {
    checkNotNull(uri, "uri");
    if (!this.#absolute) return false;
    const other = new Uri(this, uri);
    return this.#sharesServer(other) && other.#parts.path.startsWith(folderOf(this.#absolute.path));
  }

  /** Whether `comparand`, a Uri or a string, is the same address. The user and the fragment do not count. */
  override Equals(comparand: unknown): boolean {
    const other: Ref<Uri | null> = { value: comparand instanceof Uri ? comparand : null };
    if (typeof comparand === "string") Uri.TryCreate(comparand, UriKind.RelativeOrAbsolute, other);
    return other.value !== null && other.value.#identity === this.#identity;
  }

  /** A hash code made from what `Equals` compares. */
  override GetHashCode(): number {
    return hashString(this.#identity);
  }

  /** The address for people to read, with as few escapes as keep its meaning. */
  override ToString(): string {
    return this.#absolute ? readable(this.AbsoluteUri) : this.OriginalString;
  }

  /** The text that it was made from. */
  toJSON(): string {
    return this.OriginalString;
  }

  [inspect](): string {
    return `Uri ${this.ToString()}`;
  }

  get #parts(): UriParts {
    if (!this.#absolute)
      throw new InvalidOperationException(`The relative address ${describe(this.OriginalString)} has no such part.`);
    return this.#absolute;
  }

  get #identity(): string {
    if (!this.#absolute) return this.OriginalString;
    return (
      (this.#absolute.hasAuthority ? schemePart(this.#absolute) + this.Authority : upToAuthority(this.#absolute)) +
      readable(this.PathAndQuery)
    );
  }

  #sharesServer(other: Uri): boolean {
    return other.Scheme === this.Scheme && other.Authority === this.Authority;
  }
}
