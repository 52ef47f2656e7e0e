import { Stopwatch } from "tscorlib/System/Diagnostics";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.useRealTimers());

test("it adds up its runs, and leaves out its pauses", () => {
  vi.useFakeTimers({ toFake: ["hrtime"] });
  const watch = Stopwatch.StartNew();
  for (const step of ["Start", "Stop", "Stop", "Start"]) {
    vi.advanceTimersByTime(500);
    watch[step]();
  }
  vi.advanceTimersByTime(250);
  expect([watch.ElapsedMilliseconds, watch.ElapsedTicks, `${watch}`]).toEqual([
    1250,
    1_250_000_000n,
    "00:00:01.2500000",
  ]);
  watch.Restart();
  expect([watch.IsRunning, watch.ElapsedTicks]).toEqual([true, 0n]);
  watch.Reset();
  vi.advanceTimersByTime(250);
  expect([watch.IsRunning, watch.ElapsedTicks]).toEqual([false, 0n]);
});

test("timestamps count in Frequency", () => {
  expect(Stopwatch.GetElapsedTime(5, 5n + 2n * Stopwatch.Frequency).TotalSeconds).toBe(2);
});
