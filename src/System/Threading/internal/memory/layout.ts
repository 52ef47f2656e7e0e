// The words that all threads share, and the few operations on them that the supervisor needs too.
//
// A thread blocks on a wake word in the arena, never on the object that it waits for. So one wait can cover several
// objects, and an interrupt or the death of a thread can end it.

/** The counters at the head of the arena. */
export const Arena = {
  serials: 0,
  threadIds: 1,
  foregroundThreads: 2,
  /** One more than the highest slot that was ever taken. */
  slotsUsed: 3,
  exitCode: 4,
  /** Set when a thread has died of something that it could not catch. */
  hasFailed: 5,
  poolMinimum: 6,
  poolMaximum: 7,
  poolBusy: 8,
  poolThreads: 9,
  hasSupervisor: 10,
  /** Counts the changes to any {@link CopyWord}. */
  copyChanges: 11,
} as const;

/** Threads share the wake words, so that a set of waiters fits in 32 bits. A spurious wake-up does no harm. */
const WAKE_WORD_COUNT = 32;
const WAKE_WORDS = 16;

/** Each live thread has a slot. Its token is the slot's index, with a count of the slot's uses in the higher bits. */
export const SLOT_COUNT = 16_384;
export const Slot = {
  token: 0,
  /** The monitor on which the thread waits for a pulse, and its place in that queue. */
  monitor: 1,
  ticket: 2,
  /** The token of the thread that runs this one: its own, unless it is a fiber. */
  host: 3,
  uses: 4,
  size: 6,
} as const;
const SLOTS = WAKE_WORDS + WAKE_WORD_COUNT;

export const MAIN_TOKEN = SLOT_COUNT;
/** A token that no thread ever has. */
export const DEAD_TOKEN = 1;
/** The bits above are left for a lock's flags. */
export const TOKEN_BITS = 2 ** 29 - 1;

/** The table of objects that every thread finds by name. Pages that are never touched cost no memory. */
export const TABLE = SLOTS + SLOT_COUNT * Slot.size;
export const TABLE_ROWS = 2 ** 15;
export const ROW_SIZE = 24;
export const ARENA_SIZE = TABLE + TABLE_ROWS * ROW_SIZE + 2;

/** The words with which every shared object begins. */
export const Header = { waiters: 0, monitor: 1, monitorId: 3, isDisposed: 4, monitorWaiters: 5, size: 6 } as const;

/** The words that follow the header in the block of an object that can be copied. `stale-copies.ts` uses them. */
export const CopyWord = {
  calleeChanges: Header.size,
  callerChanges: Header.size + 1,
  /** The latest call whose copy lacks the caller's changes. */
  callerChangesSince: Header.size + 2,
  size: Header.size + 3,
} as const;

/** The words of a thread's record. */
export const ThreadRecord = {
  state: 6,
  requests: 7,
  isBlocked: 8,
  id: 9,
  priority: 10,
  apartment: 11,
  nameLength: 12,
  name: 14,
} as const;
export const LONGEST_NAME = 500;

/** The bits of a thread's state. */
export const State = {
  started: 1,
  running: 2,
  ended: 4,
  background: 8,
  aborting: 16,
  pooled: 32,
  main: 64,
  fiber: 128,
  suspended: 256,
} as const;

/** Requests that other threads post to a thread. It checks them in each blocking call. */
export const ThreadRequest = { interrupt: 1, abort: 2, endThread: 4, endProcess: 8 } as const;

export const slotOf = (token: number): number => SLOTS + (token % SLOT_COUNT) * Slot.size;
export const wakeWordOf = (token: number): number => WAKE_WORDS + (token % WAKE_WORD_COUNT);
export const waiterBit = (token: number): number => 1 << (token % WAKE_WORD_COUNT);

export const isAlive = (arena: Int32Array, token: number): boolean =>
  Atomics.load(arena, slotOf(token) + Slot.token) === token;

export const hostOf = (arena: Int32Array, token: number): number => Atomics.load(arena, slotOf(token) + Slot.host);

/**
 * Takes the lowest free slot, and returns its new token. The first is {@link MAIN_TOKEN}.
 * @param host The thread that is to run a fiber.
 */
export function claimSlot(arena: Int32Array, host?: number): number {
  for (let index = 0; index < SLOT_COUNT; index++) {
    const slot = slotOf(index);
    if (arena[slot + Slot.token] !== 0) continue;
    const uses = Atomics.add(arena, slot + Slot.uses, 1) >>> 0;
    const token = ((uses % Math.floor(TOKEN_BITS / SLOT_COUNT)) + 1) * SLOT_COUNT + index;
    if (Atomics.compareExchange(arena, slot + Slot.token, 0, token) !== 0) continue;
    Atomics.store(arena, slot + Slot.host, host ?? token);
    for (let used; (used = Atomics.load(arena, Arena.slotsUsed)) <= index;)
      Atomics.compareExchange(arena, Arena.slotsUsed, used, index + 1);
    return token;
  }
  throw new RangeError(`At most ${SLOT_COUNT} threads can be alive at a time.`);
}

export function freeSlot(arena: Int32Array, token: number): void {
  for (const word of [Slot.monitor, Slot.host, Slot.token]) Atomics.store(arena, slotOf(token) + word, 0);
}

/** Frees the slots of a worker and of its fibers. */
export function freeSlotsOfHost(arena: Int32Array, host: number): void {
  for (let index = Atomics.load(arena, Arena.slotsUsed) - 1; index >= 0; index--)
    if (hostOf(arena, index) === host) freeSlot(arena, index);
}

/** Wakes the threads whose {@link waiterBit} is in the set, or all threads. */
export function wakeThreads(arena: Int32Array, waiters = -1): void {
  for (let rest = waiters; rest !== 0; rest &= rest - 1) {
    const wakeWord = WAKE_WORDS + 31 - Math.clz32(rest & -rest);
    Atomics.add(arena, wakeWord, 1);
    Atomics.notify(arena, wakeWord);
  }
}

export function postRequest(arena: Int32Array, record: Int32Array, request: number): void {
  Atomics.or(record, ThreadRecord.requests, request);
  wakeThreads(arena);
}

/** A number that no other array of shared words has. It is kept in the last word. */
export const serialOf = (words: Int32Array): number => words[words.length - 1] as number;

export function sharedWords(count: number): Int32Array {
  // A browser page may have no shared memory. It has no threads either, and then plain memory will do.
  return new Int32Array(new (typeof SharedArrayBuffer === "function" ? SharedArrayBuffer : ArrayBuffer)(count * 4));
}

/** `count` must be even, so that the words can be viewed as doubles. */
export function newWords(arena: Int32Array, count: number): Int32Array {
  const words = sharedWords(count + 2);
  words[count + 1] = Atomics.add(arena, Arena.serials, 1) + 1;
  return words;
}

const NORMAL_PRIORITY = 2;
const UNKNOWN_APARTMENT = 2;

export function newRecord(arena: Int32Array, state: number): Int32Array {
  const record = newWords(arena, ThreadRecord.name + LONGEST_NAME);
  record[ThreadRecord.state] = state;
  record[ThreadRecord.id] = Atomics.add(arena, Arena.threadIds, 1) + 1;
  record[ThreadRecord.priority] = NORMAL_PRIORITY;
  record[ThreadRecord.apartment] = UNKNOWN_APARTMENT;
  record[ThreadRecord.nameLength] = -1;
  return record;
}

export const hasState = (record: Int32Array, bits: number): boolean =>
  (Atomics.load(record, ThreadRecord.state) & bits) !== 0;

/** A fiber is not counted: its host's event loop stays alive for it. */
const keepsProcessAlive = (state: number): boolean =>
  (state & (State.started | State.ended | State.background | State.main | State.fiber)) === State.started;

/** Sets and clears bits of a thread's state, and keeps count of the foreground threads. Returns the state before. */
export function changeState(arena: Int32Array, record: Int32Array, set: number, clear = 0): number {
  // Incremented during the change, so that the count is never too low.
  Atomics.add(arena, Arena.foregroundThreads, 1);
  let before, after;
  do {
    before = Atomics.load(record, ThreadRecord.state);
    after = (before | set) & ~clear;
  } while (Atomics.compareExchange(record, ThreadRecord.state, before, after) !== before);
  Atomics.add(arena, Arena.foregroundThreads, Number(keepsProcessAlive(after)) - Number(keepsProcessAlive(before)) - 1);
  wakeThreads(arena);
  return before;
}

export function nameOf(record: Int32Array): string | null {
  const length = Atomics.load(record, ThreadRecord.nameLength);
  return length < 0 ? null : String.fromCharCode(...record.subarray(ThreadRecord.name, ThreadRecord.name + length));
}

export function setName(record: Int32Array, name: string | null): void {
  for (let i = 0; name !== null && i < name.length; i++) record[ThreadRecord.name + i] = name.charCodeAt(i);
  Atomics.store(record, ThreadRecord.nameLength, name?.length ?? -1);
}

/** Names a thread in a message. */
export function labelOf(record: Int32Array): string {
  const name = nameOf(record);
  return `thread ${name === null ? Atomics.load(record, ThreadRecord.id) : JSON.stringify(name)}`;
}

/** Milliseconds on a clock that all threads share. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;
