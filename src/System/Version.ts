import { IEquatable } from "./IEquatable.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { Exception } from "./Exception.js";
import { CultureInfo } from "./Globalization/CultureInfo.js";
import { ICloneable } from "./ICloneable.js";
import { IComparable } from "./IComparable.js";
import { Int32 } from "./Int32.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { Object as SystemObject } from "./Object.js";
import { describe } from "./internal/runtime/describe.js";
import { checkNonNegative, checkRef, checkString } from "./internal/runtime/guards.js";
import { fullName, inspect, takesNoFormat } from "./internal/runtime/symbols.js";

const PART_NAMES = ["major", "minor", "build", "revision"];

/**
 * A version number of two to four parts. It is immutable.
 *
 * @example
 * ```ts
 * import { Console, Version } from "tscorlib/System";
 *
 * const version = Version.Parse("1.10.4322");
 * Console.WriteLine(version.CompareTo(new Version(1, 9))); // 1
 * Console.WriteLine(version.ToString(2)); // 1.10
 * ```
 */
export class Version extends SystemObject implements IComparable, ICloneable {
  static override [fullName] = "System.Version";

  static {
    implement(this, ICloneable, IComparable, IEquatable);
  }

  /** The first part. */
  readonly Major: number;
  /** The second part. */
  readonly Minor: number;
  /** The third part, or -1 when there is none. */
  readonly Build: number;
  /** The fourth part, or -1 when there is none. */
  readonly Revision: number;

  /** Version 0.0. */
  constructor();
  /** Reads the text, as `Parse` does. */
  constructor(version: string);
  /** Takes two to four parts, none negative. */
  constructor(major: number, minor: number, build?: number, revision?: number);
  constructor(...args: unknown[]) {
    super();
    const parts = args.length === 1 ? parseParts(args[0]) : checkParts(args);
    [this.Major = 0, this.Minor = 0, this.Build = -1, this.Revision = -1] = parts;
    Object.freeze(this);
  }

  /**
   * Reads what `toJSON` writes.
   * @throws {@link ArgumentException} or {@link FormatException} for text that is no version.
   */
  static fromJSON(this: void, json: unknown): Version {
    checkString(json, "json");
    return new Version(json);
  }

  /**
   * Reads two to four integers with full stops between.
   * @throws {@link ArgumentException} when there are fewer or more, or one is negative.
   * @throws {@link FormatException} when one is not an integer.
   * @throws {@link OverflowException} when one does not fit an Int32.
   */
  static Parse(this: void, input: string | null): Version {
    return new Version(input as string);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to null. */
  static TryParse(this: void, input: string | null | undefined, result: Ref<Version | null>): boolean {
    checkRef(result, "result");
    try {
      result.value = new Version(input as string);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      result.value = null;
    }
    return result.value !== null;
  }

  /** The high 16 bits of the revision. */
  get MajorRevision(): number {
    return this.Revision >> 16;
  }

  /** The low 16 bits of the revision, signed. */
  get MinorRevision(): number {
    return (this.Revision << 16) >> 16;
  }

  /** @internal */
  get [takesNoFormat](): true {
    return true;
  }

  /** An equal Version. */
  Clone(): Version {
    return new Version(this.ToString());
  }

  /**
   * Orders part by part. A missing part comes before 0, and null first of all.
   * @throws {@link ArgumentException} when `version` is not a Version.
   */
  CompareTo(version: unknown): number {
    if (version == null) return 1;
    if (!(version instanceof Version))
      throw new ArgumentException(`Cannot compare a Version with ${describe(version)}.`, "version");
    const { Major, Minor, Build, Revision } = version;
    return Math.sign(this.Major - Major || this.Minor - Minor || this.Build - Build || this.Revision - Revision);
  }

  /** Whether `obj` is a Version with the same parts. `1.0` and `1.0.0` differ. */
  override Equals(obj: unknown): boolean {
    return obj instanceof Version && this.CompareTo(obj) === 0;
  }

  /** The hash code that .NET gives. */
  override GetHashCode(): number {
    return (this.Major << 28) | ((this.Minor & 0xff) << 20) | ((this.Build & 0xff) << 12) | (this.Revision & 0xfff);
  }

  /**
   * The parts with full stops between: all of them, or the first `fieldCount`.
   * @throws {@link ArgumentException} when there are not so many.
   */
  override ToString(fieldCount?: number): string {
    const parts = [this.Major, this.Minor, this.Build, this.Revision].filter((part) => part >= 0);
    const count = fieldCount ?? parts.length;
    if (!Number.isInteger(count) || count < 0 || count > parts.length)
      throw new ArgumentException(`Cannot print ${describe(count)} parts of ${parts.join(".")}.`, "fieldCount");
    return parts.slice(0, count).join(".");
  }

  /** The text. */
  toJSON(): string {
    return this.ToString();
  }

  /**
   * The text, for templates and for `+` with a string.
   * @throws {@link InvalidOperationException} for `<` and `>`, which would put 1.10 before 1.9.
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.ToString();
    throw new InvalidOperationException(`Cannot use the Version ${this.ToString()} as a number. Use CompareTo.`);
  }

  [inspect](): string {
    return `Version ${this.ToString()}`;
  }
}

function checkParts(args: unknown[]): number[] {
  const count = args.length === 0 ? 0 : Math.max(args.findLastIndex((part) => part !== undefined) + 1, 2);
  return PART_NAMES.slice(0, count).map((name, i) => {
    const part = args[i];
    checkNonNegative(part, name);
    return part | 0;
  });
}

function parseParts(input: unknown): number[] {
  checkString(input, "input");
  const texts = input.split(".", PART_NAMES.length + 1);
  if (texts.length < 2 || texts.length > PART_NAMES.length)
    throw new ArgumentException(`Cannot read ${describe(input)} as a Version: it must have 2 to 4 parts.`, "input");
  return texts.map((text, i) => {
    const part = Int32.Parse(text, CultureInfo.InvariantCulture);
    if (part >= 0) return part;
    const name = i < 2 ? "input" : PART_NAMES[i];
    throw new ArgumentOutOfRangeException(name, `The version ${describe(input)} has a negative part.`);
  });
}
