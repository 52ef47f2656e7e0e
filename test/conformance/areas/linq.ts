import { Decimal } from "tscorlib/System";
import { Enumerable } from "tscorlib/System/Linq";
import { Try, type Area } from "../harness/index.js";
import { scriptProbe } from "../harness/sequences.js";

/** Each replaces the query `c` by a longer one. `Pin` keeps a lazy lambda from seeing the next step's integers. */
const STAGES = [
  "Where((x) => x > i)",
  "Where((x, n) => n % 3 != i)",
  "Select((x, n) => (x * i + n + 99) % 17)",
  "SelectMany((x) => Ints(x % 3, i))",
  "SelectMany((x, n) => Ints(n % 3, i), (x, y) => x + y)",
  ...["Take", "Skip", "TakeLast", "SkipLast", "Append", "Prepend", "DefaultIfEmpty"].map((name) => `${name}(i)`),
  "TakeWhile((x, n) => x + n < i * 3)",
  "SkipWhile((x, n) => x + n < i)",
  "Chunk(i).Select((part) => Enumerable.from(part).Max())",
  "Concat(Ints(i, j))",
  "Zip(Ints(i, j), (x, y) => x + y)",
  "Reverse()",
  "Order(new ByThree())",
  "OrderDescending(new ByThree())",
  "OrderBy((x) => Word(x)).ThenByDescending((x) => x % 2)",
  "OrderByDescending((x) => Word(x), StringComparer.OrdinalIgnoreCase).ThenBy((x) => x > i)",
  "Distinct(new ByThree())",
  "DistinctBy((x) => Word(x), StringComparer.OrdinalIgnoreCase)",
  ...["Union", "Intersect", "Except"].flatMap((name) => [
    `${name}(Ints(i, j))`,
    `${name}(Ints(i, j), new ByThree())`,
    `${name}By(Ints(i, j), (x) => x % 5)`,
  ]),
  "GroupBy((x) => Word(x), StringComparer.OrdinalIgnoreCase).SelectMany((g) => g)",
  "GroupBy((x) => x % 3, (key, items) => items.Sum() + key)",
  "GroupBy((x) => x, (x) => x + 1, (key, items) => items.Last() + key, new ByThree())",
  "Join(Ints(i, j), (x) => Word(x), (y) => Word(y), (x, y) => x + y, StringComparer.OrdinalIgnoreCase)",
  "GroupJoin(Ints(i, j), (x) => Word(x), (y) => Word(y), (x, ys) => x + ys.Count())",
];

const RESULTS = [
  ...["ToArray", "ToList", "ToHashSet", "Count", "LongCount", "Any", "Sum", "Average", "Min", "Max", "Index"].map(
    (name) => `${name}()`,
  ),
  ...["First", "Last", "Single"].flatMap((name) => [
    `${name}()`,
    `${name}((x) => x > i)`,
    `${name}OrDefault(-5)`,
    `${name}OrDefault((x) => x > i, -5)`,
  ]),
  ...["Count", "Any", "All"].map((name) => `${name}((x) => x > i)`),
  ...["MinBy", "MaxBy"].flatMap((name) => [`${name}((x) => Word(x))`, `${name}((x) => x, new ByThree())`]),
  "Append(1).Min((x) => Word(x))",
  "Append(1).Max((x) => Word(x))",
  "ElementAt(i)",
  "Select((x) => Word(x)).ElementAtOrDefault(i)",
  "Contains(i)",
  "Contains(i, new ByThree())",
  "SequenceEqual(Enumerable.from(c.ToArray()).Take(i + 5))",
  "Aggregate((x, y) => (x * 3 + y) % 1000)",
  "Aggregate(i, (x, y) => x + y, (x) => x * 2)",
  "ToDictionary((x) => Word(x), (x) => x)",
  "ToDictionary((x) => x, new ByThree())",
  "ToLookup((x) => Word(x)).get_Item(Word(i))",
  "ToLookup((x) => x % 4, (x) => x + 1)",
  "GroupBy((x) => Mixed(x)).Select((g) => Seq(g.Key, g))",
  "CountBy((x) => x, new ByThree())",
  "AggregateBy((x) => x % 3, i, (x, y) => x + y)",
  "Zip(Ints(i, j))",
  "Zip(Ints(i, j), Ints(k, j))",
  "Select((x) => Word(x)).LeftJoin(Ints(i, j).Select(Word), (x) => x, (y) => y, (x, y) => Seq(x, y))",
  "Select((x) => Word(x)).RightJoin(Ints(i, j).Select(Word), (x) => x, (y) => y, (x, y) => Seq(x, y))",
  "Select((x) => Mixed(x)).Order().ToArray()",
].map((result) => `c.${result.replace("Ints(i, j).Select", "Enumerable.from(Ints(i, j)).Select")}`);

const AMOUNTS = {
  double: (chance) => chance.pick([chance.double(), 0.1, 3, NaN]),
  long: (chance) => chance.integer(64, true),
  decimal: (chance) => `${chance.digits(1, chance.pick([3, 28]))}.${chance.digits(1, 3)}`,
};

const arithmetic = Object.entries(AMOUNTS).map(([type, make]) => [
  `arithmetic on ${type}`,
  {
    dotnet: `(${type}?[] items) => Seq(Try(() => items.Sum()), Try(() => items.Average()), items.Min(), items.Max())`,
    tscorlib(items) {
      const amounts = Enumerable.from(items).Select((item) => (typeof item === "string" ? Decimal.Parse(item) : item));
      const zero = { double: 0, long: 0n, decimal: Decimal.Zero }[type];
      return [Try(() => amounts.Sum((x) => x, zero)), Try(() => amounts.Average()), amounts.Min(), amounts.Max()];
    },
    generate: (chance) => [chance.list(1, 5, () => (chance.odds(0.2) ? null : make(chance)))],
    recorded: 30,
  },
]);

export default {
  queries: scriptProbe({
    start: "Enumerable.from(Ints(i + 3, i)).AsEnumerable()",
    operations: [
      ...STAGES.map((stage) => `do c = Pin(i, j, (i, j) => c.${stage})`),
      ...RESULTS,
      "Enumerable.Range(2147483640 + (i % 8), j)",
      "Enumerable.Repeat(i, j)",
    ],
    declarations: "static IEnumerable<int> Pin(int i, int j, Func<int, int, IEnumerable<int>> make) => make(i, j);",
    scope: { Pin: (i, j, make) => make(i, j) },
    steps: 8,
    recorded: 250,
  }),
  ...Object.fromEntries(arithmetic),
} satisfies Area;
