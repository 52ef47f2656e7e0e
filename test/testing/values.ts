// For each type, two equal values with different histories, and a third that differs.
import { System } from "tscorlib";
import { box } from "tscorlib/language";

const { DateOnly, DateTime, DateTimeKind, DateTimeOffset, Decimal, Guid, TimeOnly, TimeSpan, Collections } = System;
const { Generic, Specialized } = Collections;
const { StringBuilder } = System.Text;

const ONE = "00000001-0000-0000-0000-000000000000";
const money = Decimal.fromJSON;
const after = (value, change) => (change(value), value);
const thrice = (make) => [make(1), make(1), make(2)];
const pairs = (value) => Object.entries({ a: money(value), b: null });

/** The second has held one more item. */
const collection = (Type, add, remove) => [
  new Type([money("1.10")]),
  after(new Type(), (each) => (each[add](money("5")), each[remove](money("5")), each[add](money("1.10")))),
  new Type([money("999.99")]),
];

const dictionary = (Type) => [
  new Type(pairs("1.10")),
  after(new Type(pairs("5")), (each) => (each.set_Item("a", money("1.10")), each.Add("c", null), each.Remove("c"))),
  new Type(pairs("999.99")),
];

/** These read their JSON alone. */
export const SCALARS: Record<string, unknown[]> = {
  Decimal: [money("1.10"), Decimal.Add(money("0.55"), money("0.55")), money("999.99")],
  DateTime: thrice((n) => new DateTime(2003, 9, n, 12, 0, 0, DateTimeKind.Utc).AddTicks(1)),
  "local DateTime": thrice((n) => new DateTime(2003, 9, n, 12, 0, 0, DateTimeKind.Local)),
  DateTimeOffset: thrice((n) => new DateTimeOffset(2003, 9, 28, n, 0, 0, TimeSpan.FromHours(2))),
  DateOnly: thrice((n) => new DateOnly(2003, 9, n)),
  TimeOnly: thrice((n) => new TimeOnly(12, 30, n, 5)),
  TimeSpan: [TimeSpan.Zero, TimeSpan.Zero.Negate(), TimeSpan.FromDays(-1.5)],
  Guid: [new Guid(ONE), Guid.Parse(`{${ONE}}`), Guid.Empty],
  Version: thrice((n) => new System.Version(1, n)),
  DayOfWeek: thrice((n) => System.Enum.ToObject(System.DayOfWeek, n)),
  Color: thrice((n) => System.Drawing.Color.FromArgb(n, 2, 3)),
  StringBuilder: [new StringBuilder("ab", 100), new StringBuilder().Append("a").Append("b"), new StringBuilder("ba")],
  Tuple: thrice((n) => System.Tuple.Create(1, 2, 3, 4, 5, 6, 7, n)),
  BitArray: thrice((n) => new Collections.BitArray([true, n === 1])),
  StringCollection: thrice((n) => new Specialized.StringCollection([`${n}`])),
  StringDictionary: thrice((n) => new Specialized.StringDictionary([["a", `${n}`]])),
  NameValueCollection: thrice((n) => after(new Specialized.NameValueCollection(), (each) => each.Add("a", `${n}`))),
};

/** Of Decimals. */
export const COLLECTIONS: Record<string, unknown[]> = {
  List: collection(Generic.List, "Add", "Remove"),
  HashSet: collection(Generic.HashSet, "Add", "Remove"),
  SortedSet: collection(Generic.SortedSet, "Add", "Remove"),
  LinkedList: collection(Generic.LinkedList, "AddLast", "Remove"),
  Queue: collection(Generic.Queue, "Enqueue", "Dequeue"),
  Stack: thrice((n) => new Generic.Stack([money("7"), money(`${n}`)])),
  ArrayList: collection(Collections.ArrayList, "Add", "Remove"),
  "classic Queue": collection(Collections.Queue, "Enqueue", "Dequeue"),
  "classic Stack": collection(Collections.Stack, "Push", "Pop"),
  Collection: thrice((n) => new Collections.ObjectModel.Collection(new Generic.List([money(`${n}`)]))),
  ArraySegment: thrice((n) => new System.ArraySegment([money(`${n}`)])),
  ReadOnlyCollection: thrice((n) => new Generic.List([money(`${n}`)]).AsReadOnly()),
};

/** From strings to Decimals. */
export const DICTIONARIES: Record<string, unknown[]> = {
  KeyValuePair: thrice((n) => new Generic.KeyValuePair("a", money(`${n}`))),
  Dictionary: dictionary(Generic.Dictionary),
  SortedDictionary: dictionary(Generic.SortedDictionary),
  SortedList: dictionary(Generic.SortedList),
  Hashtable: dictionary(Collections.Hashtable),
  "classic SortedList": dictionary(Collections.SortedList),
  ReadOnlyDictionary: dictionary(Generic.Dictionary).map(
    (each) => new Collections.ObjectModel.ReadOnlyDictionary(each),
  ),
  OrderedDictionary: thrice((n) => after(new Specialized.OrderedDictionary(), (each) => each.Add("a", money(`${n}`)))),
  ListDictionary: thrice((n) => after(new Specialized.ListDictionary(), (each) => each.Add("a", money(`${n}`)))),
  PriorityQueue: thrice((n) => new Generic.PriorityQueue([["a", money(`${n}`)]])),
};

export const ALL_VALUES = Object.entries({
  ...SCALARS,
  ...COLLECTIONS,
  ...DICTIONARIES,
  "a box": thrice((n) => box(n, System.Int16)),
  Point: thrice((n) => new System.Drawing.Point(n, 0)),
  IntPtr: thrice((n) => new System.IntPtr(n)),
  DictionaryEntry: thrice((n) => new Collections.DictionaryEntry("a", n)),
  "a synchronized view": thrice((n) => Collections.ArrayList.Synchronized(new Collections.ArrayList([n]))),
  Keys: thrice((n) => new Generic.Dictionary([[n, 0]]).Keys),
});

export function checkComparisons(expect, [a, same, other]: unknown[]): void {
  for (const matcher of ["toEqual", "toStrictEqual", "toMatchObject"]) {
    expect({ value: a })[matcher]({ value: same });
    expect({ value: a }).not[matcher]({ value: other });
  }
}
