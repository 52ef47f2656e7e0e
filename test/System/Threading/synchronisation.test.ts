import { test } from "vitest";
import { check } from "./programs.js";

test("a producer and consumers on Monitor lose nothing", () =>
  check(
    `class Slot {
      item = 0; isFull = false; isClosed = false; sum = 0; taken = 0;
      Put(item) { lock(this, () => { while (this.isFull) Monitor.Wait(this); this.item = item; this.isFull = true; Monitor.PulseAll(this); }); }
      Consume() {
        Monitor.Enter(this);
        Monitor.Enter(this);
        for (;;) {
          while (!this.isFull && !this.isClosed) Monitor.Wait(this);
          if (!this.isFull) break;
          this.sum += this.item; this.taken++; this.isFull = false;
          Monitor.PulseAll(this);
        }
        Monitor.Exit(this);
        Monitor.Exit(this);
      }
    }
    threadable(Slot);`,
    `const slot = new Slot();
    const consumers = times(3, () => start(method(slot, "Consume")));
    for (let item = 1; item <= 1000; item++) slot.Put(item);
    lock(slot, () => { slot.isClosed = true; Monitor.PulseAll(slot); });
    joinAll(consumers);
    deepEqual([slot.taken, slot.sum], [1000, 500500]);`,
  ));

test("Pulse wakes one waiter, the earliest, and a Mutex belongs to its owner", () =>
  check(
    `const woken = shared(Int32), waiting = shared(Int32), mutex = new Mutex(true);
    const body = threadable((id) => {
      equal(mutex.WaitOne(1), false);
      throws(() => mutex.ReleaseMutex(), System.ApplicationException);
      lock("queue", () => { waiting.value++; ok(Monitor.Wait("queue")); woken.value = woken.value * 10 + id; });
    });`,
    `const threads = times(3, (id) => { const thread = start(body, id + 1); until(() => waiting.value > id); return thread; });
    for (const [index, expected] of [1, 12, 123].entries()) {
      lock("queue", () => Monitor.Pulse("queue"));
      threads[index].Join();
      equal(woken.value, expected);
    }`,
  ));

test("an event lets through those who were waiting, however soon it changes again", () =>
  check(
    `const body = threadable((event) => event.WaitOne());`,
    `for (const [event, signal] of [
      [new AutoResetEvent(false), (event) => { event.Set(); event.Set(); }],
      [new ManualResetEvent(false), (event) => { event.Set(); event.Reset(); }],
    ]) {
      const threads = times(2, () => start(body, event));
      threads.forEach(untilBlocked);
      signal(event);
      equal(event.WaitOne(0), false);
      joinAll(threads);
    }`,
  ));

test("semaphores, a barrier and the reader-writer locks hold under contention", () =>
  check(
    `const inside = shared(Int32), writers = shared(Int32), phases = shared(Int32);
    const within = (most, cell, step = () => {}) => { ok(Interlocked.Increment(cell) <= most); step(); Thread.Yield(); Interlocked.Decrement(cell); };
    const barrier = new Threading.Barrier(3, () => phases.value++);
    const [semaphore, slim, classic, modern] = [new Threading.Semaphore(2, 2), new Threading.SemaphoreSlim(1), new Threading.ReaderWriterLock(), new Threading.ReaderWriterLockSlim()];
    const [auto, left, right] = [new AutoResetEvent(true), new Mutex(), new Mutex()];
    const read = () => within(3, inside, () => equal(writers.value, 0));
    const write = () => within(1, writers, () => equal(inside.value, 0));
    const rounds = [
      () => { semaphore.WaitOne(); within(2, inside); semaphore.Release(); },
      () => { slim.Wait(); within(1, inside); slim.Release(); },
      () => { while (!auto.WaitOne(1)); within(1, inside); auto.Set(); },
      (id) => { WaitHandle.WaitAll(id % 2 ? [left, right] : [right, left]); within(1, inside); left.ReleaseMutex(); right.ReleaseMutex(); },
      () => { classic.AcquireReaderLock(-1); read(); const cookie = classic.UpgradeToWriterLock(-1); write(); classic.DowngradeFromWriterLock(cookie); read(); classic.ReleaseReaderLock(); },
      () => {
        modern.EnterReadLock(); read(); modern.ExitReadLock();
        modern.EnterUpgradeableReadLock(); modern.EnterWriteLock(); write(); modern.ExitWriteLock(); read(); modern.ExitUpgradeableReadLock();
        modern.EnterWriteLock(); write(); modern.ExitWriteLock();
      },
    ];
    const body = threadable((id) => rounds.forEach((round, phase) => { times(100, () => round(id)); barrier.SignalAndWait(); equal(phases.value, phase + 1); }));`,
    `const threads = times(2, (id) => start(body, id));
    body(2);
    joinAll(threads);
    equal(barrier.CurrentPhaseNumber, 6n);`,
  ));

test("WaitAny and WaitAll are woken by another thread, and every wait takes a timeout", () =>
  check(
    `const [a, b, done] = [new AutoResetEvent(false), new AutoResetEvent(false), new ManualResetEvent(false)];
    const [classic, modern] = [new Threading.ReaderWriterLock(), new Threading.ReaderWriterLockSlim()];
    const body = threadable((main) => {
      classic.AcquireWriterLock(-1); modern.EnterWriteLock(); Monitor.Enter("held");
      untilBlocked(main);
      WaitHandle.SignalAndWait(b, a);
      a.Set(); b.Set();
      done.WaitOne();
    });`,
    `const thread = start(body, Thread.CurrentThread);
    equal(WaitHandle.WaitAny([done, b]), 1);
    a.Set();
    equal(WaitHandle.WaitAll([a, b]), true);
    for (const timeout of [2, System.TimeSpan.FromMilliseconds(2)]) {
      deepEqual([
        WaitHandle.WaitAll([a, b], timeout), new Threading.Semaphore(0, 1).WaitOne(timeout), new Threading.SemaphoreSlim(0).Wait(timeout),
        new CountdownEvent(1).Wait(timeout), new Threading.Barrier(2).SignalAndWait(timeout), modern.TryEnterReadLock(timeout),
        Monitor.TryEnter("held", timeout), lock(a, () => Monitor.Wait(a, timeout)), Task.Delay(-1).Wait(timeout), thread.Join(timeout),
      ], Array(10).fill(false));
      equal(WaitHandle.WaitAny([a, b], timeout), WaitHandle.WaitTimeout);
      throws(() => classic.AcquireReaderLock(timeout), System.ApplicationException);
    }
    done.Set();`,
  ));

test("cancellation reaches a blocked thread, through a link and a delay, and runs its callbacks there", () =>
  check(
    `const body = threadable(({ token, log, ready }) => {
      const noticed = new ManualResetEvent(false);
      token.Register(() => noticed.Set());
      ready.Set();
      noticed.WaitOne();
      throws(() => new Threading.SemaphoreSlim(0).Wait(token), (e) => e.CancellationToken.Equals(token));
      log.push(token.WaitHandle.WaitOne(0));
    });`,
    `for (const cancel of [(source) => source.Cancel(), (source) => source.CancelAfter(5)]) {
      const source = new CancellationTokenSource();
      const job = { token: CancellationTokenSource.CreateLinkedTokenSource(source.Token).Token, log: [], ready: new ManualResetEvent(false) };
      const thread = start(body, job);
      job.ready.WaitOne();
      cancel(source);
      thread.Join();
      deepEqual(job.log, [true]);
    }`,
  ));

test("a timer fires while its maker is blocked, can be changed, and stops", () =>
  check(
    `class Clock { ticks = 0; third = new Threading.SemaphoreSlim(0); Tick(step) { if (Interlocked.Add(ref(this, "ticks"), step) === 3) this.third.Release(); } }
    threadable(Clock);`,
    `const clock = new Clock(), quiet = new ManualResetEvent(false);
    const timer = new Threading.Timer(new Threading.TimerCallback(clock, clock.Tick), 1, -1, -1);
    equal(clock.third.Wait(10), false);
    ok(timer.Change(0, System.TimeSpan.FromMilliseconds(5)));
    clock.third.Wait();
    timer.Dispose(quiet);
    quiet.WaitOne();
    const ticks = clock.ticks;
    Thread.Sleep(30);
    deepEqual([clock.ticks, timer.Change(0, 0)], [ticks, false]);`,
  ));
