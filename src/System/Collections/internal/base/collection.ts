import type { ArrayOf } from "../../../ArrayOf.js";
import { IEnumerable } from "../../IEnumerable.js";
import { checkArray, writeItem } from "../../../internal/arrays/items.js";
import { checkFits } from "../../../internal/arrays/ranges.js";
import { stateForTests } from "../../../internal/runtime/comparable.js";
import { implement } from "../../../internal/types/declarations.js";
import { Object as SystemObject } from "../../../Object.js";
import { checkRange, INT32_MAX } from "../../../internal/runtime/guards.js";
import { fullName, inspect } from "../../../internal/runtime/symbols.js";
import type { IEnumerator } from "../../Generic/IEnumerator.js";
import { Enumerator, openReader, version, Walk, type Reader } from "./enumerator.js";

/** Whether a collection follows the rules of System.Collections, where those differ from the generic ones. */
export const isClassic = Symbol("isClassic");

/** The array or Map that `console.log` shows for a collection. */
export const contents = Symbol("contents");

/** A method that throws when the collection is read-only. */
export const checkChangeable = Symbol("checkChangeable");

/** Where a collection keeps its items. */
export const store = Symbol("store");

interface InspectOptions {
  readonly depth?: number | null;
}

/** The items as a test runner should compare them. */
export const comparable = Symbol("comparable");

/** What `toJSON` returns. */
export const asJson = Symbol("asJson");

const items = Symbol("items");
const showItems = stateForTests(items, (collection: BaseCollection<unknown>) => collection[comparable]());

const beingInspected = new Set<object>();

/** What every collection has: a size, the two ways of enumerating, and its forms for JSON and `console.log`. */
export abstract class BaseCollection<T, Store = unknown> extends SystemObject {
  // In .NET, the collections derive straight from Object.
  static override [fullName] = "System.Object";
  static readonly [isClassic]: boolean = false;

  static {
    implement(this, IEnumerable);
  }

  /** Hidden, since equal collections may differ in capacity and in history. */
  #store!: Store;

  /** @param isComparable False for a short-lived view that would not repay the cost of showing its items to tests. */
  constructor(isComparable = true) {
    super();
    if (isComparable) showItems(this);
  }

  get [store](): Store {
    return this.#store;
  }

  set [store](value: Store) {
    this.#store = value;
  }

  /** The number of items. */
  abstract get Count(): number;

  /** Whether this is a view that `Synchronized` made. */
  get IsSynchronized(): boolean {
    return false;
  }

  /** The object to lock while using the collection: the collection itself, also for a view of it. */
  get SyncRoot(): object {
    return this;
  }

  abstract get [version](): number;

  abstract [openReader](): Reader<T>;

  /** A cursor before the first item. It throws {@link InvalidOperationException} once the collection has changed. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, followsClassicRules(this));
  }

  /** The items, for `for…of`. The loop throws {@link InvalidOperationException} once the collection has changed. */
  [Symbol.iterator](): IterableIterator<T> {
    return new Walk(this);
  }

  /**
   * The items, for `JSON.stringify`. A dictionary gives an object when its keys are all strings or all numbers, and else
   * an array of `{ Key, Value }`.
   */
  toJSON(): unknown {
    // Vitest prints a difference from a deep copy, which has no private fields.
    return #store in this ? this[asJson]() : Reflect.get(this, items);
  }

  [asJson](): unknown {
    return [...this];
  }

  [contents](): unknown[] | Map<unknown, unknown> {
    return [...this];
  }

  [comparable](): unknown {
    return this[contents]();
  }

  [inspect](depth: number | null, options: InspectOptions, show: (value: unknown, options: object) => string): string {
    const name = `${this.GetType().Name.replace(/`\d+$/, "")}(${this.Count})`;
    if ((depth ?? 0) < 0 || beingInspected.has(this)) return `[${name}]`;
    beingInspected.add(this);
    try {
      return `${name} ${show(this[contents](), { ...options, depth }).replace(/^Map\(\d+\) /, "")}`;
    } finally {
      beingInspected.delete(this);
    }
  }
}

export const followsClassicRules = (collection: BaseCollection<unknown>): boolean =>
  (collection.constructor as typeof BaseCollection)[isClassic];

/**
 * `CopyTo`. Collections differ in what they call the index, and in whether one beyond the array is out of range or
 * merely leaves too little room.
 */
export function copyItems<T>(
  source: Iterable<T> & { readonly Count: number },
  array: ArrayOf<T>,
  index: number,
  indexName: string,
  beyond: "out of range" | "no room",
): void {
  checkArray(array, "array");
  checkRange(index, 0, beyond === "no room" ? INT32_MAX : array.length, indexName);
  checkFits(array.length, index, source.Count);
  for (const item of source) writeItem(array, index++, item);
}
