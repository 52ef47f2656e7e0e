import { ArgumentException } from "./ArgumentException.js";
import { IComparer } from "./Collections/Generic/IComparer.js";
import { IEqualityComparer } from "./Collections/Generic/IEqualityComparer.js";
import { IComparer as ClassicComparer } from "./Collections/IComparer.js";
import { IEqualityComparer as ClassicEqualityComparer } from "./Collections/IEqualityComparer.js";
import { checkEnum } from "./Enum.js";
import { ORDINAL, ORDINAL_IGNORE_CASE } from "./Globalization/internal/collation/ordinal.js";
import type { TextRules } from "./Globalization/internal/collation/text-rules.js";
import { rulesFor } from "./Globalization/CompareInfo.js";
import { CompareOptions } from "./Globalization/CompareOptions.js";
import { CultureInfo } from "./Globalization/CultureInfo.js";
import type { IComparable } from "./IComparable.js";
import { implement } from "./internal/types/declarations.js";
import { Object as SystemObject } from "./Object.js";
import { Boxed } from "./internal/runtime/boxed.js";
import { describe } from "./internal/runtime/describe.js";
import { areEqual, hashCodeOf } from "./internal/runtime/equality.js";
import { checkNotNull, wrongType } from "./internal/runtime/guards.js";
import { hashString } from "./internal/runtime/hashing.js";
import { compareNumerics } from "./internal/runtime/number-order.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { StringComparison } from "./StringComparison.js";

type ComparisonName = `${"CurrentCulture" | "InvariantCulture" | "Ordinal"}${"" | "IgnoreCase"}`;

/**
 * Orders and hashes strings for a collection or a sort. Other values it leaves to their own `CompareTo` and `Equals`.
 * Extend it for rules of your own.
 *
 * @example
 * ```ts
 * import { Console, String, StringComparer } from "tscorlib/System";
 *
 * const names = ["b", "A", "a", "B"].sort((x, y) => StringComparer.InvariantCulture.Compare(x, y));
 * Console.WriteLine(String.Join(" ", names)); // a A b B
 * Console.WriteLine(StringComparer.OrdinalIgnoreCase.Equals("Key", "KEY")); // True
 * ```
 */
export abstract class StringComparer extends SystemObject {
  static override [fullName] = "System.StringComparer";

  static {
    implement(this, ClassicComparer, IComparer, ClassicEqualityComparer, IEqualityComparer);
  }

  /** Compares by UTF-16 unit. */
  static get Ordinal(): StringComparer {
    return (ordinal ??= new OrdinalComparer(ORDINAL, "Ordinal"));
  }

  /** Compares by UTF-16 unit, after upper-casing each character. */
  static get OrdinalIgnoreCase(): StringComparer {
    return (ordinalIgnoreCase ??= new OrdinalIgnoreCaseComparer(ORDINAL_IGNORE_CASE, "OrdinalIgnoreCase"));
  }

  /** Compares by the invariant culture's collation. */
  static get InvariantCulture(): StringComparer {
    return (invariant ??= StringComparer.Create(CultureInfo.InvariantCulture, false));
  }

  /** Compares by the invariant culture's collation, ignoring case. */
  static get InvariantCultureIgnoreCase(): StringComparer {
    return (invariantIgnoreCase ??= StringComparer.Create(CultureInfo.InvariantCulture, true));
  }

  /** Compares by the collation of the culture that is current now. */
  static get CurrentCulture(): StringComparer {
    return StringComparer.Create(CultureInfo.CurrentCulture, false);
  }

  /** Compares by the collation of the culture that is current now, ignoring case. */
  static get CurrentCultureIgnoreCase(): StringComparer {
    return StringComparer.Create(CultureInfo.CurrentCulture, true);
  }

  /** Compares by a culture's collation. */
  static Create(culture: CultureInfo, ignoreCase: boolean): StringComparer;
  /** Compares by a culture's collation, overlooking what the options name. */
  static Create(culture: CultureInfo, options: CompareOptions): StringComparer;
  static Create(culture: CultureInfo, how: boolean | CompareOptions): StringComparer {
    if (!(culture instanceof CultureInfo)) throw wrongType(culture, "culture", "a CultureInfo");
    const options = typeof how !== "boolean" ? how : how ? CompareOptions.IgnoreCase : CompareOptions.None;
    if (options === CompareOptions.Ordinal || options === CompareOptions.OrdinalIgnoreCase) {
      throw new ArgumentException(
        `A culture's comparer cannot be ordinal: use StringComparer.${CompareOptions[options]}.`,
        "options",
      );
    }
    const { CompareInfo } = culture;
    return new CultureComparer(CompareInfo[rulesFor](options), `"${CompareInfo.Name}", options ${options}`);
  }

  /** The comparer of the same name. */
  static FromComparison(comparisonType: StringComparison): StringComparer {
    checkEnum(comparisonType, StringComparison, "comparisonType");
    return StringComparer[comparisonType.ToString() as ComparisonName];
  }

  /**
   * Negative when `x` comes first, zero when the two are equal, and else positive. Null comes before anything.
   * @throws {@link ArgumentException} when they are not both strings, and cannot be compared.
   */
  abstract Compare(x: unknown, y: unknown): number;

  /** Whether `obj` is a comparer with the same rules. */
  abstract override Equals(obj: unknown): boolean;
  /** Whether two strings are equal under these rules. */
  abstract override Equals(x: unknown, y: unknown): boolean;

  /** A hash code of the comparer itself. */
  abstract override GetHashCode(): number;
  /** A hash code that is the same for all strings that are equal under these rules, while the program runs. */
  abstract override GetHashCode(obj: unknown): number;
}

class RulesComparer extends StringComparer {
  readonly #rules: TextRules;
  readonly #name: string;

  constructor(rules: TextRules, name: string) {
    super();
    this.#rules = rules;
    this.#name = name;
  }

  Compare(x: unknown, y: unknown): number {
    return typeof x === "string" && typeof y === "string" ? this.#rules.compare(x, y) : compareObjects(x, y);
  }

  Equals(...args: unknown[]): boolean {
    const [x, y] = args;
    if (args.length === 1) return x instanceof RulesComparer && x.#name === this.#name;
    if (typeof x !== "string" || typeof y !== "string") return areEqual(x, y);
    return x === y || (this.#rules !== ORDINAL && this.#rules.compare(x, y) === 0);
  }

  GetHashCode(...args: unknown[]): number {
    const [obj] = args;
    if (typeof obj === "string") return this.#rules.hash(obj);
    if (args.length === 0) return hashString(this.#name);
    checkNotNull(obj, "obj");
    return hashCodeOf(obj);
  }

  [inspect](): string {
    return `StringComparer(${this.#name})`;
  }
}

class OrdinalComparer extends RulesComparer {
  static override [fullName] = "System.OrdinalCaseSensitiveComparer";
}

class OrdinalIgnoreCaseComparer extends RulesComparer {
  static override [fullName] = "System.OrdinalIgnoreCaseComparer";
}

class CultureComparer extends RulesComparer {
  static override [fullName] = "System.CultureAwareComparer";
}

let ordinal: StringComparer | undefined;
let ordinalIgnoreCase: StringComparer | undefined;
let invariant: StringComparer | undefined;
let invariantIgnoreCase: StringComparer | undefined;

function compareObjects(x: unknown, y: unknown): number {
  if (x === y) return 0;
  if (x == null || y == null) return Number(x != null) - Number(y != null);
  const comparable = x as Partial<IComparable>;
  if (typeof comparable.CompareTo === "function") return comparable.CompareTo(y);
  if (y instanceof Boxed) return -y.CompareTo(x) | 0;
  if (typeof x !== typeof y || !["number", "bigint", "boolean"].includes(typeof x)) {
    throw new ArgumentException(`Cannot compare ${describe(x)} with ${describe(y)}.`);
  }
  return typeof x === "boolean" ? Number(x) - Number(y) : compareNumerics(x as number | bigint, y as number | bigint);
}
