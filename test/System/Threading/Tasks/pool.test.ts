import { expect, test } from "vitest";
import { check, run } from "../programs.js";

test("work items each run once, on reused workers, with the state as it was when they were queued", () =>
  check(
    `const sum = shared(System.Int64), highestId = shared(Int32), done = new CountdownEvent(20003);
    const add = threadable((state) => {
      ok(Thread.CurrentThread.IsThreadPoolThread && Thread.CurrentThread.IsBackground);
      highestId.value = Math.max(highestId.value, Thread.CurrentThread.ManagedThreadId);
      Interlocked.Add(sum, state.amount ?? state);
      done.Signal();
    });`,
    `ThreadPool.SetMinThreads(2, 1);
    ThreadPool.SetMaxThreads(2, 1);
    for (let i = 1; i <= 20000; i++) ThreadPool.QueueUserWorkItem(add, i);
    const state = {};
    for (state.amount of [1, 10, 100]) ThreadPool.QueueUserWorkItem(add, state);
    while (!done.IsSet);
    deepEqual([sum.value, highestId.value <= 3], [200010111n, true]);`,
  ));

test("the pool grows while its items wait for each other", () =>
  check(
    `const meet = threadable((barrier) => barrier.SignalAndWait());`,
    `ThreadPool.SetMinThreads(1, 1);
    const barrier = new Threading.Barrier(4);
    times(3, () => ThreadPool.QueueUserWorkItem(meet, barrier));
    meet(barrier);`,
  ));

test("an exception in a work item ends the process", async () => {
  const { stderr, status } = await run(`const fail = threadable(() => { throw new TypeError("Bad item."); });
    main(() => { ThreadPool.QueueUserWorkItem(fail); Thread.Sleep(-1); });`);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Unhandled exception in thread \d+\. TypeError: Bad item\./);
});

test("a task can be waited on or awaited, and brings back its result, its changes or its exception", () =>
  check(
    `class Overdrawn extends System.ApplicationException { constructor(by) { super("Overdrawn.", new RangeError("Below zero.")); this.by = by; } }
    threadable(Overdrawn);
    const twice = threadable(async (n, log) => { log?.push(n); await Task.Delay(1); return n * 2; });
    const nested = threadable((n) => Task.Run(twice, n).Result + 1);
    const fail = threadable((how) => { if (how === "exit") process.exit(); throw how === "own" ? new Overdrawn(5) : new System.ArgumentOutOfRangeException("size", 3, "Too big."); });
    const obey = threadable((token) => { token.WaitHandle.WaitOne(); token.ThrowIfCancellationRequested(); });`,
    `const log = [];
    deepEqual([Task.Run(twice, 1, log).Result, await Task.Run(twice, 2, log), log], [2, 4, [1, 2]]);
    deepEqual(await Task.WhenAll(times(3, (n) => Task.Run(nested, n))), [1, 3, 5]);
    equal(Task.Run(twice, 4).ContinueWith((task) => task.Result + 1).Result, 9);
    equal(Task.WaitAny(Task.Delay(-1), Task.Run(twice, 1)), 1);
    await rejects(async () => Task.Run(fail, "own"), (e) => e instanceof Overdrawn && e.by === 5 && e.Message === "Overdrawn." && e.cause instanceof RangeError);
    const failed = Task.Run(fail);
    throws(() => Task.WaitAll(failed), ({ InnerException: e }) => e instanceof System.ArgumentOutOfRangeException && e.ParamName === "size" && e.ActualValue === 3);
    ok(failed.IsFaulted && failed.Exception.InnerExceptions.Count === 1);
    throws(() => Task.Run(fail, "exit").Wait(), /ended before the task did/);
    const source = new CancellationTokenSource(), obeying = Task.Run(obey, source.Token);
    until(() => obeying.Status === Tasks.TaskStatus.Running);
    source.Cancel();
    await rejects(async () => obeying, Tasks.TaskCanceledException);
    const semaphore = new Threading.SemaphoreSlim(0), entry = semaphore.WaitAsync();
    deepEqual([entry.IsCompleted, semaphore.Release(), await entry, await semaphore.WaitAsync(1)], [false, 0, true, false]);`,
  ));

test("a parallel loop runs every iteration, and can break, stop, fail and be cancelled", () =>
  check(
    `class Loop {
      static squares = new Array(500); static bytes = new Uint8Array(500); static total = 0; static source = new CancellationTokenSource();
      static Fill(i) { Loop.squares[i] = i * i; Loop.bytes[i] = 1; }
      static Zero() { return 0; }
      static Add(item, state, sum) { return sum + item; }
      static Collect(sum = 1) { Interlocked.Add(ref(Loop, "total"), sum); }
      static Mark(item, state, index) { item.index = index; }
      static Break(i, state) { if (i >= 40) state.Break(); else Loop.Collect(); }
      static Stop(i, state) { state.Stop(); }
      static Fail() { throw new System.FormatException(); }
      static Cancel() { Loop.source.Cancel(); }
    }
    threadable(Loop);`,
    `const total = (loop) => { Loop.total = 0; loop(); return Loop.total; };
    ok(Parallel.For(0, 500, Loop.Fill).IsCompleted);
    deepEqual([Loop.squares, Loop.bytes.includes(0)], [times(500, (i) => i * i), false]);
    equal(total(() => Parallel.For(1, 101, Loop.Zero, Loop.Add, Loop.Collect)), 5050);
    equal(total(() => Parallel.ForEach(new Set([1, 2, 4]), Loop.Zero, Loop.Add, Loop.Collect)), 7);
    equal(total(() => equal(Parallel.For(10, 1000, Loop.Break).LowestBreakIteration, 40n)), 30);
    equal(total(() => throws(() => Parallel.Invoke(Loop.Fail, Loop.Collect, Loop.Fail), (e) => e.InnerExceptions.Count === 2)), 1);
    const items = [{}, {}];
    Parallel.ForEach(items, Loop.Mark);
    deepEqual(items, [{ index: 0n }, { index: 1n }]);
    deepEqual({ ...Parallel.For(0n, 10n ** 12n, Loop.Stop) }, { IsCompleted: false, LowestBreakIteration: null });
    throws(() => Parallel.For(0, 1e9, Loop.Fail), (e) => e.InnerException instanceof System.FormatException);
    const options = Object.assign(new Tasks.ParallelOptions(), { CancellationToken: Loop.source.Token, MaxDegreeOfParallelism: 1 });
    throws(() => Parallel.For(0, 1e9, options, Loop.Cancel), System.OperationCanceledException);`,
  ));

test("a writer that a task never closes is flushed by the time that the task is done", () =>
  check(
    `import { File, StreamWriter } from "tscorlib/System/IO";
    const leaveOpen = threadable((path) => new StreamWriter(path).Write("kept"));`,
    `for (let i = 0; i < 50; i++) {
      const path = import.meta.filename + i;
      Task.Run(leaveOpen, path).Wait();
      equal(File.ReadAllText(path), "kept");
    }`,
  ));
