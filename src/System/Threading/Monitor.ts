import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { checkRef } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { TimeSpan } from "../TimeSpan.js";
import { monitorOf } from "./internal/sharing/monitors.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";

/**
 * The lock that every object has, with a way to wait for a condition under it. An object and its copies in other
 * threads are one lock. `Exit`, `Wait` and the pulses throw {@link SynchronizationLockException} unless it is held.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Monitor, Thread, ThreadStart } from "tscorlib/System/Threading";
 * import { lock, main, threadable } from "tscorlib/language";
 *
 * class Mailbox {
 *   letter = 0;
 *   Post(): void {
 *     lock(this, () => {
 *       this.letter = 42;
 *       Monitor.Pulse(this);
 *     });
 *   }
 * }
 * threadable(Mailbox);
 *
 * main(() => {
 *   const box = new Mailbox();
 *   new Thread(new ThreadStart(box, box.Post)).Start();
 *   lock(box, () => {
 *     while (box.letter === 0) Monitor.Wait(box);
 *   });
 *   Console.WriteLine(box.letter); // 42
 * });
 * ```
 */
export abstract class Monitor {
  static [fullName] = "System.Threading.Monitor";

  /** Blocks until this thread holds the lock, which it may hold already. `lockTaken` must be false, and is set. */
  static Enter(obj: object | string, lockTaken?: Ref<boolean>): void {
    if (lockTaken !== undefined || !monitorOf(obj).tryQuickEnter()) runToEnd(enter(obj, -1, lockTaken));
  }

  /** `Enter` for a thread on one heap: call it with `yield*`. */
  static *enterYielding(obj: object | string, lockTaken?: Ref<boolean>): Yielding {
    if (lockTaken !== undefined || !monitorOf(obj).tryQuickEnter()) yield* enter(obj, -1, lockTaken);
  }

  /** Takes the lock if that needs no waiting. */
  static TryEnter(obj: object | string, lockTaken?: Ref<boolean>): boolean;
  /** Takes the lock, or returns false when the time runs out. */
  static TryEnter(obj: object | string, timeout: number | TimeSpan, lockTaken?: Ref<boolean>): boolean;
  static TryEnter(obj: object | string, second: number | TimeSpan | Ref<boolean> = 0, third?: Ref<boolean>): boolean {
    return runToEnd(Monitor.tryEnterYielding(obj, second as number, third));
  }

  /** `TryEnter` for a thread on one heap: call it with `yield*`. */
  static tryEnterYielding(obj: object | string, lockTaken?: Ref<boolean>): Yielding<boolean>;
  /** Gives false when the time runs out. */
  static tryEnterYielding(
    obj: object | string,
    timeout: number | TimeSpan,
    lockTaken?: Ref<boolean>,
  ): Yielding<boolean>;
  static tryEnterYielding(
    obj: object | string,
    second: number | TimeSpan | Ref<boolean> = 0,
    third?: Ref<boolean>,
  ): Yielding<boolean> {
    const isTimeout = typeof second !== "object" || second instanceof TimeSpan;
    return isTimeout ? enter(obj, second, third) : enter(obj, 0, second);
  }

  /** Undoes one `Enter`. */
  static Exit(obj: object | string): void {
    monitorOf(obj).exit();
  }

  /** Whether this thread holds the lock. */
  static IsEntered(obj: object | string): boolean {
    return monitorOf(obj).isHeld;
  }

  /** Releases the lock until a pulse comes, then takes it back. Returns false if the time ran out first. */
  static Wait(obj: object | string, timeout: number | TimeSpan = -1, _exitContext?: boolean): boolean {
    return runToEnd(Monitor.waitYielding(obj, timeout));
  }

  /** `Wait` for a thread on one heap: call it with `yield*`. */
  static waitYielding(
    obj: object | string,
    timeout: number | TimeSpan = -1,
    _exitContext?: boolean,
  ): Yielding<boolean> {
    return monitorOf(obj).wait(millisecondsOf(timeout));
  }

  /** Wakes the thread that has been in `Wait` the longest, if there is one. */
  static Pulse(obj: object | string): void {
    monitorOf(obj).pulse(1);
  }

  /** Wakes every thread that is in `Wait`. */
  static PulseAll(obj: object | string): void {
    monitorOf(obj).pulse(Infinity);
  }
}

function* enter(obj: unknown, timeout: number | TimeSpan, lockTaken: Ref<boolean> | undefined): Yielding<boolean> {
  if (lockTaken !== undefined) checkRef(lockTaken, "lockTaken");
  if (lockTaken?.value) throw new ArgumentException("lockTaken must start as false.", "lockTaken");
  const isTaken = yield* monitorOf(obj).enter(millisecondsOf(timeout));
  if (lockTaken) lockTaken.value = isTaken;
  return isTaken;
}
