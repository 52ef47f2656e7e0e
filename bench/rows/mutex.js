const COUNT = 200_000;

export default {
  target: 1.25,
  operations: COUNT,
  contenders: {
    baseline() {
      const word = new Int32Array(new SharedArrayBuffer(4));
      return () => {
        let entries = 0;
        for (let i = 0; i < COUNT; i++) {
          if (Atomics.compareExchange(word, 0, 0, 1) === 0) entries++;
          Atomics.store(word, 0, 0);
        }
        return entries;
      };
    },
    async tscorlib() {
      const { Mutex } = await import("tscorlib/System/Threading");
      const mutex = new Mutex();
      return () => {
        let entries = 0;
        for (let i = 0; i < COUNT; i++) {
          if (mutex.WaitOne()) entries++;
          mutex.ReleaseMutex();
        }
        return entries;
      };
    },
    async "async-mutex"() {
      const { Mutex } = await import("async-mutex");
      const mutex = new Mutex();
      return async () => {
        let entries = 0;
        for (; entries < COUNT; entries++) (await mutex.acquire())();
        return entries;
      };
    },
  },
  dotnet: `() => {
    var mutex = new Mutex();
    return (Func<object>)(() => {
      int entries = 0;
      for (int i = 0; i < ${COUNT}; i++) { if (mutex.WaitOne()) entries++; mutex.ReleaseMutex(); }
      return entries;
    });
  }`,
};
