import fc from "fast-check";
import { ref } from "tscorlib/language";
import * as std from "tscorlib/std";
import { begin, deque, end, list, map, multiset, out_of_range, pair, string, vector } from "tscorlib/std";
import { InvalidOperationException } from "tscorlib/System";
import { expect, test } from "vitest";

const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(9)), { maxLength: 200, size: "max" });
const ascending = (a: number, b: number) => a - b;

test.each([list, deque])("both ends of a sequence behave as those of an array", (Sequence) => {
  fc.assert(
    fc.property(steps, (all) => {
      const [sequence, model] = [new Sequence<number>(), [] as number[]];
      for (const [step, item] of all) {
        if (step < 2) {
          sequence[step ? "push_back" : "push_front"](item);
          model[step ? "push" : "unshift"](item);
        } else if (model[step === 2 ? "pop" : "shift"]() !== undefined)
          sequence[step === 2 ? "pop_back" : "pop_front"]();
      }
      expect([sequence.size(), ...std.itemsOf(sequence.rbegin(), sequence.rend())]).toEqual([
        model.length,
        ...model.reverse(),
      ]);
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(() => new Sequence().front()).toThrow(InvalidOperationException);
});

test("a multiset behaves as a sorted array", () => {
  fc.assert(
    fc.property(steps, (all) => {
      const [items, model] = [new multiset<number>(), [] as number[]];
      for (const [step, item] of all) {
        if (step > 0) {
          items.insert(item);
          model.push(item);
        } else if (model.includes(item)) {
          items.erase(items.find(item));
          model.splice(model.indexOf(item), 1);
        }
      }
      expect([...items]).toEqual(model.sort(ascending));
      expect(items.remove(4)).toBe(model.filter((item) => item === 4).length);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a map adds the keys that it is asked for, and its iterators outlive other changes", () => {
  const counts = new map<string, number[]>(() => []);
  counts.get("m").push(1);
  const place = counts.find("m");
  for (const key of ["z", "a", "n"]) counts.get(key);
  counts.remove("n");
  expect([place.previous().value.first, place.next().value.first]).toEqual(["a", "z"]);
  expect(counts.insert(new pair("m", [])).second).toBe(false);
  counts
    .copy((items) => items.slice())
    .get("m")
    .push(2);
  expect(counts.at("m")).toEqual([1]);
  expect(() => counts.at("q")).toThrow(out_of_range);
  counts.erase(place);
  expect(() => place.value).toThrow(InvalidOperationException);
  expect(() => counts.end().value).toThrow(InvalidOperationException);
});

test("a list's iterators follow their items through sort and splice", () => {
  const [items, other] = [new list([3, 1, 3, 2]), new list([0])];
  const three = items.begin();
  items.sort();
  items.unique();
  other.splice(other.begin(), items, three);
  expect([[...items], [...other], three.next().value, other.size()]).toEqual([[1, 2], [3, 0], 0, 2]);
});

test("a priority queue gives the greatest first", () => {
  const heap = new std.priority_queue<number>(std.greater);
  for (const item of [5, 1, 8, 3, 1, 9, 2]) heap.push(item);
  const popped = [];
  for (const copy = heap.copy(); !copy.empty(); copy.pop()) popped.push(copy.top());
  expect([popped, heap.size()]).toEqual([[1, 1, 2, 3, 5, 8, 9], 7]);
});

test("algorithms work on the ranges of any container", () => {
  const items = [4, 1, 1, 10, 4, 7];
  vector.erase(items, std.unique(begin(items), end(items)), end(items));
  std.sort(begin(items), end(items));
  expect(items).toEqual([1, 4, 4, 7, 10]);
  expect([std.lower_bound, std.upper_bound].map((bound) => bound(begin(items), end(items), 4).index)).toEqual([1, 3]);
  const [others, common] = [new list([4, 5, 10]), [] as number[]];
  std.set_intersection(begin(items), end(items), others.begin(), others.end(), std.back_inserter(common));
  expect([common, std.accumulate(others.begin(), others.end(), 1)]).toEqual([[4, 10], 20]);
  expect(() => vector.erase(items, begin(common))).toThrow(InvalidOperationException);
  expect(() => vector.erase(items, end(items))).toThrow(InvalidOperationException);
});

test("algorithms write to a string through a Ref", () => {
  const [word, seen] = [ref("aab"), [] as string[]];
  do seen.push(word.value);
  while (std.next_permutation(string.begin(word), string.end(word)));
  expect([...seen, word.value]).toEqual(["aab", "aba", "baa", "aab"]);
});

test("a string's positions are checked, and a miss is npos", () => {
  expect([string.find("abc", "", 4), string.rfind("abab", "ab", 1), string.find_last_not_of("a  ", " ")]).toEqual([
    string.npos,
    0,
    0,
  ]);
  expect([string.substr("abc", 3), string.replace("abc", 1, string.npos, "X")]).toEqual(["", "aX"]);
  expect(() => string.substr("abc", 4)).toThrow(out_of_range);
  const used = ref(0);
  expect([std.stoi(" 12px", used), used.value]).toEqual([12, 3]);
  expect(() => std.stoi("px")).toThrow(std.invalid_argument);
  expect(() => std.stoi("3000000000")).toThrow(out_of_range);
});
