// node bench/collections-scaling.js: time and memory an item at 100,000 and at 1,000,000 items, and the ratio of the two.
// The time is that of adding every item and then removing it. A native Map shows what the processor's caches alone do.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as Classic from "tscorlib/System/Collections";
import * as Generic from "tscorlib/System/Collections/Generic";

const SIZES = [100_000, 1_000_000];
const PASSES = 3;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Distinct integers in no order. */
const key = (n) => Math.imul(n, 0x2c9277b5) & 0x3fffffff;

const list = [(c, n) => c.Add(n), (c) => c.RemoveAt(c.Count - 1)];
const stack = [(c, n) => c.Push(n), (c) => c.Pop()];
const queue = [(c, n) => c.Enqueue(n), (c) => c.Dequeue()];
const set = [(c, n) => c.Add(key(n)), (c, n) => c.Remove(key(n))];
const dictionary = [(c, n) => c.Add(key(n), n), (c, n) => c.Remove(key(n))];

const KINDS = {
  "native Map": [() => new Map(), (c, n) => c.set(key(n), n), (c, n) => c.delete(key(n))],
  ArrayList: [() => new Classic.ArrayList(), ...list],
  List: [() => new Generic.List(), ...list],
  Stack: [() => new Classic.Stack(), ...stack],
  Queue: [() => new Classic.Queue(), ...queue],
  LinkedList: [() => new Generic.LinkedList(), (c, n) => c.AddLast(n), (c) => c.RemoveFirst()],
  Hashtable: [() => new Classic.Hashtable(), ...dictionary],
  Dictionary: [() => new Generic.Dictionary(), ...dictionary],
  HashSet: [() => new Generic.HashSet(), ...set],
  SortedList: [() => new Classic.SortedList(), ...dictionary],
  SortedDictionary: [() => new Generic.SortedDictionary(), ...dictionary],
  SortedSet: [() => new Generic.SortedSet(), ...set],
  PriorityQueue: [() => new Generic.PriorityQueue(), (c, n) => c.Enqueue(n, key(n)), (c) => c.Dequeue()],
  BitArray: [(size) => new Classic.BitArray(size), (c, n) => c.Set(n, true), (c, n) => c.Set(n, false)],
};

function bytesInUse() {
  collectGarbage();
  collectGarbage(); // The first only starts to free array buffers.
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Processor time, which a busy machine disturbs less than it does the clock. */
function nanosecondsOf(collection, size, step) {
  const start = process.cpuUsage();
  for (let n = 0; n < size; n++) step(collection, n);
  const { user, system } = process.cpuUsage(start);
  return (user + system) * 1000;
}

function measureOnce([make, add, remove], size) {
  const before = bytesInUse();
  const collection = make(size);
  const adding = nanosecondsOf(collection, size, add);
  const bytes = bytesInUse() - before;
  return { time: (adding + nanosecondsOf(collection, size, remove)) / size, memory: bytes / size };
}

/** The best time, and the memory of the last pass, by which the engine has compiled all that it will. */
function measure(kind, size) {
  const passes = Array.from({ length: PASSES }, () => measureOnce(kind, size));
  return { time: Math.min(...passes.map(({ time }) => time)), memory: passes.at(-1).memory };
}

const cells = (small, large) => [small, large, large / small].map((value) => Number(value.toPrecision(3)));

console.log("| Collection | ns at 100,000 | at 1,000,000 | Ratio | Bytes at 100,000 | at 1,000,000 | Ratio |");
console.log("|---|---|---|---|---|---|---|");
for (const [name, kind] of Object.entries(KINDS)) {
  const [small, large] = SIZES.map((size) => measure(kind, size));
  console.log(`| ${[name, ...cells(small.time, large.time), ...cells(small.memory, large.memory)].join(" | ")} |`);
}
