// A worker has its own copy of each object that a module makes, so a lock on one excludes nobody. Such an object cannot
// be told from one that the worker made for itself. So locking on either draws a warning, and it is an error only to
// rely on the lock, by writing to shared memory under it.
import { writeOutput } from "../../../internal/console/output.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { anInstanceOf } from "../fibers/deadlock.js";
import { hostContext } from "../memory/context.js";
import { labelOf, MAIN_TOKEN } from "../memory/layout.js";
import { isTimeSlicing } from "../waiting/time-slice.js";

const REMEDY =
  "If it is a module's variable, each worker has its own. Keep it in a static field of a threadable class, or use";

/** The objects that this worker has locked, and that no other thread can reach: one item for each entry. */
export const privateLocks: object[] = [];

const warned = new Set<string>();

/** Whether an object that has never crossed is out of every other thread's reach. */
export const isAloneOnHeap = (): boolean => hostContext().token !== MAIN_TOKEN && !isTimeSlicing();

/** Warns once for each kind of call. `action` reads "locks on", and `remedy` "a Mutex". */
export function warnOfPrivateObject(object: object, action: string, remedy: string): void {
  if (warned.has(action)) return;
  warned.add(action);
  const thread = labelOf(hostContext().record);
  writeOutput(
    2,
    `Warning: ${thread} ${action} ${anInstanceOf(object)} that no other thread can reach. ${REMEDY} ${remedy}.\n`,
  );
}

/** Called before a write to a shared field or cell. */
export function checkLockExcludes(): void {
  if (privateLocks.length === 0 || privateLocks.length < hostContext().monitorsHeld) return;
  throw new InvalidOperationException(
    `Cannot write to shared memory under a lock on ${anInstanceOf(privateLocks[0] as object)} that no other thread ` +
      `can reach: the lock excludes nobody. ${REMEDY} a Mutex.`,
  );
}
