import * as crt from "tscorlib/crt";
import { bytesOf, cast, chars, memcpy, memset, pointer, sizeof, struct, textOf } from "tscorlib/crt";
import { ref } from "tscorlib/language";
import {
  IndexOutOfRangeException,
  InvalidCastException,
  InvalidOperationException,
  NullReferenceException,
} from "tscorlib/System";
import { expect, test } from "vitest";

class Stamp {
  static readonly layout = struct({ century: "unsigned char", year: "unsigned char" });
  century = 0;
  year = 0;
}

class Entry {
  static readonly layout = struct({ name: ["char", 3], stamp: Stamp, size: "double", isOpen: "bool", next: "pointer" });
  name = chars(3);
  stamp = new Stamp();
  size = 0;
  isOpen = false;
  next: Entry | null = null;
}

test("a struct is padded as Visual C++ pads it", () => {
  expect([sizeof(Entry), ...Entry.layout.offsets.values()]).toEqual([24, 0, 3, 8, 16, 20]);
  const fields = { tag: "char", count: "int", mean: "double" } as const;
  expect([1, 2, 4, 8].map((packing) => struct(fields, packing).size)).toEqual([13, 14, 16, 16]);
});

test("bit fields share a unit only with those of the same size", () => {
  class Flags {
    static readonly layout = struct({
      low: { type: "unsigned int", bits: 3 },
      signed: { type: "int", bits: 5 },
      other: { type: "unsigned char", bits: 2 },
    });
    low = 5;
    signed = -2;
    other = 3;
  }
  const bytes = memcpy(new Uint8Array(8), new Flags(), sizeof(Flags));
  expect([...bytes]).toEqual([0xf5, 0, 0, 0, 3, 0, 0, 0]);
  expect({ ...memset(new Flags(), 0xff, 8) }).toEqual({ low: 7, signed: -1, other: 3 });
});

test("memcpy of a struct keeps the target's own arrays, and carries pointers", () => {
  const [from, to] = [new Entry(), new Entry()];
  Object.assign(from, { name: chars("ab"), size: 1.5, isOpen: true, next: from });
  const { name } = to;
  memcpy(to, from, sizeof(Entry));
  expect([textOf(name), to.size, to.isOpen, to.next === from]).toEqual(["ab", 1.5, true, true]);
  expect(memset(to, 0, sizeof(Entry)).next).toBe(null);
});

test("the bytes after a field are those of the next field", () => {
  const stamp = new Stamp();
  memcpy(bytesOf(ref(stamp, "century"), "unsigned char"), bytesOf(ref(2003), "unsigned short"), 2);
  expect([stamp.century, stamp.year]).toEqual([0xd3, 7]);
});

test("a matrix is one block", () => {
  const grid = crt.initialize(crt.matrix(Int32Array, 2, 3), [[1, 2], [4]]);
  expect([...crt.flat(grid)]).toEqual([1, 2, 0, 4, 0, 0]);
  memset(grid, 0xff, 16);
  expect(grid.map((row) => [...row])).toEqual([
    [-1, -1, -1],
    [-1, 0, 0],
  ]);
  expect(() => crt.flat([new Int32Array(2), new Int32Array(2)])).toThrow(InvalidCastException);
});

test("a cast shares the memory, aligned or not", () => {
  const number = ref(1);
  cast(bytesOf(number, "float"), "unsigned char").set(3, 0xbf);
  expect(number.value).toBe(-1);
  const bytes = new Uint8Array(32);
  cast(pointer(bytes, 1), "unsigned short").value = 0x1234;
  const words = cast(pointer(bytes, 2), "unsigned short");
  expect([words.at(-1), words.value, cast(words, "unsigned char").minus(pointer(bytes))]).toEqual([0x3400, 0x12, 2]);
});

test("a struct can be laid over bytes", () => {
  const bytes = new Uint8Array(32);
  const entry = cast(pointer(bytes, 1), Entry).value;
  crt.strcpy(entry.name, "ab");
  entry.stamp.year = 7;
  bytes[17] = 1;
  expect([[...bytes.subarray(0, 6)], entry.isOpen]).toEqual([[0, 97, 98, 0, 0, 7], true]);
  expect(() => cast(new Date(), "int")).toThrow(InvalidCastException);
});

test("an overrun throws, and changes nothing", () => {
  const rows = crt.matrix(Int8Array, 2, 4);
  const first = rows[0]!;
  for (const overrun of [
    () => crt.strcpy(first, "four"),
    () => crt.sprintf(first, "%d", 1234),
    () => crt.strncpy(first, "a", 5),
    () => crt.sscanf("lengthy", "%s", first),
    () => memset(first, 1, 5),
    () => pointer(first, 4).set(0, 1),
    () => pointer(first).at(-1),
    () => crt.strlen(chars(2, "ab")),
  ])
    expect(overrun).toThrow(IndexOutOfRangeException);
  expect([...crt.flat(rows)]).toEqual(new Array(8).fill(0));
  expect(() => crt.strlen(null)).toThrow(NullReferenceException);
  expect(() => pointer(first).minus(pointer(chars(1)))).toThrow(InvalidOperationException);
});

test("qsort and bsearch hand pointers to the comparison", () => {
  const numbers = Int32Array.of(9, 5, 1, 3);
  const order = (a: crt.Pointer<number>, b: crt.Pointer<number>) => a.value - b.value;
  crt.qsort(pointer(numbers, 1), 3, 4, order);
  expect([...numbers]).toEqual([9, 1, 3, 5]);
  expect([3, 4].map((key) => crt.bsearch(pointer([key]), pointer(numbers, 1), 3, 4, order)?.index)).toEqual([
    2,
    undefined,
  ]);
});
