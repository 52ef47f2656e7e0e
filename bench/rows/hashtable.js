import { seededIntegers } from "../random.js";

const COUNT = 200_000;

export default {
  target: 1.3,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    return [Array.from({ length: COUNT }, (_, i) => `${next(2 ** 30).toString(36)}-${i}`)];
  },
  contenders: {
    baseline: (keys) => () => {
      const map = new Map();
      let sum = 0;
      for (let i = 0; i < COUNT; i++) map.set(keys[i], i);
      for (const key of keys) sum += map.get(key);
      for (const key of keys) map.delete(key);
      return sum + map.size;
    },
    async tscorlib(keys) {
      const { Hashtable } = await import("tscorlib/System/Collections");
      return () => {
        const table = new Hashtable();
        let sum = 0;
        for (let i = 0; i < COUNT; i++) table.Add(keys[i], i);
        for (const key of keys) sum += table.get_Item(key);
        for (const key of keys) table.Remove(key);
        return sum + table.Count;
      };
    },
    async "js-sdsl"(keys) {
      const { HashMap } = await import("js-sdsl");
      return () => {
        const map = new HashMap();
        let sum = 0;
        for (let i = 0; i < COUNT; i++) map.setElement(keys[i], i);
        for (const key of keys) sum += map.getElementByKey(key);
        for (const key of keys) map.eraseElementByKey(key);
        return sum + map.size();
      };
    },
  },
  dotnet: `(string[] keys) => (Func<object>)(() => {
    var table = new Hashtable();
    long sum = 0;
    for (int i = 0; i < keys.Length; i++) table.Add(keys[i], i);
    foreach (var key in keys) sum += (int)table[key];
    foreach (var key in keys) table.Remove(key);
    return sum + table.Count;
  })`,
};
