const COUNT = 100_000;
/** So small that the two threads must take turns for each object. */
const CAPACITY = 1;

export default {
  baseline: ".NET",
  target: 1,
  operations: COUNT,
  contenders: {
    async tscorlib() {
      const { Queue } = await import("tscorlib/System/Collections");
      const { Monitor, Thread } = await import("tscorlib/System/Threading");
      return () => {
        const queue = new Queue();
        let total = 0;
        const consumer = new Thread(function* () {
          for (let i = 0; i < COUNT; i++) {
            yield* Monitor.enterYielding(queue);
            while (queue.Count === 0) yield* Monitor.waitYielding(queue);
            total += queue.Dequeue().length;
            Monitor.Pulse(queue);
            Monitor.Exit(queue);
          }
        });
        consumer.Start();
        for (let i = 0; i < COUNT; i++) {
          Monitor.Enter(queue);
          while (queue.Count >= CAPACITY) Monitor.Wait(queue);
          queue.Enqueue([i]);
          Monitor.Pulse(queue);
          Monitor.Exit(queue);
        }
        consumer.Join();
        return total;
      };
    },
  },
  dotnet: `() => (Func<object>)(() => {
    var queue = new System.Collections.Queue();
    int total = 0;
    var consumer = new Thread(() => {
      for (int i = 0; i < ${COUNT}; i++) lock (queue) {
        while (queue.Count == 0) Monitor.Wait(queue);
        total += ((int[])queue.Dequeue()).Length;
        Monitor.Pulse(queue);
      }
    });
    consumer.Start();
    for (int i = 0; i < ${COUNT}; i++) lock (queue) {
      while (queue.Count >= ${CAPACITY}) Monitor.Wait(queue);
      queue.Enqueue(new[] { i });
      Monitor.Pulse(queue);
    }
    consumer.Join();
    return total;
  })`,
};
