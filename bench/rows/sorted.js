import { seededIntegers } from "../random.js";

const COUNT = 200_000;

export default {
  target: 0.95,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const keys = new Set();
    while (keys.size < COUNT) keys.add(next(2 ** 30));
    return [[...keys]];
  },
  contenders: {
    async baseline(keys) {
      const BTree = (await import("sorted-btree")).default.default;
      return () => {
        const tree = new BTree(undefined, (a, b) => a - b);
        let hash = 0;
        for (let i = 0; i < COUNT; i++) tree.set(keys[i], i);
        for (const key of keys) hash = (hash + tree.get(key)) | 0;
        for (const [key, value] of tree.entries()) hash = (Math.imul(hash, 31) + key + value) | 0;
        return hash;
      };
    },
    async tscorlib(keys) {
      const { SortedDictionary } = await import("tscorlib/System/Collections/Generic");
      return () => {
        const sorted = new SortedDictionary();
        let hash = 0;
        for (let i = 0; i < COUNT; i++) sorted.Add(keys[i], i);
        for (const key of keys) hash = (hash + sorted.get_Item(key)) | 0;
        for (const pair of sorted) hash = (Math.imul(hash, 31) + pair.Key + pair.Value) | 0;
        return hash;
      };
    },
  },
  dotnet: `(int[] keys) => (Func<object>)(() => {
    var sorted = new SortedDictionary<int, int>();
    var hash = 0;
    for (int i = 0; i < keys.Length; i++) sorted.Add(keys[i], i);
    foreach (var key in keys) hash += sorted[key];
    foreach (var pair in sorted) hash = hash * 31 + pair.Key + pair.Value;
    return hash;
  })`,
};
