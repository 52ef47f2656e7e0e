import { ArgumentException } from "tscorlib/System";
import { CollectionBase, DictionaryBase } from "tscorlib/System/Collections";
import type { Area } from "../harness/index.js";
import { scriptProbe } from "../harness/sequences.js";

const times = (count: number, ...operations: string[]) => Array(count).fill(operations).flat();

const WALK = times(2, "do e = c.GetEnumerator()", "e.MoveNext() ? Seq(e.Current) : null");
const CLASSIC_WALK = [...WALK, "e.Current", "do e.Reset()"];
const COPY = "Into(Room(i, -1), (a) => c.CopyTo(a, j))";

const LIST = [
  ...times(3, "do c.Add(i)", "do c.Insert(i, j)"),
  "c.Count",
  "c.get_Item(i)",
  "do c.set_Item(i, j)",
  "do c.AddRange(Ints(i, j))",
  "do c.InsertRange(i, Ints(j, k))",
  "do c.InsertRange(i, null)",
  "do c.Remove(i)",
  "do c.RemoveAt(i)",
  "do c.RemoveRange(i, j)",
  "do c.Clear()",
  "c.Contains(i)",
  "c.IndexOf(i)",
  "c.IndexOf(i, j)",
  "c.IndexOf(i, j, k)",
  "c.LastIndexOf(i)",
  "c.LastIndexOf(i, j)",
  "c.LastIndexOf(i, j, k)",
  "c.BinarySearch(i)",
  "c.BinarySearch(i, j, k, new ByThree())",
  "do c.Sort()",
  "do c.Sort(new ByThree())",
  "do c.Sort(i, j, new ByThree())",
  "do c.Reverse()",
  "do c.Reverse(i, j)",
  "c.GetRange(i, j)",
  "c.ToArray()",
  COPY,
  "Into(Room(6, -1), (a) => c.CopyTo(i, a, j, k))",
];
const CAPACITY = ["c.Capacity", "do c.Capacity = i"];
const ARRAY_LIST = [
  ...LIST,
  "c.Add(i)",
  "do c.SetRange(i, Ints(j, k))",
  "c.Clone()",
  "Seq(c.IsReadOnly, c.IsFixedSize)",
];
const RESERVE = ["c.Capacity", "c.EnsureCapacity(i * 3)", "do c.TrimExcess()"];

const dictionary = (key: string) => [
  ...times(4, `do c.Add(${key}, j)`, `do c.set_Item(${key}, j)`),
  ...times(2, `do c.Remove(${key})`),
  `c.get_Item(${key})`,
  `c.ContainsKey(${key})`,
  "c.ContainsValue(i)",
  "c.Count",
  "do c.Clear()",
];
const genericDictionary = (key: string) => [
  ...dictionary(key),
  ...WALK,
  `c.Remove(${key})`,
  `c.TryAdd(${key}, j)`,
  `Got(c.TryGetValue(${key}, out var v), v)`,
  `c.GetValueOrDefault(${key}, -5)`,
  "Seq(c.Keys, c.Values, c.Keys.Count)",
  "Into(Room(i, -1), (a) => c.Values.CopyTo(a, j))",
];

const SET = [
  ...times(4, "c.Add(i)"),
  ...times(2, "c.Remove(i)"),
  ...WALK,
  "c.Contains(i)",
  "c.Count",
  "do c.Clear()",
  "Got(c.TryGetValue(i, out var v), v)",
  "c.RemoveWhere((x) => x % 3 == i)",
  "Into(Room(i, -1), (a) => c.CopyTo(a, j, k))",
  COPY,
  ...["IsSubsetOf", "IsProperSubsetOf", "IsSupersetOf", "IsProperSupersetOf", "Overlaps", "SetEquals"].flatMap(
    (test) => [`c.${test}(Ints(i, j))`, `c.${test}(c)`],
  ),
];
const COMBINE = ["UnionWith", "ExceptWith", "IntersectWith", "SymmetricExceptWith"];
const combinations = (...others: string[]) =>
  COMBINE.flatMap((combine) => others.map((other) => `do c.${combine}(${other})`));
const withoutWalk = (operations: string[]) => operations.filter((operation) => !CLASSIC_WALK.includes(operation));
const SORTED_SET = [...SET, "c.Reverse()", "c.Count > 0 ? Seq(c.Min, c.Max) : null", "c.GetViewBetween(i, j)"];

const POSITIONS = ["c.IndexOfValue(i)", "do c.RemoveAt(i)", ...CAPACITY];
const STACK = [
  ...times(3, "do c.Push(i)"),
  "c.Pop()",
  "c.Peek()",
  "c.Contains(i)",
  "c.ToArray()",
  "do c.Clear()",
  COPY,
];
const QUEUE = STACK.map((operation) => operation.replace("Push", "Enqueue").replace("Pop", "Dequeue"));

/** Subclasses that log each hook, and whose `On…Complete` hooks refuse a 3. */
const LIST_HOOKS = ["Insert(int a, object b)", "Remove(int a, object b)", "Set(int a, object b, object c)", "Clear()"];
const DICTIONARY_HOOKS = LIST_HOOKS.map((hook) => hook.replace("int", "object"));
const hooked = (hooks: string[]) => hooks.flatMap((hook) => [`On${hook}`, `On${hook.replace("(", "Complete(")}`]);

function loggingClass(base, property: string, hooks: string[]) {
  const overrides = hooked(hooks).map((hook) => {
    const [, name, parameters] = /(\w+)\((.*)\)/.exec(hook);
    return `protected override void ${hook} => Note("${name}", Seq(${parameters.replace(/\w+ /g, "")}));`;
  });
  class Logging extends base {
    Log = [];
    Items = this[property];
  }
  for (const name of hooked(hooks).map((hook) => hook.split("(")[0])) {
    Logging.prototype[name] = function (...args) {
      this.Log.push([name, args]);
      if (name.endsWith("Complete") && args.at(-1) === 3) throw new ArgumentException();
    };
  }
  return {
    start: "new Logging()",
    scope: { Logging },
    declarations: `class Logging : ${base.name} {
      public List<object> Log = new();
      public I${property} Items => ${property};
      void Note(string name, object[] args) { Log.Add(Seq(name, args)); if (name.EndsWith("Complete") && args.LastOrDefault() is 3) throw new ArgumentException(); }
      ${overrides.join("\n")}
    }`,
  };
}

const scripts = {
  List: {
    start: "new List<int>(Ints(i, 1))",
    operations: [
      ...LIST,
      ...WALK,
      ...CAPACITY,
      ...RESERVE,
      "c.Remove(i)",
      "do c.AddRange(c)",
      "c.RemoveAll((x) => x > i)",
      "c.FindIndex(i, j, (x) => x > k)",
      "c.FindIndex(i, (x) => x > k)",
      "c.FindLastIndex(i, j, (x) => x > k)",
      "c.FindLastIndex(i, (x) => x > k)",
      "c.FindLastIndex((x) => x > k)",
      "Seq(c.FindAll((x) => x > i), c.Exists((x) => x > i), c.TrueForAll((x) => x > i))",
      "do c.ForEach((x) => c.Remove(i))",
      "do c.Sort((x, y) => (y % 4) - (x % 4))",
      "c.AsReadOnly().get_Item(i)",
    ],
    recorded: 40,
  },
  ArrayList: {
    start: "new ArrayList(Ints(i, 1))",
    operations: [
      ...ARRAY_LIST,
      ...CLASSIC_WALK,
      ...CAPACITY,
      "do c.TrimToSize()",
      "Seq(ArrayList.Repeat(i, j), ArrayList.Repeat(i, j).Capacity, (c.Clone() as ArrayList).Capacity) ||| Seq(ArrayList.Repeat(i, j), ArrayList.Repeat(i, j).Capacity, c.Clone().Capacity)",
    ],
    recorded: 30,
  },
  "ArrayList of mixed types": {
    start: "new ArrayList()",
    operations: [
      ...times(3, "c.Add(Mixed(i))", "c.Add(Word(i))"),
      "c.IndexOf(Mixed(i))",
      "do c.Remove(Mixed(i))",
      "Into(new ArrayList(c), (s) => s.Sort())",
      "Into(new ArrayList(c), (s) => s.Sort(new CaseInsensitiveComparer()))",
      "c.BinarySearch(Word(i))",
      "Comparer.Default.Compare(Mixed(i), Mixed(j))",
    ],
    steps: 8,
    ignoreParamName: true,
  },
  // .NET's ranges check some arguments against the whole list, and so reach outside themselves.
  "ArrayList range": {
    start: "new ArrayList(Ints(12, i)).GetRange(2, 6)",
    operations: ARRAY_LIST.filter((operation) => !/SetRange|LastIndexOf\(i, |null|CopyTo\(i/.test(operation)),
    ignoreParamName: true,
  },
  "ArrayList fixed size": { start: "ArrayList.FixedSize(new ArrayList(Ints(i, 1)))", operations: ARRAY_LIST },
  "ArrayList read-only": { start: "ArrayList.ReadOnly(new ArrayList(Ints(i, 1)))", operations: ARRAY_LIST },
  Hashtable: {
    // With room to spare, since in .NET an Add that fails still ends an enumeration if the table was due to grow.
    start: "new Hashtable(100)",
    operations: [...dictionary("Mixed(i)"), "do e = c.GetEnumerator()", "e.MoveNext()", "Sorted(c.Keys)"],
    end: "Sorted(c)",
  },
  "Hashtable that ignores case": {
    start: "new Hashtable(new CaseInsensitiveHashCodeProvider(), new CaseInsensitiveComparer())",
    operations: [...dictionary("Word(i)"), "Sorted(c.Clone() as Hashtable) ||| Sorted(c.Clone())"],
    end: "Sorted(c)",
  },
  Dictionary: {
    start: "new Dictionary<int, int>()",
    operations: [...genericDictionary("i"), ...RESERVE, "do c.TrimExcess(i)", "Got(c.Remove(i, out var v), v)"],
    steps: 40,
  },
  "Dictionary with a comparer": {
    start: "new Dictionary<string, int>(i, StringComparer.OrdinalIgnoreCase)",
    operations: [...genericDictionary("Word(i)"), ...RESERVE, "c.Keys.Contains(Word(i))"],
    steps: 40,
  },
  SortedDictionary: { start: "new SortedDictionary<string, int>()", operations: genericDictionary("Word(i)") },
  "generic SortedList": {
    start: "new Generic.SortedList<int, int>(i, new ByThree())",
    operations: [
      ...genericDictionary("i"),
      ...POSITIONS,
      "Seq(c.IndexOfKey(i), c.Keys.IndexOf(i), c.Values.IndexOf(i))",
      "Seq(c.GetKeyAtIndex(i), c.GetValueAtIndex(i))",
      "c.Keys.get_Item(i)",
      "do c.SetValueAtIndex(i, j)",
      "do c.TrimExcess()",
    ],
  },
  SortedList: {
    start: "new SortedList()",
    operations: [
      ...dictionary("Word(i)"),
      ...POSITIONS,
      ...CLASSIC_WALK,
      "e.MoveNext() ? Seq(e.Key, e.Value) : null",
      "do c.Add(Mixed(i), j)",
      "c.IndexOfKey(Mixed(i))",
      "Seq(c.GetKey(i), c.GetByIndex(i))",
      "do c.SetByIndex(i, j)",
      "Seq(c.GetKeyList(), c.Values, c.GetValueList().IndexOf(i), c.Clone())",
      "c.GetKeyList().Add(i)",
      "do c.TrimToSize()",
    ],
  },
  HashSet: {
    start: "new HashSet<int>(Ints(i, 2))",
    operations: [...SET, ...RESERVE, ...combinations("Ints(i, j)", "new HashSet<int>(Ints(i, j))", "c")],
    steps: 30,
  },
  "HashSet with a comparer": {
    start: "new HashSet<int>(Ints(i, 2), new ByThree())",
    operations: [...SET, ...combinations("Ints(i, j)")],
  },
  SortedSet: { start: "new SortedSet<int>(Ints(i, 2))", operations: SORTED_SET },
  "SortedSet combined": {
    start: "new SortedSet<int>(Ints(i, 2))",
    operations: [...withoutWalk(SORTED_SET), ...combinations("Ints(i, j)", "c")],
  },
  // On a view, .NET's ExceptWith and SymmetricExceptWith miss items.
  "SortedSet view": {
    start: "new SortedSet<int>(Ints(12, i)).GetViewBetween(2, 9)",
    operations: [...withoutWalk(SORTED_SET), "do c.UnionWith(Ints(i, j))", "do c.IntersectWith(Ints(i, j))"],
  },
  Stack: { start: "new Stack(Ints(i, 1))", operations: [...STACK, ...CLASSIC_WALK, "c.Clone()", "new Stack(c)"] },
  Queue: { start: "new Queue(i)", operations: [...QUEUE, ...WALK, "do e.Reset()", "c.Clone()"] },
  "Queue trimmed": { start: "new Queue()", operations: [...QUEUE, "do c.TrimToSize()"], recorded: 5 },
  "generic Stack": {
    start: "new Generic.Stack<int>(Ints(i, 1))",
    operations: [...STACK, ...WALK, ...RESERVE, "do c.TrimExcess(i)", "Got(c.TryPop(out var v), v)"],
  },
  "generic Queue": {
    start: "new Generic.Queue<int>(i)",
    operations: [...QUEUE, ...WALK, ...RESERVE, "do c.TrimExcess(i)", "Got(c.TryDequeue(out var v), v)"],
  },
  LinkedList: {
    start: "new LinkedList<int>(Ints(i, 1))",
    operations: [
      ...WALK,
      "c.AddFirst(i).Value",
      "c.AddLast(i).Previous?.Value == j",
      "do c.AddAfter(c.Find(i), j)",
      "do c.AddBefore(c.FindLast(i), new LinkedListNode<int>(j))",
      "do c.AddBefore(new LinkedListNode<int>(i), j)",
      "do c.AddAfter(c.First, c.Find(i))",
      "do c.AddLast(c.Find(i))",
      "do c.Remove(c.Find(i))",
      "c.Remove(i)",
      "do c.RemoveFirst()",
      "do c.RemoveLast()",
      "do c.Clear()",
      "Seq(c.Count, c.Contains(i), c.Last == null)",
      COPY,
    ],
  },
  PriorityQueue: {
    start: "new PriorityQueue<int, int>(new ByThree())",
    operations: [
      ...times(4, "do c.Enqueue(i, j)"),
      ...RESERVE,
      "c.Dequeue()",
      "c.Peek()",
      "Got(c.TryDequeue(out var v, out var w), v, w)",
      "Got(c.Remove(i, out var v, out var w), v, w)",
      "c.EnqueueDequeue(i, j)",
      "c.DequeueEnqueue(i, j)",
      "do c.EnqueueRange(Ints(i, j), k)",
      "do c.EnqueueRange(Ints(i, j).Select((x, n) => (n, x)).ToArray()) ||| c.EnqueueRange(Ints(i, j).map((x, n) => [n, x]))",
    ],
    end: "c.UnorderedItems",
    steps: 30,
  },
  BitArray: {
    start: "new BitArray(i * 37, i % 2 == 0)",
    operations: [
      ...times(3, "do c.Set(i * 11 + j, k > 1)"),
      ...CLASSIC_WALK,
      "c.Get(i * 11 + j)",
      // On a copy, since in .NET an array that shrinks and grows again gets some of its old flags back.
      "Into(Room(14, 0), (a) => Into(new BitArray(c), (copy) => { copy.Length = i * 31 + j; }).CopyTo(a, 0))",
      "do c.SetAll(i > 1)",
      "do c.Not()",
      // .NET keeps the bits that LeftShift moves past the end, and RightShift brings them back. The And drops them.
      "do c.LeftShift(i * 8 + j).And(new BitArray(c.Length, true))",
      "do c.RightShift(i * 8 + j)",
      ...["And", "Or", "Xor"].map((name) => `do c.${name}(new BitArray(c.Length, true).RightShift(j * j))`),
      "do c.Or(new BitArray(Ints(i, j)))",
      "Seq(c.HasAllSet(), c.HasAnySet(), c.Count)",
      "Into(Room(i + 20, -1), (a) => c.CopyTo(a, j * 2))",
    ],
    end: "Into(Room(14, 0), (a) => c.CopyTo(a, 0))",
  },
  StringCollection: {
    start: "new StringCollection()",
    operations: [
      ...times(3, "c.Add(Word(i))"),
      ...WALK,
      "do c.Insert(i, Word(j))",
      "do c.set_Item(i, Word(j))",
      "do c.Remove(Word(i))",
      "do c.RemoveAt(i)",
      "do c.AddRange(Room(i, Word(j)))",
      "c.IndexOf(Word(i))",
      "Into(Room(i, Word(0)), (a) => c.CopyTo(a, j))",
    ],
  },
  StringDictionary: {
    start: "new StringDictionary()",
    operations: dictionary("Word(i)").map((operation) => operation.replace(/(, |Value\()([ij])\)$/, "$1Word($2))")),
    end: "Sorted(c)",
  },
  NameValueCollection: {
    start: "new NameValueCollection()",
    operations: [
      ...times(4, "do c.Add(Word(i), Word(j))"),
      ...WALK,
      "do c.Set(Word(i), Word(j))",
      "do c.Remove(Word(i))",
      "Seq(c.Get(Word(i)), c.GetValues(Word(i)), c.HasKeys(), c.AllKeys, c.Keys)",
      "Seq(c.Get(i), c.GetValues(i), c.GetKey(i))",
      "do c.Add(new NameValueCollection(c))",
      "Into(Room(i, Word(0)), (a) => c.CopyTo(a, j))",
    ],
  },
  CollectionBase: {
    ...loggingClass(CollectionBase, "List", LIST_HOOKS),
    operations: [
      ...times(3, "c.Items.Add(i)"),
      "c.Items.Add(null)",
      "do c.Items.Insert(i, j)",
      "do c.Items.set_Item(i, j)",
      "do c.Items.Remove(i)",
      "do c.RemoveAt(i)",
      "do c.Clear()",
    ],
    end: "Seq(c, c.Log)",
    steps: 10,
  },
  DictionaryBase: {
    ...loggingClass(DictionaryBase, "Dictionary", DICTIONARY_HOOKS),
    operations: ["do c.Items.Add(i, j)", "do c.Items.set_Item(i, j)", "do c.Items.Remove(i)", "do c.Clear()"],
    end: "Seq(Sorted(c), c.Log)",
    steps: 10,
  },
  "Exception.Data": {
    start: "new Exception().Data",
    operations: [
      ...dictionary("Mixed(i)").filter((operation) => !operation.includes("Contains")),
      "Into(c.GetEnumerator(), (walk) => c.Remove(Mixed(i))).MoveNext()",
      "Seq(c.Contains(Mixed(i)), c.Keys, c.Values)",
    ],
  },
};

export default Object.fromEntries(
  Object.entries(scripts).map(([name, script]) => [name, scriptProbe(script)]),
) satisfies Area;
