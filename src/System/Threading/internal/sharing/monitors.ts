// The lock that any object has, and its queue of threads that wait for a pulse.
import { describe } from "../../../internal/runtime/describe.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { Type } from "../../../Type.js";
import { SynchronizationLockException } from "../../SynchronizationLockException.js";
import { anInstanceOf } from "../fibers/deadlock.js";
import { Block } from "../memory/block.js";
import { currentContext, hostContext } from "../memory/context.js";
import { Arena, CopyWord, Header, Slot, slotOf, waiterBit, wakeThreads } from "../memory/layout.js";
import { namedBlock } from "../memory/table.js";
import { RecursiveLock } from "../waiting/recursive-lock.js";
import { handleRequests, URGENT_REQUESTS } from "../waiting/requests.js";
import { syncHooks } from "../waiting/sync-hooks.js";
import { shouldYieldBeforeWait } from "../waiting/time-slice.js";
import { waitUntil, when } from "../waiting/wait.js";
import { sharedParts, type SharedObject } from "./identity.js";
import { isAloneOnHeap, privateLocks, warnOfPrivateObject } from "./private-locks.js";

/**
 * Each thread that waits for a pulse stores the monitor's id and its place in the queue in its own slot. So the queue
 * needs no memory, and a thread that dies drops out of it.
 */
export class ObjectMonitor {
  /** Whether no thread on another heap can have this monitor. */
  isPrivate = false;
  readonly #object: object | string;
  readonly #lock: RecursiveLock;

  constructor(
    object: object | string,
    readonly block: Block,
  ) {
    this.#object = object;
    this.#lock = new RecursiveLock(block, Header.monitor);
  }

  get isHeld(): boolean {
    return this.#lock.isHeld;
  }

  /** The fast path of {@link enter}: takes the lock if it is free, and it is not another thread's turn. */
  tryQuickEnter(): boolean {
    handleRequests(URGENT_REQUESTS);
    return !shouldYieldBeforeWait() && this.#lock.tryFree() && this.#entered();
  }

  *enter(timeout: number): Yielding<boolean> {
    if (shouldYieldBeforeWait()) yield;
    handleRequests(URGENT_REQUESTS);
    const claim = this.#lock.claim();
    const isIn = claim.attempt() || (yield* waitUntil(claim, timeout, () => `the lock on ${this.#name}`));
    return isIn && this.#entered();
  }

  #entered(): true {
    currentContext().monitorsHeld++;
    syncHooks.afterAcquire?.();
    if (this.isPrivate && isAloneOnHeap()) {
      warnOfPrivateObject(this.#object as object, "locks on", "a Mutex");
      privateLocks.push(this.#object as object);
    }
    return true;
  }

  exit(): void {
    syncHooks.beforeRelease?.();
    if (!this.#lock.release()) throw notHeld("exit");
    currentContext().monitorsHeld--;
    const at = privateLocks.length === 0 ? -1 : privateLocks.lastIndexOf(this.#object as object);
    if (at >= 0) privateLocks.splice(at, 1);
  }

  *wait(timeout: number): Yielding<boolean> {
    if (!this.isHeld) throw notHeld("wait on");
    const { arena, token } = currentContext();
    const slot = slotOf(token);
    const ticket = (Atomics.add(arena, Arena.serials, 1) << 1) | 1;
    // The id and the count of waiters change only under the lock, so plain reads and writes will do.
    const { words, at } = this.block;
    words[at + Header.monitorId] ||= ticket;
    words[at + Header.monitorWaiters] = (words[at + Header.monitorWaiters] as number) + 1;
    arena[slot + Slot.ticket] = ticket;
    Atomics.store(arena, slot + Slot.monitor, words[at + Header.monitorId] as number);
    const wasPulsed = (): boolean => Atomics.load(arena, slot + Slot.monitor) === 0;
    syncHooks.beforeRelease?.();
    const reentries = this.#lock.releaseAll();
    let outcome;
    try {
      yield* waitUntil(when(wasPulsed), timeout, () => `a pulse on ${this.#name}`);
    } finally {
      yield* this.#lock.reacquire(reentries, () => `the lock on ${this.#name}`);
      // Read under the lock, so that a pulse that came too late to wake this thread is not lost.
      outcome = Atomics.exchange(arena, slot + Slot.monitor, 0) === 0;
      if (!outcome) words[at + Header.monitorWaiters] = (words[at + Header.monitorWaiters] as number) - 1;
    }
    syncHooks.afterAcquire?.();
    return outcome;
  }

  /** Wakes up to `count` waiters, the earliest first. */
  pulse(count: number): void {
    if (!this.isHeld) throw notHeld("pulse");
    const { words, at } = this.block;
    if (words[at + Header.monitorWaiters] === 0) return;
    const host = hostContext();
    const { arena } = host;
    const waiters = waitersOf(arena, words[at + Header.monitorId] as number);
    // Counted afresh, since a waiter may have died.
    words[at + Header.monitorWaiters] = Math.max(waiters.length - count, 0);
    for (const slot of waiters.slice(0, count)) {
      Atomics.store(arena, slot + Slot.monitor, 0);
      const waitersHost = arena[slot + Slot.host] as number;
      // A host that is running a fiber is awake, and polls every wait again.
      if (waitersHost !== host.token || currentContext() === host) wakeThreads(arena, waiterBit(waitersHost));
    }
  }

  get #name(): string {
    const object = this.#object;
    if (typeof object === "string") return describe(object);
    if (object instanceof Type) return `the type ${object.Name}`;
    return typeof object === "function" ? `the class ${object.name}` : anInstanceOf(object);
  }
}

/** The slots of the threads that wait for a pulse on a monitor, the earliest first. */
function waitersOf(arena: Int32Array, monitorId: number): number[] {
  const waiters = [];
  for (let index = Atomics.load(arena, Arena.slotsUsed) - 1; index >= 0; index--)
    if (arena[slotOf(index) + Slot.monitor] === monitorId) waiters.push(slotOf(index));
  const ticketOf = (slot: number): number => arena[slot + Slot.ticket] as number;
  return waiters.length > 1 ? waiters.sort((a, b) => (ticketOf(a) - ticketOf(b)) | 0) : waiters;
}

const notHeld = (action: string): SynchronizationLockException =>
  new SynchronizationLockException(`Cannot ${action} the monitor of an object that this thread has not locked.`);

const monitors = new WeakMap<object, ObjectMonitor>();

const named = (name: string): Block => namedBlock(`monitor of ${name}`, () => undefined);

/** Makes the lock of a copy the lock of its original. */
export function attachMonitor(object: object, block: Block): ObjectMonitor {
  const monitor = new ObjectMonitor(object, block);
  monitors.set(object, monitor);
  return monitor;
}

/** The block of an object's lock, for a copy of it in another thread. */
export function monitorBlock(object: object): Block {
  const monitor = monitors.get(object) ?? attachMonitor(object, Block.allocate(CopyWord.size));
  monitor.isPrivate = false;
  return monitor.block;
}

/** Whether the object has come from another heap, or gone to one. */
export const hasCrossed = (object: object): boolean => monitors.get(object)?.isPrivate === false;

export function monitorOf(obj: unknown): ObjectMonitor {
  // Equal strings are one lock, as .NET's literals are.
  if (typeof obj === "string") return new ObjectMonitor(obj, named(`string ${obj}`));
  return monitors.get(obj as object) ?? firstMonitor(obj);
}

function firstMonitor(obj: unknown): ObjectMonitor {
  if (Object(obj) !== obj) throw wrongType(obj, "obj", "an object or a string to lock on");
  const object = obj as object;
  const shared = sharedBlockOf(object);
  const monitor = attachMonitor(object, shared ?? Block.allocate(CopyWord.size));
  monitor.isPrivate = !shared;
  return monitor;
}

/** The block of an object that is the same in every thread without crossing. */
function sharedBlockOf(object: object): Block | undefined {
  if (sharedParts in object) return (object as SharedObject)[sharedParts][0];
  if (object instanceof Type) return named(`type ${object.FullName}`);
  return typeof object === "function" && object.name !== "" ? named(`type ${object.name}`) : undefined;
}
