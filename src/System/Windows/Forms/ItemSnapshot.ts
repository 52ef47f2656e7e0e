import type { ArrayOf } from "../../ArrayOf.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { copyInto, isNamed } from "./ItemCollection.js";

/** The method of a snapshot that ends the selection which it was taken of. */
const release = Symbol("release");

/** `tscorlib/extensions` gives every array these members, with other types. A snapshot has its own. */
type Replaced = "Contains" | "CopyTo" | "GetEnumerator";
const ArrayBase = Array as new <T>() => Omit<T[], Replaced>;

/**
 * What a property such as `SelectedItems` holds at the time of asking. It is an array with .NET's members too, except
 * that `Count` is `length`: on an array, `Count()` is LINQ's.
 */
export class ItemSnapshot<T> extends ArrayBase<T> {
  static [fullName] = "System.Windows.Forms.ItemSnapshot";

  declare [release]?: () => void;

  /** `map` and `filter` give plain arrays. */
  static readonly [Symbol.species] = Array;

  /**
   * The item at a position.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  get_Item(index: number): T;
  /** The first item of that `Name`, in any case, or null. */
  get_Item(key: string): T | null;
  get_Item(key: number | string): T | null {
    if (typeof key === "string") return this.find((item) => isNamed(item, key)) ?? null;
    checkRange(key, 0, this.length - 1, "index");
    return this[key] as T;
  }

  /** Whether an item equals `value`. */
  Contains(value: T): boolean {
    return this.IndexOf(value) >= 0;
  }

  /** The position of the first item that equals `value`, or -1. */
  IndexOf(value: T): number {
    return this.findIndex((item) => areEqual(item, value));
  }

  /**
   * Ends the selection.
   * @throws {@link NotSupportedException} when this is no selection.
   */
  Clear(): void {
    if (!this[release]) throw new NotSupportedException("Cannot clear this collection: it is read-only.");
    this[release]();
    this.length = 0;
  }

  /** Copies the items into an array, from a position in it on. */
  CopyTo(array: ArrayOf<unknown>, index: number): void {
    copyInto(this, array, index);
  }

  /** A cursor over the items. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }
}

/** Fills a new snapshot. `clear` is what its `Clear` does. */
export function snapshot<T, Snapshot extends ItemSnapshot<T>>(
  empty: Snapshot,
  values: Iterable<T>,
  clear?: () => void,
): Snapshot {
  for (const value of values) empty.push(value);
  return Object.defineProperty(empty, release, { value: clear });
}
