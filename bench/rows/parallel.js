import { step } from "../jobs/step.js";

const COUNT = 1000;

export default {
  // On two cores.
  target: 0.6,
  operations: 1,
  contenders: {
    baseline: () => () => {
      let total = 0;
      for (let index = 0; index < COUNT; index++) total += step(index);
      return total;
    },
    async tscorlib() {
      const { Parallel } = await import("tscorlib/System/Threading/Tasks");
      const { addStep, total } = await import("../jobs/ours.js");
      return () => {
        total.value = 0;
        Parallel.For(0, COUNT, addStep);
        return total.value;
      };
    },
  },
  dotnet: `() => (Func<object>)(() => {
    int total = 0;
    Parallel.For(0, ${COUNT}, index => {
      int state = index + 1;
      for (int i = 0; i < 300_000; i++) { state ^= state << 13; state ^= state >>> 17; state ^= state << 5; }
      Interlocked.Add(ref total, state & 0xffff);
    });
    return total;
  })`,
};
