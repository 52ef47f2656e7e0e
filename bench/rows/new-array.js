const COUNT = 20_000;
const LENGTH = 50;

/** Makes short arrays, fills each and reads it back. */
const sumWith = (make) => () => {
  let sum = 0;
  for (let n = 0; n < COUNT; n++) {
    const items = make(LENGTH);
    for (let i = 1; i < LENGTH; i++) items[i] = items[i - 1] + (n & 7);
    sum += items[LENGTH - 1];
  }
  return sum;
};

export default {
  target: 1.3,
  operations: COUNT,
  data: () => [],
  contenders: {
    baseline: () => sumWith((length) => new Array(length).fill(0)),
    async tscorlib() {
      const [{ Int32 }, { newArray }] = await Promise.all([import("tscorlib/System"), import("tscorlib/language")]);
      return sumWith((length) => newArray(Int32, length));
    },
  },
};
