// The lock that any object has, and its queue of threads that wait for a pulse.
import { wrongType } from "../../../internal/runtime/guards.js";
import { Type } from "../../../Type.js";
import { Block } from "../memory/block.js";
import { currentContext } from "../memory/context.js";
import { Arena, ThreadRequest, waiterBit, Header, wakeThreads, Slot, slotOf } from "../memory/layout.js";
import { namedBlock } from "../memory/table.js";
import { SynchronizationLockException } from "../../SynchronizationLockException.js";
import { blockUntil, handleRequests, when } from "../waiting/blocking.js";
import { RecursiveLock } from "../waiting/recursive-lock.js";
import { sharedParts, type SharedObject } from "./identity.js";
import { refuseModuleVariable } from "./module-variables.js";

/**
 * A waiter sits in its own slot with the monitor's key and a ticket, so the queue needs no memory, and a thread that
 * dies drops out of it.
 */
export class ObjectMonitor {
  readonly #lock: RecursiveLock;

  constructor(readonly block: Block) {
    this.#lock = new RecursiveLock(block, Header.monitor);
  }

  get isHeld(): boolean {
    return this.#lock.isHeld;
  }

  enter(timeout: number): boolean {
    // As in .NET, an interrupt is only for a thread that has to wait.
    handleRequests(~ThreadRequest.interrupt);
    if (this.#lock.tryFree()) return true;
    const claim = this.#lock.claim();
    return claim.attempt() || blockUntil(claim, timeout);
  }

  exit(): void {
    if (!this.#lock.release()) throw notHeld("exit");
  }

  wait(timeout: number): boolean {
    if (!this.isHeld) throw notHeld("wait on");
    const { arena, token } = currentContext();
    const slot = new Block(arena, slotOf(token));
    const serial = (): number => (Atomics.add(arena, Arena.serials, 1) << 1) | 1;
    this.block.replace(Header.monitorKey, 0, serial());
    slot.store(Slot.ticket, serial());
    slot.store(Slot.monitor, this.block.load(Header.monitorKey));
    const wasPulsed = (): boolean => slot.load(Slot.monitor) === 0;
    const resume = this.#lock.suspend();
    let outcome;
    try {
      blockUntil(when(wasPulsed), timeout);
    } finally {
      resume();
      // Read under the lock, so that a pulse that came too late to wake this thread is not lost.
      outcome = wasPulsed();
      slot.store(Slot.monitor, 0);
    }
    return outcome;
  }

  /** Wakes up to `count` waiters, the earliest first. */
  pulse(count: number): void {
    if (!this.isHeld) throw notHeld("pulse");
    const key = this.block.load(Header.monitorKey);
    if (key === 0) return;
    const { arena } = currentContext();
    const waiters = [];
    for (let slot = Atomics.load(arena, Arena.slotsUsed) - 1; slot >= 0; slot--)
      if (Atomics.load(arena, slotOf(slot) + Slot.monitor) === key) waiters.push(slot);
    const ticketOf = (slot: number): number => Atomics.load(arena, slotOf(slot) + Slot.ticket);
    for (const slot of waiters.sort((a, b) => (ticketOf(a) - ticketOf(b)) | 0).slice(0, count)) {
      Atomics.store(arena, slotOf(slot) + Slot.monitor, 0);
      wakeThreads(arena, waiterBit(slot));
    }
  }
}

const notHeld = (action: string): SynchronizationLockException =>
  new SynchronizationLockException(`Cannot ${action} the monitor of an object that this thread has not locked.`);

const monitors = new WeakMap<object, ObjectMonitor>();

const named = (name: string): Block => namedBlock(`monitor of ${name}`, () => undefined);

/** Makes the lock of a copy the lock of its original. */
export function attachMonitor(object: object, block: Block): ObjectMonitor {
  const monitor = new ObjectMonitor(block);
  monitors.set(object, monitor);
  return monitor;
}

/** The block of an object's lock, for a copy of it in another thread. */
export function monitorBlock(object: object): Block {
  return (monitors.get(object) ?? attachMonitor(object, Block.allocate(Header.size))).block;
}

/** Whether the object has come from another thread, gone to one, or been locked. */
export const hasMonitor = (object: object): boolean => monitors.has(object);

export function monitorOf(obj: unknown): ObjectMonitor {
  // Equal strings are one lock, as .NET's literals are.
  if (typeof obj === "string") return new ObjectMonitor(named(`string ${obj}`));
  if (Object(obj) !== obj) throw wrongType(obj, "obj", "an object or a string to lock on");
  return monitors.get(obj as object) ?? attachMonitor(obj as object, firstBlock(obj as object));
}

function firstBlock(object: object): Block {
  if (sharedParts in object) return (object as SharedObject)[sharedParts][0];
  if (object instanceof Type) return named(`type ${object.FullName}`);
  if (typeof object === "function" && object.name !== "") return named(`type ${object.name}`);
  refuseModuleVariable(object, "lock on", "Keep it in a static field of a threadable class, or use a Mutex.");
  return Block.allocate(Header.size);
}
