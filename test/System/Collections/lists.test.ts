import { inspect } from "node:util";
import { ArgumentException, ArgumentOutOfRangeException, InvalidOperationException } from "tscorlib/System";
import { ArgumentNullException, Double, Int16, Int32, InvalidCastException, Type } from "tscorlib/System";
import { NotSupportedException, OutOfMemoryException } from "tscorlib/System";
import { ArrayList, BitArray, Queue } from "tscorlib/System/Collections";
import { LinkedList, LinkedListNode, List } from "tscorlib/System/Collections/Generic";
import { box } from "tscorlib/language";
import { expect, test } from "vitest";

test("a range changes its list, and is of no use once the list is changed another way", () => {
  const list = new ArrayList([0, 1, 2, 3, 4]);
  const outer = list.GetRange(1, 3);
  const inner = outer.GetRange(1, 1);
  inner.Add(9);
  expect([[...inner], [...outer], [...list]].map((items) => items.join(""))).toEqual(["29", "1293", "012934"]);
  expect(() => outer.SetRange(3, [7, 7])).toThrow(ArgumentOutOfRangeException);
  list.Add(5);
  expect(() => outer.Count).toThrow(InvalidOperationException);
  expect(() => inner.get_Item(0)).toThrow(InvalidOperationException);
});

test("wrappers show later changes, and an adapter writes through", () => {
  const list = new List([3, 1]);
  const [readOnly, adapter] = [ArrayList.ReadOnly(list), ArrayList.Adapter(list)];
  adapter.AddRange([2]);
  adapter.Sort();
  expect([...readOnly, ...list.AsReadOnly()]).toEqual([1, 2, 3, 1, 2, 3]);
  const array = [2, 1];
  ArrayList.Adapter(array).Sort();
  ArrayList.Adapter(array).Sort(0, 0, null);
  expect(array).toEqual([1, 2]);
  expect(() => ArrayList.Adapter(array).Add(3)).toThrow(NotSupportedException);
});

test("a sort that fails leaves the list as it was", () => {
  const items = Array.from({ length: 100 }, (_, n) => (n * 37) % 100);
  const list = new List(items);
  let calls = 0;
  expect(() => list.Sort((x, y) => (++calls === 300 ? BigInt("broken") : x - y))).toThrow(InvalidOperationException);
  expect(() => list.Sort(() => -1)).toThrow(ArgumentException);
  expect([...list]).toEqual(items);
});

test("ranges of a million items go in without overflowing the stack", () => {
  const list = new List([1, 2]);
  list.InsertRange(1, new Int32Array(1_000_000));
  expect([list.Count, list.get_Item(1_000_001)]).toEqual([1_000_002, 2]);
});

test("a capacity beyond the limit is refused, and the contents stay", () => {
  const list = new List([1]);
  expect(() => (list.Capacity = 2 ** 26 + 1)).toThrow(OutOfMemoryException);
  expect(() => new Queue(2 ** 30)).toThrow(OutOfMemoryException);
  expect([...list]).toEqual([1]);
});

test.each([0.5, NaN, "0", undefined])("%o is no index", (index) => {
  expect(() => new List([1, 2]).get_Item(index)).toThrow(ArgumentException);
  expect(() => new ArrayList([1, 2]).Insert(index, 0)).toThrow(ArgumentException);
  expect(() => new BitArray(2).Get(index)).toThrow(ArgumentException);
});

test("a classic enumerator has no current item before the first, and a generic one has null", () => {
  expect(() => new Queue([1]).GetEnumerator().Current).toThrow(InvalidOperationException);
  expect(new List([1]).GetEnumerator().Current).toBe(null);
});

test("a list that holds itself can be printed", () => {
  const list = new ArrayList([1]);
  list.Add(list);
  expect(inspect(list, { depth: null })).toBe("ArrayList(2) [ 1, [ArrayList(2)] ]");
});

test("a node moves between linked lists, and may hold null", () => {
  const [first, second] = [new LinkedList([1]), new LinkedList()];
  const node = first.AddLast(new LinkedListNode(null));
  first.Remove(node);
  expect([node.List, node.Previous]).toEqual([null, null]);
  second.AddFirst(node);
  expect([[...first], [...second]]).toEqual([[1], [null]]);
});

test("flags that were cut off or shifted out do not come back", () => {
  const flags = new BitArray(600, true);
  flags.Length = 400;
  expect(flags.And(new BitArray(400, true)).HasAllSet()).toBe(true);
  flags.Length = 600;
  expect([...flags].lastIndexOf(true)).toBe(399);
  expect([...flags.LeftShift(300).RightShift(300)].lastIndexOf(true)).toBe(299);
});

test("a BitArray goes to and from bytes and booleans", () => {
  const flags = new BitArray(Uint8Array.of(0b101, 0x80));
  const [bytes, booleans] = [new Uint8Array(2), Array(16).fill(false)];
  flags.CopyTo(bytes, 0);
  flags.CopyTo(booleans, 0);
  expect([...bytes]).toEqual([0b101, 0x80]);
  expect([...new BitArray(booleans)].flatMap((flag, n) => (flag ? n : []))).toEqual([0, 2, 15]);
  expect(() => flags.Set(0, 1)).toThrow(ArgumentException);
});

test("ArrayList.ToArray with a type unboxes the items, and refuses one of another type", () => {
  const toArray = (items: unknown[], type) => new ArrayList(items).ToArray(Type.of(type));
  expect(toArray(["a", null], String)).toEqual(["a", null]);
  expect(toArray([box(1, Int16)], Int16)).toEqual([1]);
  expect(toArray([1, 1.5], Double)).toEqual([1, 1.5]);
  expect(() => toArray([1, "a"], String)).toThrow(InvalidCastException);
  expect(() => toArray([1, null], Int32)).toThrow(InvalidCastException);
  expect(() => toArray([1.5], Int32)).toThrow(InvalidCastException);
  expect(() => new ArrayList().ToArray(null)).toThrow(ArgumentNullException);
});

test("ArrayList.GetEnumerator walks a range, until the list changes", () => {
  const list = new ArrayList([0, 1, 2, 3]);
  const cursor = list.GetEnumerator(1, 2);
  const seen = [];
  while (cursor.MoveNext()) seen.push(cursor.Current);
  expect(seen).toEqual([1, 2]);
  list.Add(4);
  expect(() => cursor.MoveNext()).toThrow(InvalidOperationException);
  expect(() => list.GetEnumerator(4, 2)).toThrow(ArgumentException);
});
