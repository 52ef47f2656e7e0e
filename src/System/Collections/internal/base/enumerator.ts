// The two ways to walk a collection: JavaScript's iterator, and .NET's enumerator on top of it.
import { implement } from "../../../internal/types/declarations.js";
import { defaultItem, itemTypeOf } from "../../../internal/types/default-value.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { Object as SystemObject } from "../../../Object.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { copyValue } from "../../../ValueType.js";
import { IEnumerator } from "../../Generic/IEnumerator.js";

/** A number that changes whenever a collection changes in a way that ends its enumerations. */
export const version = Symbol("version");

/** Starts a {@link Reader} over a collection. */
export const openReader = Symbol("openReader");

/** What a reader returns after the last item. */
export const END = Symbol("end");

/** Returns the next item. It is called with 0, 1, 2 and so on, so a reader by index needs no state. */
export type Reader<T> = (step: number) => T | typeof END;

export interface Walkable<T> {
  readonly [version]: number;
  [openReader](): Reader<T>;
}

function changedWhileEnumerated(): InvalidOperationException {
  return new InvalidOperationException("Cannot go on enumerating: the collection has changed. Loop over a copy of it.");
}

/** An iterator that stops with an exception once its collection has changed. */
export class Walk<T> implements IterableIterator<T> {
  readonly #source: Walkable<T>;
  readonly #version: number;
  readonly #read: Reader<T>;
  #step = 0;

  constructor(source: Walkable<T>) {
    this.#source = source;
    this.#version = source[version];
    this.#read = source[openReader]();
  }

  next(): IteratorResult<T> {
    if (this.#source[version] !== this.#version) throw changedWhileEnumerated();
    const item = this.#read(this.#step++);
    const done = item === END;
    // One literal for both outcomes, so that V8 can do without the object.
    return { done, value: done ? undefined : item } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

type Source<T> = Iterable<T> & { readonly [version]?: number };

/** .NET's cursor over any iterable. */
export class Enumerator<T> extends SystemObject implements IEnumerator<T> {
  static override [fullName] = "System.Collections.Enumerator";

  static {
    implement(this, IEnumerator);
  }

  readonly #source: Source<T>;
  readonly #version: number | undefined;
  readonly #isStrict: boolean;
  #iterator: Iterator<T>;
  #current: T | typeof END = END;

  /** @param isStrict Whether `Current` throws while the cursor is on no item, as it does in the classic collections. */
  constructor(source: Source<T>, isStrict: boolean) {
    super();
    this.#source = source;
    this.#version = source[version];
    this.#isStrict = isStrict;
    this.#iterator = source[Symbol.iterator]();
  }

  get Current(): T {
    if (this.#current !== END) return copyValue(this.#current);
    if (!this.#isStrict) return itemTypeOf(this.#source, 1) ? (null as T) : defaultItem(this.#source);
    throw new InvalidOperationException("There is no current item: MoveNext has not been called, or returned false.");
  }

  MoveNext(): boolean {
    const result = this.#iterator.next();
    this.#current = result.done ? END : result.value;
    return !result.done;
  }

  Reset(): void {
    if (this.#source[version] !== this.#version) throw changedWhileEnumerated();
    this.Dispose();
    this.#iterator = this.#source[Symbol.iterator]();
    this.#current = END;
  }

  Dispose(): void {
    this.#iterator.return?.();
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }
}
