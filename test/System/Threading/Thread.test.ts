import { Thread } from "tscorlib/System/Threading";
import { threadable } from "tscorlib/language";
import { describe, expect, test } from "vitest";
import { addToTally, tally } from "./fixtures/tally.js";
import { check, launch, run, write } from "./programs.js";

const inTestFile = threadable(() => undefined);

describe("a thread", () => {
  test("has a name, an argument, an id and a state", () =>
    check(
      `const go = new ManualResetEvent(false);
      const body = threadable((given) => {
        given.seen = [Thread.CurrentThread.Name, System.Environment.CurrentManagedThreadId, Thread.CurrentThread === given.thread];
        go.WaitOne();
      });
      const bare = threadable((given) => equal(given, null));`,
      `const thread = new Thread(body);
      const given = { thread };
      thread.Name = "Second";
      deepEqual([thread.ThreadState, thread.IsAlive, Thread.CurrentThread.ManagedThreadId], [ThreadState.Unstarted, false, 1]);
      throws(() => thread.Join(), Threading.ThreadStateException);
      thread.Start(given);
      throws(() => thread.Start(), Threading.ThreadStateException);
      untilBlocked(thread);
      deepEqual([thread.IsAlive, thread.Join(0), thread.Join(System.TimeSpan.FromMilliseconds(5))], [true, false, false]);
      go.Set();
      until(() => !thread.IsAlive);
      deepEqual([thread.ThreadState, given.seen], [ThreadState.Stopped, ["Second", thread.ManagedThreadId, true]]);
      start(bare).Join();`,
    ));

  test("starts with fresh module variables, also on a worker that was booted ahead of need", () =>
    check(
      `let runs = 0;
      const mutex = new Mutex();
      const body = threadable((log) => { mutex.WaitOne(); log.push(Thread.CurrentThread.ManagedThreadId, ++runs); mutex.ReleaseMutex(); });`,
      `const log = [];
      times(4, () => start(body, log).Join());
      deepEqual(log, [2, 1, 3, 1, 4, 1, 5, 1]);`,
    ));

  test("is interrupted in a wait, and in Console.ReadLine", () =>
    check(
      `const body = threadable((log) => {
        for (const wait of [() => Thread.Sleep(-1), () => Console.ReadLine()]) {
          throws(wait, Threading.ThreadInterruptedException);
          caught.value++;
        }
      });
      const caught = shared(Int32);`,
      `const thread = start(body);
      for (const count of [1, 2]) { thread.Interrupt(); until(() => caught.value === count); }
      thread.Join();`,
    ));

  test("is aborted at its next blocking call, and runs finally", () =>
    check(
      `const body = threadable((log) => {
        try { Thread.Sleep(-1); } catch (e) { log.push(e.name); throw e; } finally { Thread.Sleep(1); log.push("finally"); }
      });`,
      `const log = [];
      const thread = start(body, log);
      untilBlocked(thread);
      thread.Abort();
      thread.Join();
      deepEqual([log, thread.ThreadState], [["ThreadAbortException", "finally"], ThreadState.Aborted]);`,
    ));

  test("however it dies, is joined and abandons its mutexes", async () => {
    const { stdout, stderr, status } = await run(
      `const deaths = {
        returns() {},
        exits: () => process.exit(3),
        spins() { for (;;); },
        swallows() { for (;;) try { Thread.Sleep(-1); } catch {} },
        fills() { for (let list = null; ; list = { list }); },
      };
      const body = threadable(({ mutex, held, death }) => { mutex.WaitOne(); held.Set(); deaths[death](); });
      main(() => {
        const jobs = Object.keys(deaths).map((death) => ({ mutex: new Mutex(), held: new ManualResetEvent(false), death }));
        const threads = jobs.map((job) => start(body, job));
        for (const { held } of jobs) held.WaitOne();
        threads[2].Abort();
        threads[3].Abort();
        for (const { mutex, death } of jobs) {
          throws(() => mutex.WaitOne(), Threading.AbandonedMutexException);
          mutex.ReleaseMutex();
          ok(mutex.WaitOne(0));
        }
        joinAll(threads);
        console.log("joined");
      });`,
      ["--max-old-space-size=48"],
    );
    expect({ stdout, status }).toEqual({ stdout: "joined\n", status: 1 });
    expect(stderr).toMatch(/^The heap of thread \d+ ran out of memory.*\n$/);
  });

  test("can be awaited while the event loop runs, as can a handle", () =>
    check(
      `const go = new ManualResetEvent(false), ready = new AutoResetEvent(false);
      const body = threadable(async (log) => { await go.waitOneAsync(); log.push("ran"); ready.Set(); });`,
      `const log = [];
      const thread = start(body, log);
      deepEqual([await thread.joinAsync(5), await ready.waitOneAsync(5)], [false, false]);
      setTimeout(() => go.Set());
      deepEqual([await ready.waitOneAsync(), await thread.joinAsync(), log], [true, true, ["ran"]]);
      const mutex = new Mutex(), order = [];
      await Promise.all(times(3, async () => {
        await mutex.waitOneAsync();
        order.push("in");
        await new Promise(setImmediate);
        order.push("out");
        mutex.ReleaseMutex();
      }));
      equal(order.join(" "), "in out in out in out");`,
    ));

  test("runs code from a module of its own under vitest, but not from the test file", () => {
    const thread = new Thread(addToTally);
    thread.Start(5);
    thread.Join();
    expect(tally.value).toBe(5);
    expect(() => new Thread(inTestFile)).toThrow(/in a test file.*module of its own/);
    expect(() => threadable(() => undefined)).toThrow(/top level of a module/);
  });
});

describe("the process", () => {
  test.each(["thread.Join()", "for (;;);", "setInterval(() => {}, 1000)", "Console.ReadLine()", ""])(
    "fails on an unhandled exception, while main is at: %s",
    async (wait) => {
      const { stdout, stderr, status } = await run(`
        const body = threadable(function culprit() { throw new System.FormatException("Bad news."); });
        main(() => { const thread = new Thread(body); thread.Name = "Worker 7"; thread.Start(); ${wait}; ${wait.endsWith("()") ? "console.log('went on')" : ""} });`);
      expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
      expect(stderr).toMatch(
        /^Unhandled exception in thread "Worker 7"\. System\.FormatException: Bad news\.\n\s+at culprit/,
      );
    },
  );

  test("ends with the code that a thread gives Environment.Exit", async () => {
    const outcome = await run(`const body = threadable(() => System.Environment.Exit(7));
      main(() => { start(body).Join(); console.log("went on"); });`);
    expect(outcome).toMatchObject({ stdout: "", stderr: "", status: 7 });
  });

  test("waits for foreground threads, even one that a background thread started, and for nothing else", async () => {
    const outcome = await run(`
      const started = new ManualResetEvent(false);
      const last = threadable((first) => { first.Join(); console.log("last"); });
      const behind = threadable((first) => { start(last, first); started.Set(); Console.ReadLine(); });
      const nothing = threadable(() => {});
      main(() => {
        Task.Run(nothing).Wait();
        new Threading.Timer(nothing, null, 60000, 60000);
        const thread = new Thread(behind);
        thread.IsBackground = true;
        thread.Start(Thread.CurrentThread);
        started.WaitOne();
        console.log("main");
        return 4;
      });`);
    expect(outcome).toMatchObject({ stdout: "main\nlast\n", stderr: "", status: 4 });
  });

  test("shows a thread's output while main is blocked, and obeys Ctrl-C", async () => {
    const { child, printed, ended } = launch([
      write(`const body = threadable(() => { Console.WriteLine("one"); console.log("two"); Thread.Sleep(-1); });
        main(() => start(body).Join());`),
    ]);
    await printed("one\ntwo\n");
    child.kill("SIGINT");
    expect((await ended).signal).toBe("SIGINT");
  });

  test("gives each line of input to whichever thread reads next", async () => {
    const { child, ended } = launch([
      write(`const echo = threadable(() => Console.WriteLine(Console.ReadLine()));
      main(() => { echo(); start(echo).Join(); Task.Run(echo).Wait(); echo(); });`),
    ]);
    child.stdin.end("one\ntwo\nthree\nfour\n");
    expect(await ended).toMatchObject({ stdout: "one\ntwo\nthree\nfour\n", stderr: "", status: 0 });
  });

  test("tears no line, even one longer than a pipe holds", async () => {
    const { stdout } = await run(`
      const barrier = new Threading.Barrier(3);
      const body = threadable((letter) => { barrier.SignalAndWait(); times(8, () => Console.WriteLine(letter.repeat(300000))); });
      main(() => { start(body, "a"); start(body, "b"); body("c"); });`);
    const lines = stdout.trimEnd().split("\n");
    expect(lines.map((line) => line === line[0].repeat(300000))).toEqual(Array(24).fill(true));
  });

  test("refuses a Start that is not inside main", async () => {
    const { stderr, status } = await run(`start(threadable(() => {}));`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/Thread\.Start was called by a module's top-level code.*main\(/);
  });

  test("does no thread work when it only imports tscorlib/language", async () => {
    const script = `await import("tscorlib/System");
      const before = process.moduleLoadList.length;
      globalThis.SharedArrayBuffer = process.getBuiltinModule = () => { throw new Error("Used at load."); };
      await import("tscorlib/language");
      console.log(process.moduleLoadList.length - before);`;
    expect(await launch(["--input-type=module", "-e", script]).ended).toMatchObject({ stdout: "0\n", stderr: "" });
  });
});
