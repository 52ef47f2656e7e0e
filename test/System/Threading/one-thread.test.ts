import { inspect } from "node:util";
import {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  Boolean,
  Byte,
  Char,
  DuplicateWaitObjectException,
  Int32,
  NotSupportedException,
  OperationCanceledException,
  OverflowException,
  PlatformNotSupportedException,
  UInt64,
} from "tscorlib/System";
import {
  AutoResetEvent,
  CancellationTokenSource,
  CountdownEvent,
  Interlocked,
  ManualResetEventSlim,
  Monitor,
  Mutex,
  ReaderWriterLock,
  Semaphore,
  Thread,
  ThreadAbortException,
  WaitHandle,
} from "tscorlib/System/Threading";
import { lock, ref, shared } from "tscorlib/language";
import { expect, test } from "vitest";

test("a cell holds the values of its type, and no others", () => {
  expect([Int32, Boolean, Char, UInt64].map((type) => shared(type).value)).toEqual([0, false, "\0", 0n]);
  expect([shared(Boolean, true).value, shared(Char, "x").value]).toEqual([true, "x"]);
  expect(Interlocked.Decrement(shared(UInt64))).toBe(UInt64.MaxValue);
  expect(Interlocked.Increment(shared(Byte, 255))).toBe(0);
  expect(() => shared(Byte, 255).value++).toThrow(OverflowException);
  expect(() => Interlocked.Increment(ref(0.5))).toThrow(ArgumentException);
});

test("lock lets go when its body throws, and refuses what it could not guard", () => {
  const gate = {};
  expect(() => lock(gate, () => Int32.Parse(null))).toThrow(ArgumentNullException);
  expect(Monitor.IsEntered(gate)).toBe(false);
  expect(() => lock(gate, async () => undefined)).toThrow(/across an await/);
  expect(() => lock(null, () => undefined)).toThrow(ArgumentNullException);
});

test("bad arguments get .NET's exceptions", () => {
  const event = new AutoResetEvent(true);
  for (const timeout of [-2, 1.5, NaN]) expect(() => Thread.Sleep(timeout)).toThrow(ArgumentOutOfRangeException);
  expect(() => WaitHandle.WaitAll([event, event])).toThrow(DuplicateWaitObjectException);
  expect(() => WaitHandle.WaitAny(Array(65).fill(event))).toThrow(NotSupportedException);
  expect(() => new Semaphore(1, 1, "named")).toThrow(PlatformNotSupportedException);
  expect(() => new Thread(null)).toThrow(ArgumentNullException);
});

test("WaitAll takes nothing when it cannot take everything", () => {
  const [event, semaphore] = [new AutoResetEvent(true), new Semaphore(0, 1)];
  expect([WaitHandle.WaitAll([event, semaphore], 1), event.WaitOne(0)]).toEqual([false, true]);
});

test("a cookie restores a ReaderWriterLock as it was held", () => {
  const gate = new ReaderWriterLock();
  gate.AcquireReaderLock(0);
  const cookie = gate.ReleaseLock();
  expect(gate.IsReaderLockHeld).toBe(false);
  gate.RestoreLock(ref(cookie));
  expect([gate.IsReaderLockHeld, gate.IsWriterLockHeld]).toEqual([true, false]);
});

test("Cancel runs the callbacks, latest first, and those of a linked source", () => {
  const source = new CancellationTokenSource();
  const calls = [];
  source.Token.Register(() => calls.push("first"));
  CancellationTokenSource.CreateLinkedTokenSource(source.Token).Token.Register((state) => calls.push(state), "linked");
  source.Token.Register(() => calls.push("removed")).Dispose();
  source.Cancel();
  expect(calls).toEqual(["linked", "first"]);
  expect(() => new ManualResetEventSlim().Wait(source.Token)).toThrow(OperationCanceledException);
});

test("a thread can abort itself, and think better of it", () => {
  expect(() => Thread.CurrentThread.Abort()).toThrow(ThreadAbortException);
  Thread.ResetAbort();
  expect(Thread.CurrentThread.ThreadState).toBe(0);
});

test("they print readably", () => {
  expect(
    [new Mutex(), new CountdownEvent(2), shared(Int32, 5), Thread.CurrentThread].map((each) => inspect(each)),
  ).toEqual([
    "Mutex {}",
    "CountdownEvent { CurrentCount: 2, InitialCount: 2 }",
    "shared(Int32, 5)",
    "Thread { ManagedThreadId: 1, Name: null, ThreadState: Running }",
  ]);
});
