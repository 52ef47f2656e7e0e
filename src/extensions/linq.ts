// Puts LINQ's operators on arrays, typed arrays and our collections. A member that a type has already wins, as it does
// in C#: `list.Count` stays a property, while `array.Count()` and `list.Where(…).Count()` are methods.
import { BaseCollection } from "../System/Collections/internal/base/collection.js";
import type { KeyValuePair } from "../System/Collections/Generic/KeyValuePair.js";
import type { DictionaryEntry } from "../System/Collections/DictionaryEntry.js";
import { Enumerable } from "../System/Linq/Enumerable.js";
import type { IGrouping } from "../System/Linq/IGrouping.js";
import { Reductions } from "../System/Linq/internal/operators/reductions.js";
import type { Object as SystemObject } from "../System/Object.js";

type OperatorName = Exclude<keyof Enumerable<unknown>, symbol | keyof SystemObject | "GetEnumerator" | "toJSON">;

/** The names that some collection has a member by. The others get them one by one, below. */
type Contested = "Count" | "Contains" | "Reverse" | "ToArray" | "First" | "Last" | "Min" | "Max";

type Operators<T, Name extends OperatorName = OperatorName> = Pick<Enumerable<T>, Name>;
type ContestedBut<T, Own extends Contested> = Operators<T, Exclude<Contested, "Count" | Own>>;

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- They merge with others. */
declare global {
  interface Array<T> extends Operators<T> {}
  interface ReadonlyArray<T> extends Operators<T> {}
  interface Int8Array extends Operators<number> {}
  interface Uint8Array extends Operators<number> {}
  interface Uint8ClampedArray extends Operators<number> {}
  interface Int16Array extends Operators<number> {}
  interface Uint16Array extends Operators<number> {}
  interface Int32Array extends Operators<number> {}
  interface Uint32Array extends Operators<number> {}
  interface Float32Array extends Operators<number> {}
  interface Float64Array extends Operators<number> {}
  interface BigInt64Array extends Operators<bigint> {}
  interface BigUint64Array extends Operators<bigint> {}
}

declare module "../System/Collections/internal/base/collection.js" {
  interface BaseCollection<T> extends Operators<T, Exclude<OperatorName, Contested>> {}
}
declare module "../System/Collections/internal/base/readable-list.js" {
  interface ReadableList<T, Store> extends Operators<T, "First" | "Last" | "Min" | "Max"> {}
}
declare module "../System/Collections/internal/base/queue.js" {
  interface BaseQueue<T> extends ContestedBut<T, "Contains" | "ToArray"> {}
}
declare module "../System/Collections/internal/base/stack.js" {
  interface BaseStack<T> extends ContestedBut<T, "Contains" | "ToArray"> {}
}
declare module "../System/Collections/internal/base/dictionary.js" {
  interface BaseDictionary<K, V, Entry, Store> extends ContestedBut<Entry, "Contains"> {}
}
declare module "../System/Collections/Specialized/StringDictionary.js" {
  interface StringDictionary extends ContestedBut<DictionaryEntry<string, string | null>, never> {}
}
declare module "../System/Collections/internal/base/generic-dictionary.js" {
  interface GenericDictionary<K, V, Store> extends Operators<KeyValuePair<K, V>, "Contains"> {}
}
declare module "../System/Collections/Generic/KeyCollection.js" {
  interface KeyCollection<K> extends ContestedBut<K, "Contains"> {}
}
declare module "../System/Collections/Generic/ValueCollection.js" {
  interface ValueCollection<V> extends ContestedBut<V, never> {}
}
declare module "../System/Collections/Generic/HashSet.js" {
  interface HashSet<T> extends ContestedBut<T, "Contains"> {}
}
declare module "../System/Collections/Generic/SortedSet.js" {
  interface SortedSet<T> extends Operators<T, "First" | "Last" | "ToArray"> {}
}
declare module "../System/Collections/Generic/LinkedList.js" {
  interface LinkedList<T> extends ContestedBut<T, "Contains" | "First" | "Last"> {}
}
declare module "../System/Collections/Generic/PriorityQueue.js" {
  interface PriorityQueue<Element, Priority> extends ContestedBut<[Element, Priority], never> {}
}
declare module "../System/Collections/ObjectModel/ReadOnlyCollection.js" {
  interface ReadOnlyCollection<T> extends Operators<T, "Reverse" | "ToArray"> {}
}
declare module "../System/Collections/BitArray.js" {
  interface BitArray extends ContestedBut<boolean, never> {}
}
declare module "../System/Collections/Specialized/StringCollection.js" {
  interface StringCollection<T> extends Operators<T, "Reverse" | "ToArray"> {}
}
declare module "../System/Collections/Specialized/NameValueCollection.js" {
  interface NameValueCollection extends ContestedBut<string | null, never> {}
}
declare module "../System/Text/RegularExpressions/internal/matching/result-list.js" {
  interface ResultList<T> extends ContestedBut<T, "Contains"> {}
}
declare module "../System/Linq/internal/operators/lookup.js" {
  interface Lookup<K, T> extends ContestedBut<IGrouping<K, T>, "Contains"> {}
}
declare module "../System/Linq/ILookup.js" {
  interface ILookup<K, T> extends Operators<IGrouping<K, T>, Exclude<OperatorName, "Count" | "Contains">> {}
}
/* eslint-enable */

type Operator = (this: unknown, ...args: unknown[]) => unknown;

const operators = [Reductions.prototype, Enumerable.prototype]
  .flatMap((prototype) => Object.getOwnPropertyNames(prototype))
  .filter((name) => /^[A-Z]/.test(name) && name !== "GetEnumerator") as OperatorName[];

const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype) as object;

for (const name of operators) {
  const operator = (Enumerable.prototype as unknown as Record<OperatorName, Operator>)[name];
  const { [name]: value } = {
    [name](this: Iterable<unknown>, ...args: unknown[]): unknown {
      return operator.apply(Enumerable.from(this), args);
    },
  };
  // Every collection has the property Count, and its own members lie nearer than BaseCollection's.
  const targets = [Array.prototype, typedArrayPrototype, ...(name === "Count" ? [] : [BaseCollection.prototype])];
  for (const target of targets)
    if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
