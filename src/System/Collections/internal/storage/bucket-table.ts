import { checkRoomFor } from "../../../internal/arrays/items.js";
import { areEqual, hashCodeOf } from "../../../internal/runtime/equality.js";
import type { IEqualityComparer } from "../../IEqualityComparer.js";
import { END, type Reader } from "../base/enumerator.js";
import { primeCapacity } from "./hash-capacity.js";
import { checkEqualityComparer } from "./hash-store.js";
import type { Table } from "./table.js";

/** The share of the buckets that a load factor of 1 lets fill. */
const FULLEST = Math.fround(0.72);

/** The sign bit of a bucket's hash. It says that some key was pushed on from here, so a search must go on too. */
const PASSED = 1 << 31;

/**
 * A table in the order of the Framework's Hashtable, on which programs came to rely. That order follows from open
 * addressing with double hashing, and from when the buckets grow, so each of those rules is kept.
 */
export class BucketTable<K, V> implements Table<K, V> {
  count = 0;
  version = 0;
  readonly #comparer: IEqualityComparer<K> | null;
  readonly #load: number;
  #keys: (K | undefined)[] = [];
  #values: (V | undefined)[] = [];
  #hashes = new Int32Array();
  /** How many entries fit before it grows. */
  #room = 0;
  /** How many buckets are marked as passed. */
  #passed = 0;

  constructor(comparer: IEqualityComparer<K> | null | undefined, capacity: number, loadFactor: number) {
    checkEqualityComparer(comparer);
    this.#comparer = comparer ?? null;
    this.#load = Math.fround(FULLEST * Math.fround(loadFactor));
    const wanted = Math.trunc(Math.fround(capacity / this.#load));
    this.#allocate(primeCapacity(wanted));
  }

  get(key: K): V | undefined {
    const bucket = this.#find(key, this.#hashOf(key));
    return bucket < 0 ? undefined : this.#values[bucket];
  }

  add(key: K, value: V): boolean {
    return this.#put(key, value, false);
  }

  set(key: K, value: V): boolean {
    return this.#put(key, value, true);
  }

  remove(key: K): boolean {
    const bucket = this.#find(key, this.#hashOf(key));
    if (bucket < 0) return false;
    this.#keys[bucket] = this.#values[bucket] = undefined;
    this.#hashes[bucket] = (this.#hashes[bucket] as number) & PASSED;
    this.count--;
    return true;
  }

  clear(): void {
    this.#allocate(this.#keys.length);
    this.count = 0;
  }

  reader<T>(make: (key: K, value: V) => T): Reader<T> {
    let bucket = this.#keys.length;
    return () => {
      do bucket--;
      while (bucket >= 0 && this.#keys[bucket] === undefined);
      return bucket < 0 ? END : make(this.#keys[bucket] as K, this.#values[bucket] as V);
    };
  }

  #hashOf(key: K): number {
    return (this.#comparer ? this.#comparer.GetHashCode(key) : hashCodeOf(key)) & ~PASSED;
  }

  #stepOf(hash: number): number {
    return 1 + ((Math.imul(hash, 101) >>> 0) % (this.#keys.length - 1));
  }

  #find(key: K, hash: number): number {
    const size = this.#keys.length;
    for (let bucket = hash % size, tries = 0; tries < size; tries++) {
      const [held, marked] = [this.#keys[bucket], this.#hashes[bucket] as number];
      const isCandidate = held !== undefined && (marked & ~PASSED) === hash;
      if (isCandidate && (this.#comparer ? this.#comparer.Equals(held, key) : areEqual(held, key))) return bucket;
      if (marked >= 0) break;
      bucket = (bucket + this.#stepOf(hash)) % size;
    }
    return -1;
  }

  #put(key: K, value: V, replaces: boolean): boolean {
    const hash = this.#hashOf(key);
    // Even a write to a key that is present may make it grow.
    if (this.count >= this.#room) this.#rebuild(primeCapacity(2 * this.#keys.length));
    else if (this.#passed > this.#room && this.count > 100) this.#rebuild(this.#keys.length);
    const bucket = this.#find(key, hash);
    if (bucket >= 0) {
      if (replaces) this.#values[bucket] = value;
      return false;
    }
    this.#place(key, value, hash);
    this.count++;
    this.version++;
    return true;
  }

  /** Into the first free bucket on the key's path. */
  #place(key: K, value: V, hash: number): void {
    const [keys, hashes] = [this.#keys, this.#hashes];
    let bucket = hash % keys.length;
    for (; keys[bucket] !== undefined; bucket = (bucket + this.#stepOf(hash)) % keys.length) {
      if ((hashes[bucket] as number) >= 0) this.#passed++;
      hashes[bucket] = (hashes[bucket] as number) | PASSED;
    }
    keys[bucket] = key;
    this.#values[bucket] = value;
    hashes[bucket] = (hashes[bucket] as number) | hash;
  }

  #rebuild(size: number): void {
    const [keys, values, hashes] = [this.#keys, this.#values, this.#hashes];
    this.#allocate(size);
    keys.forEach((key, bucket) => {
      if (key !== undefined) this.#place(key, values[bucket] as V, (hashes[bucket] as number) & ~PASSED);
    });
    this.version++;
  }

  #allocate(size: number): void {
    checkRoomFor(size);
    this.#keys = new Array<K | undefined>(size).fill(undefined);
    this.#values = new Array<V | undefined>(size).fill(undefined);
    this.#hashes = new Int32Array(size);
    this.#room = Math.trunc(Math.fround(this.#load * size));
    this.#passed = 0;
  }
}
