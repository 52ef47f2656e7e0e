import { inspect } from "node:util";
import { box } from "tscorlib/language";
import * as System from "tscorlib/System";
import { ArgumentException, ArgumentNullException, InvalidCastException } from "tscorlib/System";
import { InvalidOperationException, StringComparer, ValueType } from "tscorlib/System";
import { HashSet, LinkedList, List } from "tscorlib/System/Collections/Generic";
import { Enumerable } from "tscorlib/System/Linq";
import { expect, test } from "vitest";

/** An endless sequence that notes how far it was read, and whether it was closed. */
function watched() {
  const log = { read: 0, isClosed: false };
  function* count() {
    try {
      for (;;) yield log.read++;
    } finally {
      log.isClosed = true;
    }
  }
  return [Enumerable.from(count), log];
}

test.each([
  ["Take", (items) => items.Take(3).ToArray(), 3],
  ["First", (items) => items.Select((n) => n * 2).First((n) => n > 2), 3],
  ["Any", (items) => items.Distinct().Skip(1).Any(), 2],
  ["Zip", (items) => Enumerable.Range(0, 2).Zip(items).ToArray(), 2],
  ["SequenceEqual", (items) => Enumerable.Range(0, 2).SequenceEqual(items), 3],
  ["Concat", (items) => items.Prepend(-1).Chunk(3).ElementAt(0), 2],
  ["Dispose", (items) => [items.GetEnumerator()].map((cursor) => cursor.MoveNext() && cursor.Dispose()), 1],
])("%s reads no further than it must, and closes its source", (_, run, read) => {
  const [items, log] = watched();
  run(items);
  expect(log).toEqual({ read, isClosed: true });
});

test("a query reads nothing until it is enumerated, not even to print", () => {
  const [items, log] = watched();
  const query = items.OrderBy((n) => n).GroupBy((n) => n % 2);
  expect(inspect(query.Reverse().Except(items))).toContain("not run yet");
  expect(log.read).toBe(0);
});

test("a query sees later changes to its source, but not one made while it runs", () => {
  const list = new List([1]);
  const query = Enumerable.from(list).Select((n) => n * 2);
  list.Add(2);
  expect([...query]).toEqual([2, 4]);
  expect(() => query.Select((n) => list.Add(n)).ToArray()).toThrow(InvalidOperationException);
});

test("arguments are checked at once", () => {
  const items = Enumerable.Empty();
  for (const name of ["Where", "Select", "SelectMany", "OrderBy", "GroupBy", "Concat", "Zip", "Join", "Any", "Sum"])
    expect(() => items[name](null), name).toThrow(ArgumentNullException);
  expect(() => items.Take(1.5)).toThrow(ArgumentException);
  expect(() => items.Distinct({})).toThrow(ArgumentException);
  expect(() => Enumerable.from(5)).toThrow(ArgumentException);
  expect(() => Enumerable.from(["1"]).Sum()).toThrow(ArgumentException);
});

test("an iterator that is spent throws rather than seem empty", () => {
  const once = Enumerable.from([1, 2].values());
  expect(once.Count()).toBe(2);
  expect(() => once.Count()).toThrow(InvalidOperationException);
});

test("a ported class needs only GetEnumerator", () => {
  expect(Enumerable.from({ GetEnumerator: () => new List([1, 2]).GetEnumerator() }).Sum()).toBe(3);
});

test("the library's statics can be passed as method groups", () => {
  const texts = Enumerable.from(["10", "10", "10"]);
  expect([texts.Select(System.Int32.Parse).Sum(), texts.Select(System.Convert.ToInt32).Sum()]).toEqual([30, 30]);
  expect(Enumerable.from("a1b2").Where(System.Char.IsDigit).ToArray()).toEqual(["1", "2"]);
  expect(Enumerable.Repeat(1.25, 3).Select(System.Math.Round).ToArray()).toEqual([1, 1, 1]);
  expect(Enumerable.Repeat(1, 2).Select(System.TimeSpan.FromSeconds).Last().TotalMilliseconds).toBe(1000);
  expect(Enumerable.from("abcd").Chunk(2).Select(System.String.Concat).ToArray()).toEqual(["ab", "cd"]);
});

test("a callback gets the index whatever its name", () => {
  const IsEvenRow = (_, index) => index % 2 === 0;
  expect(Enumerable.from("abc").Where(IsEvenRow).ToArray()).toEqual(["a", "c"]);
  expect(Enumerable.Repeat(1, 3).Select(System.Math.Max).ToArray()).toEqual([1, 1, 2]);
});

test("a string is a sequence of chars, so a surrogate pair is two items", () => {
  const chars = ["a", "\ud83d", "\ude00"];
  const text = chars.join("");
  for (const sequence of [Enumerable.from(text), new List(text), new HashSet(text), new LinkedList(text)])
    expect([...sequence]).toEqual(chars);
  expect([new HashSet(chars).SetEquals(text), new HashSet(chars).IsSupersetOf(text)]).toEqual([true, true]);
  expect(new HashSet(["\ud83d"]).Overlaps(text)).toBe(true);
});

test("a group hands out copies of value types", () => {
  class Cell extends ValueType {
    count = 1;
  }
  const [group] = Enumerable.from([new Cell(), new Cell()]).GroupBy(() => 0);
  expect([group.Sum((cell) => cell.count++), group.Sum((cell) => cell.count)]).toEqual([2, 2]);
});

test("OfType picks by type, and Cast refuses another", () => {
  const mixed = Enumerable.from([1, 1.5, "text", null, box(2, System.Int16), new System.FormatException("bad")]);
  const types = [System.Int32, System.Int16, System.String, String];
  expect(types.map((type) => mixed.OfType(type).ToArray())).toEqual([[1], [2], ["text"], ["text"]]);
  expect(mixed.OfType(System.Exception).Single().Message).toBe("bad");
  expect(mixed.Take(2).Cast(System.Double).Sum()).toBe(2.5);
  expect(() => mixed.Cast(System.Int32).ToArray()).toThrow(InvalidCastException);
});

test("Contains asks a set, which goes by its own comparer", () => {
  expect(Enumerable.from(new HashSet(["a"], StringComparer.OrdinalIgnoreCase)).Contains("A")).toBe(true);
});

test("value types are copied", () => {
  class Cell extends ValueType {
    n = 1;
  }
  const cells = [new Cell()];
  Enumerable.from(cells).First().n = 2;
  expect(cells[0].n).toBe(1);
  expect(new Set(Enumerable.Repeat(cells[0], 2)).size).toBe(2);
});

test("a long chain of Append does not overflow the stack", () => {
  let items = Enumerable.Empty();
  for (let n = 0; n < 50_000; n++) items = items.Append(1);
  expect(items.Sum()).toBe(50_000);
});

test("groups print their key and their items", () => {
  const groups = Enumerable.Range(1, 3).GroupBy((n) => n % 2);
  expect(inspect(groups.First())).toBe("[ 1, 3, Key: 1 ]");
  expect(JSON.stringify(groups)).toBe("[[1,3],[2]]");
});
