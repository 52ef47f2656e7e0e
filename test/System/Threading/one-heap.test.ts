import { Console, Delegate, InvalidOperationException, Environment, OperationCanceledException } from "tscorlib/System";
import { Queue } from "tscorlib/System/Collections";
import { BackgroundWorker } from "tscorlib/System/ComponentModel";
import { CultureInfo } from "tscorlib/System/Globalization";
import * as Threading from "tscorlib/System/Threading";
import { Task } from "tscorlib/System/Threading/Tasks";
import { blocking, invokeYielding, lock, ref, rethrowAbort, runBlocking } from "tscorlib/language";
import { beginInvoke, endInvoke, shouldYield, threadStatic, type Yielding } from "tscorlib/language";
import { describe, expect, test } from "vitest";
import { check, launch, run, write } from "./programs.js";

const { Thread, ThreadPool, ThreadState, Monitor, Mutex, ManualResetEvent, AutoResetEvent, WaitHandle } = Threading;

function start(body: () => Yielding<unknown>, name?: string): Threading.Thread {
  const thread = new Thread(body);
  thread.Name = name;
  thread.IsBackground = true;
  thread.Start();
  return thread;
}

const joinAll = (threads: Threading.Thread[]) => threads.forEach((thread) => thread.Join());
const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

describe("threads on one heap", () => {
  test("hand the objects themselves through a Queue, with Wait and Pulse", () => {
    const [queue, sent, received] = [new Queue(), times(1000, (id) => ({ id })), [] as unknown[]];
    const consumer = start(function* () {
      while (received.length < sent.length) {
        yield* Monitor.enterYielding(queue);
        while (queue.Count === 0) yield* Monitor.waitYielding(queue);
        received.push(queue.Dequeue());
        Monitor.Pulse(queue);
        Monitor.Exit(queue);
      }
    });
    for (const item of sent) {
      lock(queue, () => {
        while (queue.Count >= 2) Monitor.Wait(queue);
        queue.Enqueue(item);
        Monitor.Pulse(queue);
      });
    }
    consumer.Join();
    expect(received.every((item, index) => item === sent[index])).toBe(true);
  });

  const gate = {};
  const [mutex, semaphore, slim] = [new Mutex(), new Threading.Semaphore(1, 1), new Threading.SemaphoreSlim(1)];
  const [classic, modern] = [new Threading.ReaderWriterLock(), new Threading.ReaderWriterLockSlim()];
  test.each<[string, () => Yielding<unknown>, () => unknown]>([
    ["Monitor", () => Monitor.enterYielding(gate), () => Monitor.Exit(gate)],
    ["Mutex", () => mutex.waitOneYielding(), () => mutex.ReleaseMutex()],
    ["Semaphore", () => semaphore.waitOneYielding(), () => semaphore.Release()],
    ["SemaphoreSlim", () => slim.waitYielding(), () => slim.Release()],
    ["ReaderWriterLock", () => classic.acquireWriterLockYielding(-1), () => classic.ReleaseWriterLock()],
    ["ReaderWriterLockSlim", () => modern.enterWriteLockYielding(), () => modern.ExitWriteLock()],
  ])("exclude each other with a %s, and take it in turn, the main thread too", (_, enter, exit) => {
    let log = "";
    function* work(name: string): Yielding {
      for (let i = 0; i < 4; i++) {
        yield* enter();
        const before = log;
        yield* Thread.sleepYielding(1);
        log = before + name;
        exit();
      }
    }
    const threads = ["a", "b"].map((name) =>
      start(function* () {
        yield* work(name);
      }),
    );
    runBlocking(work("m"));
    joinAll(threads);
    expect([...log].sort().join("")).toBe("aaaabbbbmmmm");
    expect(log.slice(0, 6)).not.toMatch(/(.)\1/);
  });

  test("read together, and own their holds on a lock apart", () => {
    const readers = times(3, () =>
      start(function* () {
        yield* modern.enterReadLockYielding();
        while (!modern.WaitingWriteCount) yield;
        modern.ExitReadLock();
      }),
    );
    Thread.Sleep(1);
    expect([modern.CurrentReadCount, modern.IsReadLockHeld]).toEqual([3, false]);
    modern.EnterWriteLock();
    modern.ExitWriteLock();
    joinAll(readers);
  });

  test("wait for events, a barrier and a countdown, with timeouts and cancellation", () => {
    const [first, second, barrier] = [new AutoResetEvent(false), new ManualResetEvent(false), new Threading.Barrier(2)];
    const [source, seen] = [new Threading.CancellationTokenSource(), [] as unknown[]];
    const thread = start(function* () {
      seen.push(yield* first.waitOneYielding(1));
      yield* barrier.signalAndWaitYielding();
      seen.push(yield* WaitHandle.waitAnyYielding([first, second]));
      seen.push(yield* WaitHandle.waitAllYielding([first, second], 1));
      source.CancelAfter(1);
      try {
        yield* new Threading.CountdownEvent(1).waitYielding(source.Token);
      } catch (error) {
        seen.push(error instanceof OperationCanceledException);
      }
    });
    barrier.SignalAndWait();
    second.Set();
    thread.Join();
    expect(seen).toEqual([false, 1, false, true]);
  });

  test("have their own identity, culture and thread-static fields", () => {
    class Log {
      static depth = 5;
      static {
        threadStatic(this, "depth", 0);
      }
    }
    const [before, seen] = [CultureInfo.CurrentCulture, [] as unknown[]];
    const threads: Threading.Thread[] = ["de-DE", "fr-FR"].map((name, index) =>
      start(function* () {
        Thread.CurrentThread.CurrentCulture = new CultureInfo(name);
        Log.depth += index + 1;
        yield;
        const isSelf = Thread.CurrentThread === threads[index];
        const hasId = Environment.CurrentManagedThreadId === threads[index].ManagedThreadId;
        seen.push([CultureInfo.CurrentCulture.Name, Log.depth, isSelf && hasId]);
      }),
    );
    joinAll(threads);
    expect(seen).toEqual([
      ["de-DE", 1, true],
      ["fr-FR", 2, true],
    ]);
    expect([CultureInfo.CurrentCulture, Log.depth, Environment.CurrentManagedThreadId]).toEqual([before, 5, 1]);
  });

  test("are interrupted, suspended and aborted, and abandon their mutexes", () => {
    const [held, log] = [new Mutex(), [] as unknown[]];
    let spins = 0;
    const thread = start(function* () {
      yield* held.waitOneYielding();
      try {
        yield* Thread.sleepYielding(-1);
      } catch (error) {
        log.push((error as Error).name);
      }
      try {
        for (; ; spins++) if (shouldYield()) yield;
      } catch (error) {
        log.push((error as Threading.ThreadAbortException).ExceptionState);
        rethrowAbort(error);
      } finally {
        yield* Thread.sleepYielding(1);
        log.push("finally");
      }
      log.push("went on");
    });
    Thread.Sleep(1);
    expect(thread.ThreadState).toBe(ThreadState.WaitSleepJoin | ThreadState.Background);
    thread.Interrupt();
    while (spins === 0) Thread.Yield();
    thread.Suspend();
    const frozen = spins;
    Thread.Sleep(2);
    expect(spins).toBe(frozen);
    thread.Resume();
    thread.Abort("why");
    while (thread.IsAlive);
    expect([log, thread.ThreadState]).toEqual([["ThreadInterruptedException", "why", "finally"], ThreadState.Aborted]);
    expect(() => held.WaitOne()).toThrow(Threading.AbandonedMutexException);
  });

  test("run work items, tasks and timers, which may block each other", async () => {
    const [barrier, done, counter] = [new Threading.Barrier(20), new Threading.CountdownEvent(20), { ticks: 0 }];
    for (let i = 0; i < 20; i++) {
      ThreadPool.QueueUserWorkItem(function* () {
        yield* barrier.signalAndWaitYielding();
        if (Thread.CurrentThread.IsThreadPoolThread) done.Signal();
      });
    }
    done.Wait();
    const timer = new Threading.Timer(
      function* (state) {
        yield* Thread.sleepYielding(1);
        Threading.Interlocked.Increment(ref(state, "ticks"));
      },
      counter,
      1,
      1,
    );
    const task = Task.Run(function* (limit: number) {
      while (counter.ticks < limit) yield* Task.Delay(1).waitYielding();
      return counter;
    }, 3);
    expect(await task).toBe(counter);
    const idle = new ManualResetEvent(false);
    timer.Dispose(idle);
    idle.WaitOne();
    const { ticks } = counter;
    Thread.Sleep(5);
    expect(counter.ticks).toBe(ticks);
  });

  test("may block without yielding, as in a constructor", () => {
    const [ready, log] = [new ManualResetEvent(false), [] as string[]];
    joinAll([
      // eslint-disable-next-line require-yield
      start(function* () {
        ready.WaitOne();
        log.push("woke");
      }),
      start(function* () {
        yield* Thread.sleepYielding(1);
        log.push("set");
        ready.Set();
      }),
    ]);
    expect(log).toEqual(["set", "woke"]);
  });

  test("do not starve the main thread with their plain blocking calls", () => {
    const worker = Object.assign(new BackgroundWorker(), { WorkerSupportsCancellation: true });
    worker.add_DoWork(function* () {
      while (!worker.CancellationPending) {
        Thread.Sleep(1);
        if (shouldYield()) yield;
      }
    });
    worker.RunWorkerAsync();
    Thread.Sleep(5);
    expect(worker.IsBusy).toBe(true);
    worker.CancelAsync();
    while (worker.IsBusy);
    expect(worker.CancellationPending).toBe(false);
  });

  test("call a delegate that yields, as does plain code", () => {
    class Notify extends Delegate<[log: string[]], number> {}
    function* slow(this: { name: string }, log: string[]): Yielding<number> {
      yield* Thread.sleepYielding(1);
      return log.push(this.name);
    }
    const [target, log] = [{ name: "slow" }, [] as string[]];
    const both = Delegate.Combine(new Notify((into) => into.push("plain")), new Notify(target, blocking(slow)));
    expect([both(log), runBlocking(invokeYielding(both, log))]).toEqual([2, 4]);
    expect(Delegate.Remove(both, new Notify(target, blocking(slow)))?.GetInvocationList()).toHaveLength(1);
  });

  test("make a delegate's call, and give back its result, its out parameter or its exception", () => {
    function* halve(n: number, odd: { value: boolean }): Yielding<number> {
      yield* Thread.sleepYielding(1);
      if (n < 0) throw new InvalidOperationException("Negative.");
      odd.value = n % 2 === 1;
      return n >> 1;
    }
    const [odd, states] = [ref(false), [] as unknown[]];
    const call = beginInvoke(halve, 7, ref(false), (ar) => states.push(ar.AsyncState, ar.IsCompleted), "state");
    expect([call.IsCompleted, call.AsyncWaitHandle.WaitOne(), states]).toEqual([false, true, ["state", true]]);
    expect([endInvoke(halve, odd, call), odd.value]).toEqual([3, true]);
    expect(() => endInvoke(halve, call)).toThrow(/ended already/);
    expect(() => endInvoke(halve, beginInvoke(halve, -1, odd, null, null))).toThrow("Negative.");
  });

  test("call back for a registered wait, and keep data for each thread", () => {
    const [event, idle, seen] = [new AutoResetEvent(true), new ManualResetEvent(false), [] as unknown[]];
    const [slot, local] = [Thread.GetNamedDataSlot("user"), new Threading.ThreadLocal(() => "fresh")];
    Thread.SetData(slot, "main");
    local.Value = "main";
    const callback = (log: unknown[], timedOut: boolean) => log.push([timedOut, Thread.GetData(slot), local.Value]);
    const wait = ThreadPool.RegisterWaitForSingleObject(event, callback, seen, 1, false);
    while (seen.length < 2) Thread.Sleep(1);
    expect([wait.Unregister(idle), wait.Unregister(null), idle.WaitOne()]).toEqual([true, false, true]);
    expect(seen.slice(0, 2)).toEqual([false, true].map((timedOut) => [timedOut, null, "fresh"]));
    expect([Thread.GetData(Thread.GetNamedDataSlot("user")), local.Value]).toEqual(["main", "main"]);
  });

  test("report a BackgroundWorker's failure, and refuse what it was not set up for", () => {
    const [worker, done] = [new BackgroundWorker(), new ManualResetEvent(false)];
    worker.add_DoWork(() => worker.ReportProgress(1));
    worker.add_RunWorkerCompleted((_, e) => {
      expect(e.Error?.Message).toMatch(/WorkerReportsProgress/);
      expect(() => e.Result).toThrow(InvalidOperationException);
      done.Set();
    });
    worker.RunWorkerAsync();
    expect(() => worker.RunWorkerAsync()).toThrow(/busy/);
    expect(() => worker.CancelAsync()).toThrow(/WorkerSupportsCancellation/);
    expect([done.WaitOne(), worker.IsBusy]).toEqual([true, false]);
  });

  test("are told of a yield without its star, and of a generator given to lock", () => {
    function* forgetful(): Yielding {
      yield Thread.sleepYielding(1);
    }
    expect(() => runBlocking(forgetful())).toThrow(InvalidOperationException);
    expect(() => lock(Console, forgetful)).toThrow(/Monitor\.enterYielding/);
    expect(() => runBlocking(forgetful as never)).toThrow(/steps/);
  });

  test("record an apartment, once", () => {
    const { STA, MTA, Unknown } = Threading.ApartmentState;
    const thread = new Thread(function* () {
      yield;
    });
    expect(thread.ApartmentState).toBe(Unknown);
    thread.ApartmentState = STA;
    expect([thread.TrySetApartmentState(MTA), thread.GetApartmentState()]).toEqual([false, STA]);
    expect(() => thread.SetApartmentState(MTA)).toThrow(InvalidOperationException);
  });
});

describe("a process with threads on one heap", () => {
  const DEADLOCK = `
    class Account {}
    const [account, mutex] = [new Account(), new Mutex()];
    const named = (name, body) => Object.assign(start(body), { Name: name });
    const left = named("Left", function* () { yield* Monitor.enterYielding(account); yield; yield* mutex.waitOneYielding(); });
    named("Right", function* () { yield* mutex.waitOneYielding(); yield; yield* Monitor.enterYielding(account); });`;

  test.each(["left.Join()", ""])("reports a deadlock, while main is at: %s", async (wait) => {
    const { stderr, status } = await run(DEADLOCK + wait);
    expect(status).toBe(1);
    expect(stderr).toContain(`thread "Left" waits for a Mutex, which thread "Right" holds`);
    expect(stderr).toContain(`thread "Right" waits for the lock on an Account, which thread "Left" holds`);
  });

  test("reports a plain blocking call that needs the thread below it, and an unhandled exception", async () => {
    const { stderr, status } = await run(`const gate = {};
      start(function* () { for (;;) yield* Thread.sleepYielding(1); });
      lock(gate, () => start(function* () { lock(gate, () => 0); }).Join());`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Unhandled exception in thread 3\. System.InvalidOperationException: Deadlock/);
    expect(stderr).toMatch(/thread 3 is a plain blocking call, and holds up thread 1.*Yielding form/);
  });

  test("lasts as long as its foreground threads, which run beside the event loop", async () => {
    const outcome = await run(`const go = new ManualResetEvent(false), first = Thread.CurrentThread;
      start(function* () { yield* go.waitOneYielding(); console.log("woken"); yield* first.joinYielding(); yield* Thread.sleepYielding(5); console.log("last"); });
      start(function* () { for (;;) yield; }).IsBackground = true;
      setTimeout(() => go.Set(), 10);`);
    expect(outcome).toMatchObject({ stdout: "woken\nlast\n", stderr: "", status: 0 });
  });

  test("runs them while any thread waits for input", async () => {
    const { child, printed, ended } = launch([
      write(`start(function* () { yield* Thread.sleepYielding(5); console.log("tick"); });
      console.log(Console.ReadLine());
      const reader = start(function* () { console.log(yield* Console.readLineYielding(), yield* Console.readLineYielding()); });
      Thread.Sleep(5);
      console.log("main");`),
    ]);
    await printed("tick");
    child.stdin.write("one\n");
    await printed("main");
    child.stdin.end("two\n");
    expect(await ended).toMatchObject({ stdout: "tick\none\nmain\ntwo null\n", stderr: "", status: 0 });
  });

  test("shares locks with workers, which may have threads on their own heaps", () =>
    check(
      `const mutex = new Mutex(), count = shared(Int32);
      function* add() { for (let i = 0; i < 200; i++) { yield* mutex.waitOneYielding(); const before = count.value; yield; count.value = before + 1; mutex.ReleaseMutex(); } }
      const worker = threadable(() => { start(add); start(add); });`,
      `joinAll([start(add), start(worker), start(add)]); equal(count.value, 800);`,
    ));

  test("passes a million objects through a Queue with flat memory", async () => {
    const outcome = await run(
      `import { Queue } from "tscorlib/System/Collections";
      const queue = new Queue();
      let total = 0;
      const consumer = start(function* () {
        for (let i = 0; i < 1e6; i++) {
          yield* Monitor.enterYielding(queue);
          while (queue.Count === 0) yield* Monitor.waitYielding(queue);
          total += queue.Dequeue().id;
          Monitor.Exit(queue);
        }
      });
      for (let id = 0; id < 1e6; id++) lock(queue, () => { queue.Enqueue({ id, a: id, b: id, c: id }); Monitor.Pulse(queue); });
      consumer.Join();
      console.log(total);`,
      ["--max-old-space-size=32"],
    );
    expect(outcome).toMatchObject({ stdout: "499999500000\n", stderr: "", status: 0 });
  });
});
