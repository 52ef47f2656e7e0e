import { ArgumentException, ObjectDisposedException } from "tscorlib/System";
import { ManualResetEvent, Thread } from "tscorlib/System/Threading";
import { Timer } from "tscorlib/System/Timers";
import { expect, test } from "vitest";

test("a timer fires again and again while the program is blocked, also after a handler has thrown", () => {
  const [timer, third] = [new Timer(1), new ManualResetEvent(false)];
  let count = 0;
  timer.add_Elapsed(() => {
    if (++count === 3) third.Set();
    throw new Error("Ignored.");
  });
  timer.Start();
  expect(third.WaitOne(10_000)).toBe(true);
  timer.Dispose();
  expect(() => timer.Start()).toThrow(ObjectDisposedException);
});

test("without AutoReset it fires once, and its handler may yield", () => {
  const [timer, fired] = [new Timer(1), new ManualResetEvent(false)];
  const senders = [];
  timer.AutoReset = false;
  timer.add_Elapsed(function* (sender) {
    yield* Thread.sleepYielding(1);
    senders.push(sender);
    fired.Set();
  });
  timer.Start();
  fired.WaitOne(10_000);
  Thread.Sleep(20);
  expect([senders, timer.Enabled]).toEqual([[timer], false]);
});

test("the interval must be above 0", () => {
  expect(() => new Timer(0)).toThrow(ArgumentException);
});
