import { FieldRef, type Ref } from "../language/ref.js";
import { IndexOutOfRangeException } from "../System/IndexOutOfRangeException.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";

/** An array or a typed array. */
export interface Items<T> {
  /** The number of items. */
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
  /** The array that it points into. */
  declare readonly array: Items<T>;
  /** The position in the array, from 0. */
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
    const distance = other.array === this.array ? this.index - other.index : distanceInBuffer(this, other);
    if (distance === undefined)
      throw new InvalidOperationException("Cannot subtract or order pointers into different arrays.");
    return distance;
  }

  /** `p == other`. */
  equals(other: object | null): boolean {
    if (!(other instanceof Pointer)) return false;
    return other.array === this.array ? other.index === this.index : distanceInBuffer(this, other) === 0;
  }
}

/** Two typed arrays may be views of one block, as the rows of a matrix are. */
function distanceInBuffer({ array, index }: Pointer<unknown>, other: Pointer<unknown>): number | undefined {
  if (!ArrayBuffer.isView(array) || !ArrayBuffer.isView(other.array) || array.buffer !== other.array.buffer)
    return undefined;
  return index - other.index + (array.byteOffset - other.array.byteOffset) / (array.byteLength / array.length);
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

/** `a == b`, for pointers and for references to variables. Either may be null. */
export function samePointer<T>(a: Ref<T> | null, b: Ref<T> | null): boolean {
  if (a instanceof Pointer) return a.equals(b);
  return a instanceof FieldRef && b instanceof FieldRef ? a.owner === b.owner && a.key === b.key : a === b;
}
