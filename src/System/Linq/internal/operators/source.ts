// What a query reads from. A source can always be pulled, item by item. Where all of it is wanted it can push instead,
// which spares each stage an iterator, and one that has an index can be counted and sampled without walking it.
import type { ArrayOf } from "../../../ArrayOf.js";
import { append, byValue, checkRoomFor, isArray, iterableOf } from "../../../internal/arrays/items.js";
import { BaseCollection } from "../../../Collections/internal/base/collection.js";
import { ReadableList } from "../../../Collections/internal/base/readable-list.js";
import { BaseSet } from "../../../Collections/internal/base/set.js";
import { KeyCollection } from "../../../Collections/Generic/KeyCollection.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { ValueType } from "../../../ValueType.js";
import type { Sequence } from "../../../Sequence.js";

/** The source behind a sequence. */
export const source = Symbol("source");

export interface Indexed<T> {
  readonly Count: number;
  get_Item(index: number): T;
}

export class Source<T> implements Iterable<T> {
  /** A collection's own search, where it goes by a comparer or is quicker than a walk. */
  contains: ((item: unknown) => boolean) | undefined;

  constructor(
    readonly pull: () => Iterator<T>,
    /** Calls `sink` with every item. */
    readonly push = (sink: (item: T) => void): void => {
      for (const item of this) sink(item);
    },
    readonly indexed?: Indexed<T>,
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.pull();
  }

  toArray(): T[] {
    if (this.indexed) checkRoomFor(this.indexed.Count);
    const items: T[] = [];
    this.push((item) => {
      append(items, item);
    });
    return items;
  }
}

/** Reads an argument that is a sequence. Value types are copied as they are read. */
export function sourceOf<T>(sequence: Sequence<T>, name: string): Source<T> {
  if (isArray(sequence)) return fromArray(sequence as ArrayOf<T>);
  if (sequence instanceof BaseCollection) return fromCollection(sequence as BaseCollection<T>);
  const own = (sequence as { [source]?: Source<T> } | null)?.[source];
  if (own) return own;
  return fromIterable(iterableOf(sequence, name));
}

function fromCollection<T>(collection: BaseCollection<T>): Source<T> {
  const indexed = collection instanceof ReadableList ? (collection as Indexed<T>) : undefined;
  const items = new Source(() => collection[Symbol.iterator](), undefined, indexed);
  if (collection instanceof BaseSet || collection instanceof KeyCollection)
    items.contains = (item) => collection.Contains(item);
  return items;
}

/**
 * The items from an index on. It is a class because V8 puts the getter of an object literal among its long-lived objects,
 * from where it would keep every item of the query alive until a full collection.
 */
export class Tail<T> implements Indexed<T> {
  constructor(
    private readonly countAll: () => number,
    private readonly itemAt: (index: number) => T,
    private readonly start = 0,
  ) {}

  get Count(): number {
    return Math.max(this.countAll() - this.start, 0);
  }

  get_Item(index: number): T {
    return this.itemAt(this.start + index);
  }
}

export function fromArray<T>(array: ArrayOf<T>): Source<T> {
  const items = new Tail(
    () => array.length,
    (index) => byValue(array[index] as T),
  );
  return fromIndexed(items, (sink) => {
    for (let i = 0; i < array.length; i++) sink(byValue(array[i] as T));
  });
}

/**
 * The items of a group, which nobody else can change. They lie scattered in memory, so one quick loop that looks for value
 * types among them fetches them many times faster than the query's own loop would.
 */
export function fromGroup<T>(group: T[]): Source<T> {
  const items = fromArray(group);
  const push = (sink: (item: T) => void): void => {
    if (group.some((item) => item instanceof ValueType)) items.push(sink);
    else for (const item of group) sink(item);
  };
  return new Source(items.pull, push, items.indexed);
}

export function fromIndexed<T>(
  items: Indexed<T>,
  push = (sink: (item: T) => void): void => {
    for (let i = 0; i < items.Count; i++) sink(items.get_Item(i));
  },
): Source<T> {
  function* pull(): Iterator<T> {
    for (let i = 0; i < items.Count; i++) yield items.get_Item(i);
  }
  return new Source(pull, push, items);
}

/** A source that makes all its items afresh each time it is read. */
export function buffered<T>(make: () => readonly T[]): Source<T> {
  return new Source(
    function* () {
      yield* make();
    },
    (sink) => {
      for (const item of make()) sink(item);
    },
  );
}

const spentIterators = new WeakSet<object>();

function fromIterable<T>(iterable: Iterable<T>): Source<T> {
  return new Source(function* () {
    const iterator = iterable[Symbol.iterator]();
    // A generator object is its own iterator. Read again it would seem empty, where .NET would start it afresh.
    if ((iterator as object) === iterable) {
      if (spentIterators.has(iterator))
        throw new InvalidOperationException(
          "Cannot read an iterator twice. Give Enumerable.from a function that makes it.",
        );
      spentIterators.add(iterator);
    }
    for (const item of { [Symbol.iterator]: () => iterator }) yield byValue(item);
  });
}
