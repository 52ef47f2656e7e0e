// The library's collections, which cross by their public members, under their .NET names.
import { access } from "../../../Collections/internal/base/list.js";
import { ValueType } from "../../../ValueType.js";
import { Whole } from "./contents.js";
import { kind, type Kind } from "./kind.js";

/** The members that the recipes below use. Each collection has only those of its own recipe. */
interface Collection extends Iterable<unknown> {
  readonly Comparer?: unknown;
  readonly EqualityComparer?: unknown;
  readonly comparer?: unknown;
  [access]?: string;
  readonly AllKeys: (string | null)[];
  readonly UnorderedItems: Iterable<readonly unknown[]>;
  Length: number;
  Clear(): void;
  Add(...item: unknown[]): unknown;
  AddLast(item: unknown): unknown;
  Enqueue(...item: unknown[]): void;
  Push(item: unknown): void;
  Set(index: number, bit: unknown): void;
  GetValues(key: string | null): (string | null)[] | null;
}

type Class<T> = new (...args: unknown[]) => T;
type Pair = Record<"Key" | "Value", unknown>;

const classOf = <T extends object>(value: T): Class<T> => value.constructor as Class<T>;

/** A collection hands out a fresh copy of a struct each time, so identity cannot show whether one has changed. */
function isSameItem(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (a instanceof ValueType && a.copy() !== a && a.Equals(b));
}

/** `read` gives `width` values for each call of `add`. */
function refilled(read: (from: Collection) => unknown[], add: keyof Collection, width = 1): Kind {
  return kind({
    seed: (value: Collection): [Class<Collection>, unknown, string | undefined] => [
      classOf(value),
      comparerOf(value),
      value[access],
    ],
    create(type, comparer, allowed) {
      const value = comparer == null ? new type() : new type(comparer);
      return allowed === undefined ? value : Object.assign(value, { [access]: allowed });
    },
    contents(value) {
      const write = (values: unknown[]): void => {
        // A read-only or fixed-size list must be filled all the same.
        const allowed = value[access];
        if (allowed !== undefined) value[access] = "any";
        value.Clear();
        for (let at = 0; at < values.length; at += width)
          (value[add] as Collection["Add"])(...values.slice(at, at + width));
        if (allowed !== undefined) value[access] = allowed;
      };
      return new Whole(() => read(value), write, isSameItem);
    },
  });
}

const comparerOf = (value: Collection): unknown => value.Comparer ?? value.EqualityComparer ?? value.comparer;

const items = (from: Collection): unknown[] => [...from];
const bottomFirst = (from: Collection): unknown[] => items(from).reverse();
const prioritised = (from: Collection): unknown[] => [...from.UnorderedItems].flat();
const pairs = (from: Collection): unknown[] => ([...from] as Pair[]).flatMap(({ Key, Value }) => [Key, Value]);
const namedValues = (from: Collection): unknown[] =>
  from.AllKeys.flatMap((key) => (from.GetValues(key) ?? [null]).flatMap((value) => [key, value]));

const bits = kind({
  seed: (value: Collection): [Class<Collection>] => [classOf(value)],
  create: (type) => new type(0),
  contents(value) {
    const write = (values: unknown[]): void => {
      value.Length = values.length;
      for (const [index, bit] of values.entries()) value.Set(index, bit);
    };
    return new Whole(() => items(value), write);
  },
});

const view = kind({
  seed: (value: Collection): [Class<Collection>, unknown[]] => [classOf(value), items(value)],
  // The array is filled later, and the view then shows it.
  create: (type, list) => new type(list),
});

const pair = kind({
  seed: (value: Pair): [Class<Pair>, unknown, unknown] => [classOf(value), value.Key, value.Value],
  create: (type, key, value) => new type(key, value),
});

const family = (recipe: Kind, names: string): [string, Kind][] =>
  names.split(" ").map((name) => [`System.Collections.${name}`, recipe]);

export const collectionKinds = (): Record<string, Kind> =>
  Object.fromEntries([
    ...family(refilled(items, "Add"), "ArrayList Generic.List`1 Generic.HashSet`1 Generic.SortedSet`1"),
    ...family(refilled(items, "Add"), "ObjectModel.Collection`1 Specialized.StringCollection"),
    ...family(refilled(items, "AddLast"), "Generic.LinkedList`1"),
    ...family(refilled(items, "Enqueue"), "Queue Generic.Queue`1"),
    ...family(refilled(bottomFirst, "Push"), "Stack Generic.Stack`1"),
    ...family(refilled(prioritised, "Enqueue", 2), "Generic.PriorityQueue`2"),
    ...family(refilled(pairs, "Add", 2), "Hashtable SortedList Generic.Dictionary`2 Generic.SortedDictionary`2"),
    ...family(refilled(pairs, "Add", 2), "Generic.SortedList`2 Specialized.StringDictionary"),
    ...family(refilled(namedValues, "Add", 2), "Specialized.NameValueCollection"),
    ...family(bits, "BitArray"),
    ...family(view, "ObjectModel.ReadOnlyCollection`1"),
    ...family(pair, "DictionaryEntry Generic.KeyValuePair`2"),
  ]);
