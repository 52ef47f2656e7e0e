import { once } from "node:events";
import { Worker } from "node:worker_threads";

const COUNT = 8;

export default {
  target: 1.35,
  operations: COUNT,
  contenders: {
    baseline: () => async () => {
      const workerData = new Int32Array(new SharedArrayBuffer(4));
      for (let i = 0; i < COUNT; i++)
        await once(new Worker(new URL("../jobs/bare-worker.js", import.meta.url), { workerData }), "exit");
      return workerData[0];
    },
    async tscorlib() {
      const { Thread } = await import("tscorlib/System/Threading");
      const { count, total } = await import("../jobs/ours.js");
      return () => {
        total.value = 0;
        for (let i = 0; i < COUNT; i++) {
          const thread = new Thread(count);
          thread.Start();
          thread.Join();
        }
        return total.value;
      };
    },
  },
  dotnet: `() => (Func<object>)(() => {
    int total = 0;
    for (int i = 0; i < ${COUNT}; i++) {
      var thread = new Thread(() => Interlocked.Increment(ref total));
      thread.Start();
      thread.Join();
    }
    return total;
  })`,
};
