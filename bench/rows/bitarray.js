import { seededIntegers } from "../random.js";

const [BITS, TOUCHED, ROUNDS] = [1_000_000, 5000, 100];

/** Each round sets flags in one array, combines it with two others, inverts it and reads flags back. */
function rounds(indexes, { make, set, get, and, or, xor, not }) {
  return () => {
    const [flags, mask, extra] = [make(), make(), make()];
    for (const index of indexes) set(mask, index >> 1);
    for (const index of indexes) set(extra, index >> 2);
    not(mask);
    let found = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (let i = 0; i < TOUCHED; i++) set(flags, indexes[i] + round);
      and(flags, mask);
      or(flags, extra);
      xor(flags, mask);
      not(flags);
      for (let i = 0; i < TOUCHED; i++) if (get(flags, indexes[i])) found++;
    }
    return found;
  };
}

export default {
  target: 0.8,
  operations: 1,
  data() {
    const next = seededIntegers(1);
    return [Array.from({ length: TOUCHED }, () => next(BITS - ROUNDS))];
  },
  contenders: {
    baseline: (indexes) =>
      rounds(indexes, {
        make: () => new Int32Array(BITS / 32),
        set: (words, index) => (words[index >>> 5] |= 1 << index),
        get: (words, index) => (words[index >>> 5] & (1 << index)) !== 0,
        and(a, b) {
          for (let i = 0; i < a.length; i++) a[i] &= b[i];
        },
        or(a, b) {
          for (let i = 0; i < a.length; i++) a[i] |= b[i];
        },
        xor(a, b) {
          for (let i = 0; i < a.length; i++) a[i] ^= b[i];
        },
        not(a) {
          for (let i = 0; i < a.length; i++) a[i] = ~a[i];
        },
      }),
    async tscorlib(indexes) {
      const { BitArray } = await import("tscorlib/System/Collections");
      return rounds(indexes, {
        make: () => new BitArray(BITS),
        set: (flags, index) => flags.Set(index, true),
        get: (flags, index) => flags.Get(index),
        and: (a, b) => a.And(b),
        or: (a, b) => a.Or(b),
        xor: (a, b) => a.Xor(b),
        not: (a) => a.Not(),
      });
    },
    async typedfastbitset(indexes) {
      const { TypedFastBitSet } = await import("typedfastbitset");
      const make = () => new TypedFastBitSet(undefined, new Uint32Array(BITS / 32));
      const ones = make();
      ones.addRange(0, BITS);
      return rounds(indexes, {
        make,
        set: (flags, index) => flags.add(index),
        get: (flags, index) => flags.has(index),
        and: (a, b) => a.intersection(b),
        or: (a, b) => a.union(b),
        xor: (a, b) => a.change(b),
        not: (a) => a.change(ones),
      });
    },
  },
  dotnet: `(int[] indexes) => (Func<object>)(() => {
    BitArray flags = new(${BITS}), mask = new(${BITS}), extra = new(${BITS});
    foreach (var index in indexes) { mask.Set(index >> 1, true); extra.Set(index >> 2, true); }
    mask.Not();
    var found = 0;
    for (int round = 0; round < ${ROUNDS}; round++) {
      foreach (var index in indexes) flags.Set(index + round, true);
      flags.And(mask).Or(extra).Xor(mask).Not();
      foreach (var index in indexes) if (flags.Get(index)) found++;
    }
    return found;
  })`,
};
