// What a copied object holds, and how that has changed since it crossed.
import { definePlainField, sharedFields } from "../sharing/fields.js";

export type Key = string | number;

/** An array, or a typed array. */
export type Values = unknown[] | NodeJS.TypedArray;

/** New values for some fields or items; or, without keys, for the whole contents. */
export interface Edit {
  readonly keys: readonly Key[] | null;
  readonly values: Values;
  readonly removed?: readonly string[];
}

/** Each thread keeps a snapshot from when the object was copied, to detect its own changes and conflicts. */
export interface Contents {
  /** Whether it is filled by hashing or comparing its items, which must therefore be filled first. */
  readonly readsItems: boolean;
  /** Takes the present contents as the baseline, and returns them. */
  mark(): Edit;
  /** The changes since {@link mark}, if there are any. */
  changes(): Edit | null;
  /** Whether this field or item, or without one any, has changed since {@link mark}. */
  hasChanged(key?: Key): boolean;
  /** What a field held at {@link mark}. */
  baselineOf?(key: Key): unknown;
  apply(edit: Edit): void;
}

/** The fields of an object, or the statics of a class. Those in shared memory need no tracking. */
export class Fields implements Contents {
  readonly readsItems = false;
  readonly #owner: Record<string, unknown>;
  #baseline = new Map<string, unknown>();
  #shared = new Set<string>();

  /** @param withheld Fields that stay behind. */
  constructor(
    owner: object,
    private readonly withheld: readonly string[] = [],
  ) {
    this.#owner = owner as Record<string, unknown>;
  }

  mark(): Edit {
    const keys = Object.keys(this.#owner).filter((key) => !this.withheld.includes(key));
    this.#shared = new Set(sharedFields(this.#owner)?.keys());
    this.#baseline = new Map();
    for (const key of keys) if (!this.#shared.has(key)) this.#baseline.set(key, this.#owner[key]);
    return { keys, values: keys.map((key) => this.#baseline.get(key)) };
  }

  changes(): Edit | null {
    const keys = Object.keys(this.#owner).filter((key) => this.hasChanged(key));
    const removed = [...this.#baseline.keys()].filter((key) => !Object.hasOwn(this.#owner, key));
    return keys.length + removed.length === 0 ? null : { keys, values: keys.map((key) => this.#owner[key]), removed };
  }

  hasChanged(key?: Key): boolean {
    if (key !== undefined) return this.#differs(key as string);
    let unseen = this.#baseline.size;
    for (const each of Object.keys(this.#owner)) {
      if (this.#differs(each)) return true;
      if (this.#baseline.has(each)) unseen--;
    }
    return unseen > 0;
  }

  #differs(key: string): boolean {
    if (this.#baseline.has(key)) return !Object.is(this.#owner[key], this.#baseline.get(key));
    if (!Object.hasOwn(this.#owner, key) || this.withheld.includes(key)) return false;
    // It is new, or was shared until it was given a value that cannot be.
    return !this.#shared.has(key) || !sharedFields(this.#owner)?.has(key);
  }

  baselineOf(key: Key): unknown {
    return this.#baseline.get(key as string);
  }

  apply({ keys, values, removed = [] }: Edit): void {
    for (const key of removed) Reflect.deleteProperty(this.#owner, key);
    keys?.forEach((key, index) => {
      const value = values[index];
      // A field that has been shared since it was tracked is written through its setter.
      if (this.#baseline.has(key as string)) this.#owner[key] = value;
      else definePlainField(this.#owner, key, value);
    });
  }
}

/** Always a copy, which a Buffer's own `slice` is not. */
const copyOf = (items: Values): Values =>
  Array.isArray(items) ? Array.from(items) : Uint8Array.prototype.slice.call(items as Uint8Array);

/** An array or a typed array. While its length stays the same, each element is tracked separately. */
export class Items implements Contents {
  readonly readsItems = false;
  #baseline: Values = [];

  constructor(private readonly items: Values) {}

  mark(): Edit {
    return { keys: null, values: (this.#baseline = copyOf(this.items)) };
  }

  get hasNewLength(): boolean {
    return this.items.length !== this.#baseline.length;
  }

  changes(): Edit | null {
    const { items } = this;
    if (this.hasNewLength) return { keys: null, values: items };
    const keys = [];
    for (let index = 0; index < items.length; index++)
      if (!Object.is(items[index], this.#baseline[index])) keys.push(index);
    return keys.length === 0 ? null : { keys, values: keys.map((index) => items[index]) };
  }

  hasChanged(key?: Key): boolean {
    if (key === undefined) return this.changes() !== null;
    const index = key as number;
    return this.hasNewLength || !Object.is(this.items[index], this.#baseline[index]);
  }

  apply({ keys, values }: Edit): void {
    if (!keys && !Array.isArray(this.items)) {
      (this.items as Uint8Array).set(values as Uint8Array);
      return;
    }
    const items = this.items as unknown[];
    if (!keys) items.length = 0;
    for (let index = 0; index < values.length; index++) items[(keys?.[index] ?? index) as number] = values[index];
  }
}

/** A collection, or anything else that can only be read and written as a whole. */
export class Whole implements Contents {
  readonly readsItems = true;
  #baseline: unknown[] = [];

  constructor(
    private readonly read: () => unknown[],
    private readonly write: (values: unknown[]) => void,
    private readonly isSame: (a: unknown, b: unknown) => boolean = Object.is,
  ) {}

  mark(): Edit {
    return { keys: null, values: (this.#baseline = this.read()) };
  }

  changes(): Edit | null {
    const values = this.read();
    const isIntact =
      values.length === this.#baseline.length && values.every((value, at) => this.isSame(value, this.#baseline[at]));
    return isIntact ? null : { keys: null, values };
  }

  hasChanged(): boolean {
    return this.changes() !== null;
  }

  apply({ values }: Edit): void {
    this.write(values as unknown[]);
  }
}
