const COUNT = 50_000;
const IN_FLIGHT = 512;

export default {
  target: 0.06,
  operations: COUNT,
  contenders: {
    async baseline() {
      const { Tinypool } = await import("tinypool");
      const pool = new Tinypool({ filename: new URL("../jobs/tinypool.js", import.meta.url).href });
      return async () => {
        let [queued, done] = [0, 0];
        const lane = async () => {
          while (queued++ < COUNT) if (await pool.run(null)) done++;
        };
        await Promise.all(Array.from({ length: IN_FLIGHT }, lane));
        return done;
      };
    },
    async tscorlib() {
      const { CountdownEvent, ThreadPool } = await import("tscorlib/System/Threading");
      const { signal } = await import("../jobs/ours.js");
      return () => {
        const countdown = new CountdownEvent(COUNT);
        for (let i = 0; i < COUNT; i++) ThreadPool.QueueUserWorkItem(signal, countdown);
        countdown.Wait();
        return countdown.InitialCount - countdown.CurrentCount;
      };
    },
  },
  dotnet: `() => (Func<object>)(() => {
    var countdown = new CountdownEvent(${COUNT});
    for (int i = 0; i < ${COUNT}; i++) ThreadPool.QueueUserWorkItem(state => ((CountdownEvent)state).Signal(), countdown);
    countdown.Wait();
    return countdown.InitialCount - countdown.CurrentCount;
  })`,
};
