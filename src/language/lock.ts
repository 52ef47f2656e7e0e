import { ArgumentException } from "../System/ArgumentException.js";
import { checkFunction } from "../System/internal/runtime/guards.js";
import { monitorOf } from "../System/Threading/internal/sharing/monitors.js";
import { runToEnd } from "../System/Threading/internal/waiting/blocking.js";

/**
 * Stands in for the `lock` statement: runs `body` while holding the monitor of `obj`, and returns what it returns. An
 * object and its copies in other threads are one lock.
 * @throws {@link ArgumentException} when `body` is async or a generator, since the lock would be released too soon.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { lock } from "tscorlib/language";
 *
 * const account = { balance: 10 };
 * Console.WriteLine(lock(account, () => (account.balance += 5))); // 15
 * ```
 */
export function lock<T>(obj: object | string, body: () => T): T {
  const monitor = monitorOf(obj);
  checkFunction(body, "body");
  const kind = (body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (kind === "AsyncFunction")
    throw new ArgumentException("A lock cannot be held across an await. Use Mutex.waitOneAsync instead.", "body");
  if (kind === "GeneratorFunction")
    throw new ArgumentException("lock cannot yield. Use Monitor.enterYielding, and Monitor.Exit in a finally.", "body");
  if (!monitor.tryQuickEnter()) runToEnd(monitor.enter(Infinity));
  try {
    return body();
  } finally {
    monitor.exit();
  }
}
