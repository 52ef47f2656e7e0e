import { writing } from "#culture-tables";
import { ICloneable } from "../ICloneable.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { checkString, wrongType } from "../internal/runtime/guards.js";
import { hashString } from "../internal/runtime/hashing.js";
import { forCulture, fullName, inspect } from "../internal/runtime/symbols.js";
import type { CultureIdentity } from "./internal/cultures/identity.js";
import { checkWritable } from "./internal/cultures/read-only.js";
import { cultureTable } from "./internal/cultures/table.js";
import { casingOf } from "./internal/unicode/casing.js";
import { toTitleCase } from "./internal/unicode/title-case.js";

type Row = [listSeparator: string, isRightToLeft: boolean, ansi: number, oem: number, mac: number, ebcdic: number];

const rowOf = /* @__PURE__ */ cultureTable<Row>(writing);

/**
 * A culture's rules for upper and lower case, and facts about how it is written.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CultureInfo } from "tscorlib/System/Globalization";
 *
 * Console.WriteLine(new CultureInfo("en-US").TextInfo.ToTitleCase("the NASA of wAR")); // The NASA Of War
 * Console.WriteLine(new CultureInfo("tr-TR").TextInfo.ToUpper("izmir")); // İZMİR
 * ```
 */
export class TextInfo extends SystemObject implements ICloneable {
  static override [fullName] = "System.Globalization.TextInfo";

  static {
    implement(this, ICloneable);
  }

  readonly #culture: CultureIdentity;
  readonly #isReadOnly: boolean;
  #listSeparator: string | undefined;

  private constructor(culture: CultureIdentity, isReadOnly: boolean, listSeparator?: string) {
    super();
    this.#culture = culture;
    this.#isReadOnly = isReadOnly;
    this.#listSeparator = listSeparator;
  }

  static [forCulture](culture: CultureIdentity): TextInfo {
    return new TextInfo(culture, true);
  }

  /** `textInfo` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(textInfo: TextInfo): TextInfo {
    if (!(textInfo instanceof TextInfo)) throw wrongType(textInfo, "textInfo", "a TextInfo");
    return textInfo.#isReadOnly ? textInfo : new TextInfo(textInfo.#culture, true, textInfo.#listSeparator);
  }

  /** The name of the culture, with its sort order if that is not the usual one. */
  get CultureName(): string {
    return this.#culture.sortName;
  }

  /** The number by which Windows knows the culture. */
  get LCID(): number {
    return this.#culture.lcid;
  }

  /** Whether it refuses changes. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** What stands between the items of a list. */
  get ListSeparator(): string {
    return this.#listSeparator ?? rowOf(this.#culture.name)[0];
  }

  set ListSeparator(value: string) {
    checkString(value, "value");
    checkWritable(this, "ListSeparator");
    this.#listSeparator = value;
  }

  /** Whether lines run from right to left. */
  get IsRightToLeft(): boolean {
    return rowOf(this.#culture.name)[1];
  }

  /** The culture's Windows code page, or 0 when it has none. */
  get ANSICodePage(): number {
    return rowOf(this.#culture.name)[2];
  }

  /** The culture's MS-DOS code page. */
  get OEMCodePage(): number {
    return rowOf(this.#culture.name)[3];
  }

  /** The culture's classic Macintosh code page. */
  get MacCodePage(): number {
    return rowOf(this.#culture.name)[4];
  }

  /** The culture's mainframe code page. */
  get EBCDICCodePage(): number {
    return rowOf(this.#culture.name)[5];
  }

  /** A string or a character in capitals. The length never changes, so a sharp s stays as it is. */
  ToUpper(str: string): string {
    checkString(str, "str");
    return casingOf(this.#culture.name).upper.text(str);
  }

  /** A string or a character in small letters. The length never changes. */
  ToLower(str: string): string {
    checkString(str, "str");
    return casingOf(this.#culture.name).lower.text(str);
  }

  /** Capitalises each word, and lowers the rest of it. A word that is all capitals is kept. */
  ToTitleCase(str: string): string {
    checkString(str, "str");
    return toTitleCase(str, this.#culture.name);
  }

  /** A copy that can be changed. */
  Clone(): TextInfo {
    return new TextInfo(this.#culture, false, this.#listSeparator);
  }

  /** Whether `obj` holds the rules of the same culture. */
  override Equals(obj: unknown): boolean {
    return obj instanceof TextInfo && obj.CultureName === this.CultureName;
  }

  /** A hash code of the culture's name. */
  override GetHashCode(): number {
    return hashString(this.CultureName);
  }

  /** `TextInfo - ` and the culture's name. */
  override ToString(): string {
    return `TextInfo - ${this.CultureName}`;
  }

  [inspect](): string {
    return `TextInfo ${JSON.stringify(this.CultureName)}`;
  }
}
