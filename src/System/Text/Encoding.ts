// The subclasses are declared here because their base class hands them out, and modules cannot import each other.
import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { ICloneable } from "../ICloneable.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { implement } from "../internal/types/declarations.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { Object as SystemObject } from "../Object.js";
import { checkBytes, checkNonNegative, INT32_MAX, wrongType } from "../internal/runtime/guards.js";
import { combineHashes } from "../internal/runtime/hashing.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { Decoder } from "./Decoder.js";
import { checkDecoderFallback, DecoderFallback } from "./DecoderFallback.js";
import { Encoder } from "./Encoder.js";
import { checkEncoderFallback, EncoderFallback } from "./EncoderFallback.js";
import { namesOf, resolveCodePage, supportedCodePages } from "./internal/code-pages/names.js";
import { bytesPart, checkChars, checkFits, copyChars, roomFrom, textPart } from "./internal/codecs/buffers.js";
import {
  ASCII,
  charsetOf,
  LATIN1,
  UTF16,
  UTF16_BIG_ENDIAN,
  UTF32,
  UTF32_BIG_ENDIAN,
  UTF7,
  UTF7_WITH_OPTIONALS,
  UTF8,
  type Charset,
} from "./internal/codecs/charset.js";
import { decode, encode } from "./internal/codecs/conversion.js";

/**
 * Turns text into bytes and back. Every code page is there without registering a provider.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Encoding } from "tscorlib/System/Text";
 *
 * const bytes = Encoding.GetEncoding(1252).GetBytes("5 \u20ac");
 * Console.WriteLine(bytes.join(" ")); // 53 32 128
 * Console.WriteLine(Encoding.ASCII.GetString(bytes)); // 5 ?
 * ```
 */
export abstract class Encoding extends SystemObject implements ICloneable {
  static override [fullName] = "System.Text.Encoding";

  static {
    implement(this, ICloneable);
    hasMethodGroups(this);
  }

  #charset: Charset;
  #hasPreamble: boolean;
  #encoderFallback: EncoderFallback;
  #decoderFallback: DecoderFallback;
  #isReadOnly = true;

  /** @internal */
  constructor(codePage: number, hasPreamble = false, throwsOnInvalid = false) {
    super();
    if (typeof codePage !== "number")
      throw new NotSupportedException("An encoding of your own must extend UTF8Encoding or another concrete one.");
    this.#charset = charsetOf(codePage);
    this.#hasPreamble = hasPreamble;
    this.#encoderFallback = throwsOnInvalid ? EncoderFallback.ExceptionFallback : this.#charset.encoderFallback;
    this.#decoderFallback = throwsOnInvalid ? DecoderFallback.ExceptionFallback : this.#charset.decoderFallback;
  }

  /** Seven-bit ASCII. Anything else becomes `?`. */
  static get ASCII(): Encoding {
    return shared(ASCII);
  }

  /** ISO 8859-1, in which each byte is the character of the same number. */
  static get Latin1(): Encoding {
    return shared(LATIN1);
  }

  /** UTF-8, with a byte order mark as its preamble. */
  static get UTF8(): Encoding {
    return shared(UTF8);
  }

  /** Little-endian UTF-16. */
  static get Unicode(): Encoding {
    return shared(UTF16);
  }

  /** Big-endian UTF-16. */
  static get BigEndianUnicode(): Encoding {
    return shared(UTF16_BIG_ENDIAN);
  }

  /** Little-endian UTF-32. */
  static get UTF32(): Encoding {
    return shared(UTF32);
  }

  /** UTF-7. As in .NET, `GetEncoding` refuses it. */
  static get UTF7(): Encoding {
    return shared(UTF7);
  }

  /** UTF-8 with no preamble. Under the framework profile, Windows-1252. */
  static get Default(): Encoding {
    return profile.defaultCodePage === UTF8 ? plainUtf8() : shared(profile.defaultCodePage);
  }

  /**
   * The encoding of a code page, such as 1252. 0 gives the default one.
   * @throws {@link NotSupportedException} when there is no such page.
   */
  static GetEncoding(codepage: number): Encoding;
  /**
   * The encoding with a name, such as `shift_jis`, in any case.
   * @throws {@link ArgumentException} when there is none.
   */
  static GetEncoding(name: string): Encoding;
  /** A new encoding of a code page, with the given fallbacks. */
  static GetEncoding(codepage: number, encoderFallback: EncoderFallback, decoderFallback: DecoderFallback): Encoding;
  /** A new encoding with a name, and the given fallbacks. */
  static GetEncoding(name: string, encoderFallback: EncoderFallback, decoderFallback: DecoderFallback): Encoding;
  static GetEncoding(wanted: number | string, ...fallbacks: [EncoderFallback?, DecoderFallback?]): Encoding {
    const encoding = wanted === 0 ? Encoding.Default : shared(resolveCodePage(wanted));
    if (!fallbacks.some((fallback) => typeof fallback === "object")) return encoding;
    const custom = encoding.Clone();
    [custom.EncoderFallback, custom.DecoderFallback] = fallbacks as [EncoderFallback, DecoderFallback];
    return custom;
  }

  /** Describes every encoding that `GetEncoding` gives, in the order of their code pages. */
  static GetEncodings(): EncodingInfo[] {
    return supportedCodePages().map((codePage) => new EncodingInfo(codePage));
  }

  /** Decodes bytes by one encoding, and encodes the text by another. */
  static Convert(srcEncoding: Encoding, dstEncoding: Encoding, bytes: Uint8Array): Uint8Array;
  /** Converts a part of the bytes. */
  static Convert(
    srcEncoding: Encoding,
    dstEncoding: Encoding,
    bytes: Uint8Array,
    index: number,
    count: number,
  ): Uint8Array;
  static Convert(source: Encoding, target: Encoding, bytes: Uint8Array, index?: number, count?: number): Uint8Array {
    checkEncoding(source, "srcEncoding");
    checkEncoding(target, "dstEncoding");
    return target.GetBytes(source.#decode(bytes, index, count));
  }

  /** The number of the code page, such as 65001 for UTF-8. */
  get CodePage(): number {
    return this.#charset.codePage;
  }

  /** The name that IANA registers, as in an HTTP header. */
  get WebName(): string {
    return namesOf(this.CodePage).web;
  }

  /** The name for people, in English. */
  get EncodingName(): string {
    return namesOf(this.CodePage).display;
  }

  /** The name for the body of a mail. */
  get BodyName(): string {
    return namesOf(this.CodePage).body ?? this.#lacks("BodyName");
  }

  /** The name for the header of a mail. */
  get HeaderName(): string {
    return namesOf(this.CodePage).header ?? this.#lacks("HeaderName");
  }

  /** The Windows code page that comes closest. */
  get WindowsCodePage(): number {
    return namesOf(this.CodePage).windowsCodePage ?? this.#lacks("WindowsCodePage");
  }

  /** Whether every character takes one byte. */
  get IsSingleByte(): boolean {
    return this.#charset.codec.widestUnit === 1;
  }

  /** Whether the fallbacks are fixed. Those of a clone are not. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** What is done with a character that cannot be encoded. It can be set on a clone. */
  get EncoderFallback(): EncoderFallback {
    return this.#encoderFallback;
  }

  set EncoderFallback(value: EncoderFallback) {
    this.#checkWritable();
    checkEncoderFallback(value, "value");
    this.#encoderFallback = value;
  }

  /** What is done with bytes that cannot be decoded. It can be set on a clone. */
  get DecoderFallback(): DecoderFallback {
    return this.#decoderFallback;
  }

  set DecoderFallback(value: DecoderFallback) {
    this.#checkWritable();
    checkDecoderFallback(value, "value");
    this.#decoderFallback = value;
  }

  /** A copy whose fallbacks can be set. */
  Clone(): this {
    // Only this class's constructor runs, which gives the copy its private fields whatever the subclass takes.
    const copy = Reflect.construct(Encoding, [this.CodePage, this.#hasPreamble], this.constructor) as this;
    copy.#charset = this.#charset;
    copy.#encoderFallback = this.#encoderFallback;
    copy.#decoderFallback = this.#decoderFallback;
    copy.#isReadOnly = false;
    return Object.assign(copy, this);
  }

  /** The byte order mark that a file in this encoding starts with, or no bytes. `GetBytes` never adds it. */
  GetPreamble(): Uint8Array {
    return this.#encode(this.#hasPreamble ? "\ufeff" : "");
  }

  /** How many bytes the text takes. */
  GetByteCount(chars: string | readonly string[]): number;
  /** How many bytes a part of the text takes. */
  GetByteCount(chars: string | readonly string[], index: number, count: number): number;
  GetByteCount(chars: string | readonly string[], index?: number, count?: number): number {
    return this.#encode(textArgument(chars, index, count)).length;
  }

  /** Encodes the text. */
  GetBytes(chars: string | readonly string[]): Uint8Array;
  /** Encodes a part of the text. */
  GetBytes(chars: string | readonly string[], index: number, count: number): Uint8Array;
  /**
   * Encodes a part of the text into `bytes`, and returns how many it wrote.
   * @throws {@link ArgumentException} when they do not fit.
   */
  GetBytes(
    chars: string | readonly string[],
    charIndex: number,
    charCount: number,
    bytes: Uint8Array,
    byteIndex: number,
  ): number;
  GetBytes(chars: unknown, index?: number, count?: number, bytes?: Uint8Array, at?: number): Uint8Array | number {
    if (bytes === undefined && at === undefined) return this.#encode(textArgument(chars, index, count));
    checkBytes(bytes, "bytes");
    const text = textPart(chars, index, count, [typeof chars === "string" ? "s" : "chars", "charIndex", "charCount"]);
    const room = roomFrom(bytes, at, "byteIndex");
    const encoded = this.#encode(text);
    checkFits(encoded.length, room, "bytes");
    bytes.set(encoded, at);
    return encoded.length;
  }

  /** How many UTF-16 units the bytes make. */
  GetCharCount(bytes: Uint8Array): number;
  /** How many UTF-16 units a part of the bytes makes. */
  GetCharCount(bytes: Uint8Array, index: number, count: number): number;
  GetCharCount(bytes: Uint8Array, index?: number, count?: number): number {
    return this.#decode(bytes, index, count).length;
  }

  /** Decodes the bytes to an array of characters. */
  GetChars(bytes: Uint8Array): string[];
  /** Decodes a part of the bytes to an array of characters. */
  GetChars(bytes: Uint8Array, index: number, count: number): string[];
  /**
   * Decodes a part of the bytes into `chars`, and returns how many it wrote.
   * @throws {@link ArgumentException} when they do not fit.
   */
  GetChars(bytes: Uint8Array, byteIndex: number, byteCount: number, chars: string[], charIndex: number): number;
  GetChars(bytes: Uint8Array, index?: number, count?: number, chars?: string[], at?: number): string[] | number {
    if (chars === undefined && at === undefined) return this.#decode(bytes, index, count).split("");
    checkChars(chars, "chars");
    const part = bytesPart(bytes, index, count, ["bytes", "byteIndex", "byteCount"]);
    const room = roomFrom(chars, at, "charIndex");
    const text = this.#decode(part);
    checkFits(text.length, room, "chars");
    return copyChars(text, chars, at as number);
  }

  /** Decodes the bytes. A byte order mark is kept, as U+FEFF. */
  GetString(bytes: Uint8Array): string;
  /** Decodes a part of the bytes. */
  GetString(bytes: Uint8Array, index: number, count: number): string;
  GetString(bytes: Uint8Array, index?: number, count?: number): string {
    return this.#decode(bytes, index, count);
  }

  /** A size of buffer that holds the bytes of any `charCount` characters. */
  GetMaxByteCount(charCount: number): number {
    checkNonNegative(charCount, "charCount");
    const repairLength = Math.max(1, this.#encoderFallback.MaxCharCount);
    return checkedSize((charCount + 1) * repairLength * this.#charset.codec.widestUnit, "charCount");
  }

  /** A size of buffer that holds the characters of any `byteCount` bytes. */
  GetMaxCharCount(byteCount: number): number {
    checkNonNegative(byteCount, "byteCount");
    const repairLength = Math.max(1, this.#decoderFallback.MaxCharCount);
    return checkedSize(this.#charset.codec.maxChars(byteCount, repairLength), "byteCount");
  }

  /** An encoder, for text that comes in pieces. */
  GetEncoder(): Encoder {
    return new Encoder(this.#charset.codec, this.#encoderFallback);
  }

  /** A decoder, for bytes that come in pieces. */
  GetDecoder(): Decoder {
    return new Decoder(this.#charset.codec, this.#decoderFallback);
  }

  /** Whether `value` has the same code page, preamble and fallbacks. */
  override Equals(value: unknown): boolean {
    if (!(value instanceof Encoding) || value.#charset !== this.#charset) return false;
    return (
      value.#hasPreamble === this.#hasPreamble &&
      value.#encoderFallback.Equals(this.#encoderFallback) &&
      value.#decoderFallback.Equals(this.#decoderFallback)
    );
  }

  /** A hash code that equal encodings share. */
  override GetHashCode(): number {
    return combineHashes(this.CodePage, Number(this.#hasPreamble));
  }

  [inspect](): string {
    return `Encoding(${this.WebName})`;
  }

  #encode(text: string): Uint8Array {
    return encode(this.#charset.codec, this.#encoderFallback, text);
  }

  #decode(bytes: Uint8Array, index?: number, count?: number): string {
    checkBytes(bytes, "bytes");
    const isWhole = index === undefined && count === undefined;
    const part = isWhole ? bytes : bytesPart(bytes, index, count, ["bytes", "index", "count"]);
    return decode(this.#charset.codec, this.#decoderFallback, part);
  }

  #checkWritable(): void {
    if (this.#isReadOnly)
      throw new InvalidOperationException(`This ${this.WebName} encoding is read-only. Change a Clone() of it.`);
  }

  #lacks(property: string): never {
    throw new NotSupportedException(`Code page ${this.CodePage} has no ${property}.`);
  }
}

/** Seven-bit ASCII. Anything else becomes `?`. */
export class ASCIIEncoding extends Encoding {
  static override [fullName] = "System.Text.ASCIIEncoding";

  /** Makes an encoding that equals `Encoding.ASCII`. */
  constructor() {
    super(ASCII);
  }
}

/** UTF-8. */
export class UTF8Encoding extends Encoding {
  static override [fullName] = "System.Text.UTF8Encoding";

  /**
   * @param encoderShouldEmitUTF8Identifier Whether the preamble is a byte order mark.
   * @param throwOnInvalidBytes Whether bad input throws, or else becomes U+FFFD.
   */
  constructor(encoderShouldEmitUTF8Identifier = false, throwOnInvalidBytes = false) {
    super(UTF8, encoderShouldEmitUTF8Identifier, throwOnInvalidBytes);
  }
}

/** UTF-16, in either byte order. */
export class UnicodeEncoding extends Encoding {
  static override [fullName] = "System.Text.UnicodeEncoding";

  /** The bytes in one UTF-16 unit. */
  static readonly CharSize = 2;

  /**
   * @param bigEndian Whether the high byte comes first.
   * @param byteOrderMark Whether the preamble is a byte order mark.
   * @param throwOnInvalidBytes Whether bad input throws, or else becomes U+FFFD.
   */
  constructor(bigEndian = false, byteOrderMark = true, throwOnInvalidBytes = false) {
    super(bigEndian ? UTF16_BIG_ENDIAN : UTF16, byteOrderMark, throwOnInvalidBytes);
  }
}

/** UTF-32, in either byte order. */
export class UTF32Encoding extends Encoding {
  static override [fullName] = "System.Text.UTF32Encoding";

  /**
   * @param bigEndian Whether the high byte comes first.
   * @param byteOrderMark Whether the preamble is a byte order mark.
   * @param throwOnInvalidCharacters Whether bad input throws, or else becomes U+FFFD.
   */
  constructor(bigEndian = false, byteOrderMark = true, throwOnInvalidCharacters = false) {
    super(bigEndian ? UTF32_BIG_ENDIAN : UTF32, byteOrderMark, throwOnInvalidCharacters);
  }
}

/** UTF-7, which spells any text in seven-bit bytes for old mail systems. */
export class UTF7Encoding extends Encoding {
  static override [fullName] = "System.Text.UTF7Encoding";

  /** @param allowOptionals Whether punctuation such as `!` and `#` is written as it is, and not in Base64. */
  constructor(allowOptionals = false) {
    super(allowOptionals ? UTF7_WITH_OPTIONALS : UTF7);
  }

  /** The most bytes that so many characters can take. */
  override GetMaxByteCount(charCount: number): number {
    return super.GetMaxByteCount(charCount) - 1;
  }
}

class CodePageEncoding extends Encoding {
  static override [fullName] = "System.Text.CodePageEncoding";
}

/** The number and the names of an encoding, as `Encoding.GetEncodings` lists them. */
export class EncodingInfo extends SystemObject {
  static override [fullName] = "System.Text.EncodingInfo";

  /** The number of the code page. */
  readonly CodePage: number;
  /** The name that IANA registers. */
  readonly Name: string;
  /** The name for people, in English. */
  readonly DisplayName: string;

  /** @internal */
  constructor(codePage: number) {
    super();
    this.CodePage = codePage;
    ({ web: this.Name, display: this.DisplayName } = namesOf(codePage));
  }

  /** The encoding itself. */
  GetEncoding(): Encoding {
    return shared(this.CodePage);
  }

  /** Whether `value` describes the same code page. */
  override Equals(value: unknown): boolean {
    return value instanceof EncodingInfo && value.CodePage === this.CodePage;
  }

  /** The number of the code page. */
  override GetHashCode(): number {
    return this.CodePage;
  }
}

export function checkEncoding(value: unknown, name: string): asserts value is Encoding {
  if (!(value instanceof Encoding)) throw wrongType(value, name, "an Encoding");
}

let sharedPlainUtf8: Encoding | undefined;

/** UTF-8 with no preamble, under every profile. */
export function plainUtf8(): Encoding {
  return (sharedPlainUtf8 ??= new UTF8Encoding());
}

const sharedEncodings = new Map<number, Encoding>();

function shared(codePage: number): Encoding {
  let encoding = sharedEncodings.get(codePage);
  if (!encoding) sharedEncodings.set(codePage, (encoding = create(codePage)));
  return encoding;
}

function create(codePage: number): Encoding {
  if (codePage === UTF7) return new UTF7Encoding();
  if (codePage === UTF8) return new UTF8Encoding(true);
  if (codePage === UTF16 || codePage === UTF16_BIG_ENDIAN) return new UnicodeEncoding(codePage !== UTF16);
  if (codePage === UTF32 || codePage === UTF32_BIG_ENDIAN) return new UTF32Encoding(codePage !== UTF32);
  return codePage === ASCII ? new ASCIIEncoding() : new CodePageEncoding(codePage);
}

function textArgument(chars: unknown, index: number | undefined, count: number | undefined): string {
  if (index !== undefined || count !== undefined) return textPart(chars, index, count, ["chars", "index", "count"]);
  if (typeof chars === "string") return chars;
  if (!Array.isArray(chars)) throw wrongType(chars, "s", "a string or an array of characters");
  return textPart(chars, 0, chars.length, ["chars", "index", "count"]);
}

function checkedSize(size: number, name: string): number {
  if (size > INT32_MAX) throw new ArgumentOutOfRangeException(name, `The buffer would take ${size}, beyond an Int32.`);
  return size;
}
