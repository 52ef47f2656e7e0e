import type { Ref } from "../language/ref.js";
import { IndexOutOfRangeException } from "../System/IndexOutOfRangeException.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";

/** An array or a typed array. */
export interface Items<T> {
  readonly length: number;
  [index: number]: T;
}

/**
 * A pointer into an array, which is also the iterator of a vector. It is immutable: `p++` is `p = p.next()`. It may
 * point anywhere, but reading or writing outside its array throws IndexOutOfRangeException.
 *
 * @example
 * ```ts
 * import { pointer } from "tscorlib/crt";
 *
 * const last = pointer([10, 20, 30], 2);
 * last.value += last.at(-1);
 * console.log(last.value); // 50
 * ```
 */
export class Pointer<T> implements Ref<T> {
  declare readonly array: Items<T>;
  declare readonly index: number;

  constructor(array: Items<T>, index: number) {
    this.array = array;
    this.index = index;
  }

  /** `*p`. */
  get value(): T {
    return this.at(0);
  }

  set value(value: T) {
    this.set(0, value);
  }

  /** `p[offset]`. */
  at(offset: number): T {
    const item = this.array[this.index + offset];
    if (item === undefined) throw outside(this.array, this.index + offset);
    return item;
  }

  /** `p[offset] = value`. */
  set(offset: number, value: T): T {
    const index = this.index + offset;
    if (!(index >= 0 && index < this.array.length)) throw outside(this.array, index);
    return (this.array[index] = value);
  }

  /** `p + count`. */
  plus(count: number): Pointer<T> {
    return new Pointer(this.array, this.index + count);
  }

  /** `p + 1`. */
  next(): Pointer<T> {
    return this.plus(1);
  }

  /** `p - 1`. */
  previous(): Pointer<T> {
    return this.plus(-1);
  }

  /**
   * `p - other`. Its sign also gives `<` and `>`.
   * @throws {@link InvalidOperationException} when they point into different arrays.
   */
  minus(other: Pointer<T>): number {
    if (other.array !== this.array)
      throw new InvalidOperationException("Cannot subtract or order pointers into different arrays.");
    return this.index - other.index;
  }

  /** `p == other`. */
  equals(other: Ref<T> | null): boolean {
    return other instanceof Pointer && other.array === this.array && other.index === this.index;
  }
}

export function outside(array: Items<unknown>, index: number): IndexOutOfRangeException {
  return new IndexOutOfRangeException(`Index ${index} is outside an array of ${array.length} items.`);
}

/** `&array[index]`. */
export function pointer<T>(array: Items<T>, index?: number): Pointer<T>;
/** `&array[index]`, or null for a null array. */
export function pointer<T>(array: Items<T> | null, index?: number): Pointer<T> | null;
export function pointer<T>(array: Items<T> | null, index = 0): Pointer<T> | null {
  return array && new Pointer(array, index);
}

const cells = new WeakMap<Ref<unknown>, Pointer<unknown>>();

/** `&variable`, as a pointer into an array of one item. */
export function pointerTo<T>(variable: Ref<T>): Pointer<T> {
  if (variable instanceof Pointer) return variable as Pointer<T>;
  let cell = cells.get(variable) as Pointer<T> | undefined;
  if (!cell) {
    const items = {
      length: 1,
      get 0(): T {
        return variable.value;
      },
      set 0(value: T) {
        variable.value = value;
      },
    };
    cells.set(variable, (cell = new Pointer<T>(items, 0)));
  }
  return cell;
}

/** `a == b`, where either may be null. */
export function samePointer<T>(a: Pointer<T> | null, b: Pointer<T> | null): boolean {
  return a ? a.equals(b) : !b;
}
