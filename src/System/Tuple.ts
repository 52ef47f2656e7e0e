import { ArgumentException } from "./ArgumentException.js";
import { itemsFromJson, type JsonReader } from "./Collections/internal/base/json.js";
import { IComparable } from "./IComparable.js";
import { byValue } from "./internal/arrays/items.js";
import { compareByDefault } from "./internal/arrays/order.js";
import { textOf } from "./internal/composite-format/text-of.js";
import { describe } from "./internal/runtime/describe.js";
import { areEqual, hashCodeOf } from "./internal/runtime/equality.js";
import { combineHashes } from "./internal/runtime/hashing.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { Object as SystemObject } from "./Object.js";
import { copyValue } from "./ValueType.js";
import { implement } from "./internal/types/declarations.js";

/** The eighth item is itself a tuple, which holds the items from there on. */
const REST = 7;

/**
 * A fixed number of values. It is immutable, and equality and order go item by item.
 *
 * @example
 * ```ts
 * import { Console, Tuple } from "tscorlib/System";
 *
 * const city = Tuple.Create("Lima", 1535);
 * Console.WriteLine("{0} {1}", city.Item2, city); // 1535 (Lima, 1535)
 * ```
 */
export class Tuple<
  T1 = unknown,
  T2 = undefined,
  T3 = undefined,
  T4 = undefined,
  T5 = undefined,
  T6 = undefined,
  T7 = undefined,
  TRest = undefined,
>
  extends SystemObject
  implements IComparable
{
  static override [fullName] = "System.Tuple";

  static {
    implement(this, IComparable);
  }

  // Not #private, so that a test runner can tell two tuples apart.
  private readonly items: readonly unknown[];

  /**
   * Takes one to eight items.
   * @param rest A tuple of the items after the seventh.
   * @throws {@link ArgumentException} when `rest` is no Tuple.
   */
  constructor(item1: T1, item2?: T2, item3?: T3, item4?: T4, item5?: T5, item6?: T6, item7?: T7, rest?: TRest);
  constructor(...items: unknown[]) {
    super();
    if (items.length > REST && !(items[REST] instanceof Tuple))
      throw new ArgumentException(`The eighth item of a Tuple must be a Tuple, but is ${describe(items[REST])}.`);
    this.items = items.map(byValue);
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItems Each makes the item at its place from the JSON, as `Decimal.fromJSON` does.
   * @throws {@link ArgumentException} when it is no array, or is empty.
   */
  static fromJSON(
    this: void,
    json: unknown,
    ...readItems: (JsonReader<unknown> | null)[]
  ): Tuple<unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown> {
    const items = itemsFromJson(json, null).map((item, i) => (item === null ? null : (readItems[i] ?? byValue)(item)));
    if (items.length === 0) throw new ArgumentException("A tuple needs at least one item.", "json");
    if (items.length > REST) items.push(Tuple.fromJSON(items.splice(REST)));
    return new Tuple(...(items as [unknown]));
  }

  /** A tuple of one to eight items. The eighth becomes `Rest.Item1`. */
  static Create<
    T1,
    T2 = undefined,
    T3 = undefined,
    T4 = undefined,
    T5 = undefined,
    T6 = undefined,
    T7 = undefined,
    T8 = never,
  >(
    item1: T1,
    item2?: T2,
    item3?: T3,
    item4?: T4,
    item5?: T5,
    item6?: T6,
    item7?: T7,
    item8?: T8,
  ): Tuple<T1, T2, T3, T4, T5, T6, T7, [T8] extends [never] ? undefined : Tuple<T8>>;
  static Create(...items: [unknown, ...unknown[]]): unknown {
    if (items.length > REST) items[REST] = new Tuple(items[REST]);
    return new Tuple(...(items as [unknown]));
  }

  /** The first item. */
  get Item1(): T1 {
    return copyValue(this.items[0] as T1);
  }

  /** The second item. */
  get Item2(): T2 {
    return copyValue(this.items[1] as T2);
  }

  /** The third item. */
  get Item3(): T3 {
    return copyValue(this.items[2] as T3);
  }

  /** The fourth item. */
  get Item4(): T4 {
    return copyValue(this.items[3] as T4);
  }

  /** The fifth item. */
  get Item5(): T5 {
    return copyValue(this.items[4] as T5);
  }

  /** The sixth item. */
  get Item6(): T6 {
    return copyValue(this.items[5] as T6);
  }

  /** The seventh item. */
  get Item7(): T7 {
    return copyValue(this.items[6] as T7);
  }

  /** A tuple of the items after the seventh. */
  get Rest(): TRest {
    return this.items[REST] as TRest;
  }

  /** Whether `obj` is a tuple of as many items, each equal to its counterpart. */
  override Equals(obj: unknown): boolean {
    return this.#isLike(obj) && this.items.every((item, i) => areEqual(item, obj.items[i]));
  }

  /** A hash code made from every item. */
  override GetHashCode(): number {
    return this.items.map(hashCodeOf).reduce(combineHashes, 0);
  }

  /**
   * Orders by the first item that differs. Null comes first.
   * @throws {@link ArgumentException} when `other` is not a tuple of as many items.
   */
  CompareTo(other: unknown): number {
    if (other == null) return 1;
    if (!this.#isLike(other))
      throw new ArgumentException(`Cannot compare a Tuple of ${this.items.length} with ${describe(other)}.`, "other");
    return this.items.reduce<number>((order, item, i) => order || compareByDefault(item, other.items[i]), 0);
  }

  /** The items in parentheses, with commas between. */
  override ToString(): string {
    return `(${this.toJSON()
      .map((item) => textOf(item))
      .join(", ")})`;
  }

  /** The items in an array, with those of `Rest`. */
  toJSON(): unknown[] {
    const rest = this.items[REST] as Tuple | undefined;
    return [...this.items.slice(0, REST).map(byValue), ...(rest?.toJSON() ?? [])];
  }

  [inspect](): string {
    return `Tuple ${this.ToString()}`;
  }

  #isLike(other: unknown): other is Tuple {
    return other instanceof Tuple && other.items.length === this.items.length;
  }
}
