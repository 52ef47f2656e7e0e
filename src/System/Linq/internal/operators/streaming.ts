// The operators that pass items on as they come, and read no further than they must.
import { byValue } from "../../../internal/arrays/items.js";
import { Queue } from "../../../Collections/Generic/Queue.js";
import { fromIndexed, Source, sourceOf, Tail } from "./source.js";
import type { Sequence } from "../../../Sequence.js";

type Indexing<T, R> = (item: T, index: number) => R;

export function where<T>(items: Source<T>, predicate: Indexing<T, boolean>): Source<T> {
  return new Source(
    function* () {
      let index = 0;
      for (const item of items) if (predicate(byValue(item), index++)) yield item;
    },
    (sink) => {
      let index = 0;
      items.push((item) => {
        if (predicate(byValue(item), index++)) sink(item);
      });
    },
  );
}

export function select<T, R>(items: Source<T>, selector: Indexing<T, R>): Source<R> {
  return new Source(
    function* () {
      let index = 0;
      for (const item of items) yield byValue(selector(item, index++));
    },
    (sink) => {
      let index = 0;
      items.push((item) => {
        sink(byValue(selector(item, index++)));
      });
    },
  );
}

export function selectMany<T, C, R>(
  items: Source<T>,
  selector: Indexing<T, Sequence<C>>,
  result: (item: T, part: C) => R,
): Source<R> {
  return new Source(function* () {
    let index = 0;
    for (const item of items)
      for (const part of sourceOf(selector(item, index++), "selector")) yield byValue(result(item, part));
  });
}

export function concat<T>(first: Source<T>, second: Source<T>): Source<T> {
  return new Concatenation(first, second);
}

/** Walks its parts without recursion, since a loop of `Append` or `Concat` may nest them many thousands deep. */
class Concatenation<T> extends Source<T> {
  constructor(
    readonly first: Source<T>,
    readonly second: Source<T>,
  ) {
    super(function* () {
      const pending = [second, first];
      for (let part = pending.pop(); part; part = pending.pop()) {
        if (part instanceof Concatenation) pending.push(part.second as Source<T>, part.first as Source<T>);
        else yield* part;
      }
    });
  }
}

export function take<T>(items: Source<T>, count: number): Source<T> {
  return new Source(function* () {
    let left = count;
    if (left <= 0) return;
    for (const item of items) {
      yield item;
      if (--left === 0) return;
    }
  });
}

export function skip<T>(items: Source<T>, count: number): Source<T> {
  const { indexed } = items;
  if (!indexed) return skipWhile(items, (_, index) => index < count);
  return fromIndexed(
    new Tail(
      () => indexed.Count,
      (index) => indexed.get_Item(index),
      Math.max(count, 0),
    ),
  );
}

export function takeWhile<T>(items: Source<T>, predicate: Indexing<T, boolean>): Source<T> {
  return new Source(function* () {
    let index = 0;
    for (const item of items) {
      if (!predicate(byValue(item), index++)) return;
      yield item;
    }
  });
}

export function skipWhile<T>(items: Source<T>, predicate: Indexing<T, boolean>): Source<T> {
  return new Source(function* () {
    let [index, isSkipping] = [0, true];
    for (const item of items) if (!(isSkipping &&= predicate(byValue(item), index++))) yield item;
  });
}

/** The items before the last `count`, or those last ones. It holds no more than `count` at a time. */
export function splitAtLast<T>(items: Source<T>, count: number, part: "before" | "last"): Source<T> {
  return new Source(function* () {
    const window = new Queue<T>();
    if (part === "last" && count <= 0) return;
    for (const item of items) {
      window.Enqueue(item);
      if (window.Count <= count) continue;
      const oldest = window.Dequeue();
      if (part === "before") yield oldest;
    }
    if (part === "last") yield* window;
  });
}

export function chunk<T>(items: Source<T>, size: number): Source<T[]> {
  return new Source(function* () {
    let gathered: T[] = [];
    for (const item of items) {
      if (gathered.push(item) < size) continue;
      yield gathered;
      gathered = [];
    }
    if (gathered.length > 0) yield gathered;
  });
}

export function defaultIfEmpty<T>(items: Source<T>, fallback: T): Source<T> {
  return new Source(function* () {
    let isEmpty = true;
    for (const item of items) {
      isEmpty = false;
      yield item;
    }
    if (isEmpty) yield byValue(fallback);
  });
}

export function zip<A, B, R>(first: Source<A>, second: Source<B>, result: (a: A, b: B) => R): Source<R> {
  return new Source(function* () {
    const others = second.pull();
    try {
      for (const item of first) {
        const other = others.next();
        if (other.done) return;
        yield byValue(result(item, other.value));
      }
    } finally {
      others.return?.();
    }
  });
}
