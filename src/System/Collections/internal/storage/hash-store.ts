import { Enum } from "../../../Enum.js";
import { Object as SystemObject } from "../../../Object.js";
import { OutOfMemoryException } from "../../../OutOfMemoryException.js";
import { Boxed } from "../../../internal/runtime/boxed.js";
import { areEqual, hashCodeOf } from "../../../internal/runtime/equality.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { bareTypeName } from "../../../internal/runtime/primitive.js";
import type { IEqualityComparer } from "../../IEqualityComparer.js";
import { EntryPages } from "./entry-pages.js";
import { primeCapacity } from "./hash-capacity.js";
import { KeyedStore } from "./keyed-store.js";

/** Marks a comparer of ours that goes by `Equals` and `GetHashCode`, for which there is a quicker way. */
export const isDefaultEquality = Symbol("isDefaultEquality");

/** In the place of the key, at a position whose entry was removed. */
const GAP = Symbol("gap");

/** Stands for any key that a Map cannot judge. */
export const BY_HASH = Symbol("by hash");

/** Keeps a hash code, and its complement, among the engine's small integers. */
const HASH_BITS = 0x3fffffff;

/** One of the keys that share a hash code. */
interface Link {
  position: number;
  next: Link | undefined;
}

/**
 * The one hash table. A native Map finds the position of a primitive key, or of an object that equals only itself; a
 * second Map, by hash code, finds the others. A new entry fills the latest gap, as in .NET, where that shows in the
 * order of enumeration.
 */
export class HashStore<K, V> extends KeyedStore<K, V> {
  count = 0;
  version = 0;
  readonly #comparer: IEqualityComparer<K> | null;
  readonly #byKey = new Map<unknown, number>();
  #byHash: Map<number, Link> | undefined;
  #entries = new EntryPages<K | typeof GAP, V | null>();
  /** The positions to fill, the latest last. */
  #gaps: number[] = [];
  #capacity = 0;

  constructor(comparer: IEqualityComparer<K> | null | undefined) {
    super();
    checkEqualityComparer(comparer);
    this.#comparer = comparer == null || isDefaultEquality in comparer ? null : comparer;
  }

  get end(): number {
    return this.#entries.length;
  }

  /** What .NET would have reserved by now. */
  get capacity(): number {
    while (this.#capacity < this.end) this.#capacity = primeCapacity(2 * this.#capacity);
    return this.#capacity;
  }

  /** Raises the capacity, and returns whether that was needed. */
  reserve(count: number): boolean {
    if (count <= this.capacity) return false;
    this.#capacity = primeCapacity(count);
    return true;
  }

  /** Lowers the capacity, if it can, and then closes the gaps. */
  trim(count: number): void {
    if (primeCapacity(count) >= this.capacity) return;
    this.#closeGaps();
    this.#capacity = primeCapacity(count);
    this.version++;
  }

  find(key: K): number {
    const native = this.nativeKey(key);
    if (native !== BY_HASH) return this.#byKey.get(native) ?? -1;
    const hash = this.#hashOf(key);
    return this.#linkOf(key, hash)?.position ?? ~hash;
  }

  get(key: K): V | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  put(key: K, value: V, replaces: boolean): boolean {
    const position = this.find(key);
    if (position < 0) this.insert(position, key, value);
    else if (replaces) this.setValueAt(position, value);
    return position < 0;
  }

  /** Adds a key that `find` has just missed, given what that returned. */
  insert(miss: number, key: K, value: V): void {
    const position = this.#gaps.length > 0 ? (this.#gaps.at(-1) as number) : this.end;
    const native = this.nativeKey(key);
    try {
      if (native !== BY_HASH) this.#byKey.set(native, position);
      else (this.#byHash ??= new Map()).set(~miss, { position, next: this.#byHash.get(~miss) });
    } catch (cause) {
      throw mapIsFull(this.count, cause);
    }
    if (this.#gaps.length === 0) this.#entries.push(key, value);
    else this.#entries.set(this.#gaps.pop() as number, key, value);
    this.count++;
    this.version++;
  }

  remove(key: K): boolean {
    const native = this.nativeKey(key);
    const position = native === BY_HASH ? this.#unlink(key) : this.#byKey.get(native);
    if (position === undefined) return false;
    if (native !== BY_HASH) this.#byKey.delete(native);
    this.#entries.set(position, GAP, null);
    this.#gaps.push(position);
    this.count--;
    return true;
  }

  clear(): void {
    this.#capacity = this.capacity;
    this.#byKey.clear();
    this.#byHash = undefined;
    this.#entries = new EntryPages();
    this.#gaps = [];
    this.count = 0;
  }

  skipGaps(position: number): number {
    while (position < this.end && this.#entries.keyAt(position) === GAP) position++;
    return position;
  }

  keyAt(position: number): K {
    return this.#entries.keyAt(position) as K;
  }

  valueAt(position: number): V {
    return this.#entries.valueAt(position) as V;
  }

  setValueAt(position: number, value: V): void {
    this.#entries.set(position, this.keyAt(position), value);
  }

  /** The key under which a Map files `key` rightly, or BY_HASH. */
  nativeKey(key: K): unknown {
    if (this.#comparer !== null) return key == null ? null : BY_HASH;
    return typeof key === "object" || typeof key === "function" ? nativeKeyOfObject(key) : (key ?? null);
  }

  #hashOf(key: K): number {
    return (this.#comparer ? this.#comparer.GetHashCode(key) : hashCodeOf(key)) & HASH_BITS;
  }

  #linkOf(key: K, hash: number): Link | undefined {
    for (let link = this.#byHash?.get(hash); link; link = link.next) {
      const held = this.keyAt(link.position);
      if (this.#comparer ? this.#comparer.Equals(held, key) : areEqual(held, key)) return link;
    }
    return undefined;
  }

  /** Takes a key out of its chain, and returns its position. */
  #unlink(key: K): number | undefined {
    const hash = this.#hashOf(key);
    const link = this.#linkOf(key, hash);
    const first = this.#byHash?.get(hash);
    if (!link || !first) return undefined;
    const { position } = link;
    link.position = first.position; // The order of a chain does not matter, so the first link is the one to go.
    if (first.next) this.#byHash?.set(hash, first.next);
    else this.#byHash?.delete(hash);
    return position;
  }

  #closeGaps(): void {
    const moved = new Int32Array(this.end);
    const entries = new EntryPages<K | typeof GAP, V | null>();
    for (let from = this.skipGaps(0); from < this.end; from = this.skipGaps(from + 1)) {
      moved[from] = entries.length;
      entries.push(this.keyAt(from), this.valueAt(from));
    }
    this.#entries = entries;
    this.#gaps = [];
    for (const [key, position] of this.#byKey) this.#byKey.set(key, moved[position] as number);
    for (const first of this.#byHash?.values() ?? [])
      for (let link: Link | undefined = first; link; link = link.next) link.position = moved[link.position] as number;
  }
}

export function mapIsFull(count: number, cause: unknown): OutOfMemoryException {
  return new OutOfMemoryException(`Cannot add a key to ${count} others: the engine's Map is full.`, cause);
}

function nativeKeyOfObject(key: unknown): unknown {
  if (key instanceof Boxed) {
    const { typeName, value } = key as Boxed;
    return bareTypeName(value) === typeName ? value : BY_HASH;
  }
  const equals = (key as { Equals?: unknown } | null)?.Equals;
  const isIdentity = typeof equals !== "function" || equals === SystemObject.prototype.Equals || key instanceof Enum;
  return isIdentity ? key : BY_HASH;
}

export function checkEqualityComparer(comparer: unknown): void {
  if (comparer == null) return;
  const { Equals, GetHashCode } = comparer as Record<string, unknown>;
  // Every object of ours inherits an Equals, which takes one value.
  if (typeof Equals !== "function" || typeof GetHashCode !== "function" || Equals === SystemObject.prototype.Equals)
    throw wrongType(comparer, "comparer", "an object with Equals(x, y) and GetHashCode(obj)");
}

/** A `comparer` argument as a function. Null goes by `Equals`. */
export function equalityOf<T>(comparer: IEqualityComparer<T> | null | undefined): (x: T, y: T) => boolean {
  checkEqualityComparer(comparer);
  return comparer == null ? areEqual : (x, y) => comparer.Equals(x, y);
}
