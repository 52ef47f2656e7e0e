// Hands batches to idle workers, and decides how many workers there are.
import { Arena, newRecord, State, ThreadRecord } from "../memory/layout.js";
import type { Batch, Delivery } from "./messages.js";
import { added, leftOrSeal, take, taken } from "./queue.js";
import type { WorkerThread, ThreadTable } from "./thread-table.js";

/** Milliseconds between polls of the batches, to which items are added without a message. */
const TICK = 2;
/** Milliseconds without progress after which a worker is added: when the others are blocked, and when they are busy. */
const BLOCKED_STALL = 25;
const BUSY_STALL = 500;
/** Milliseconds after which an idle worker beyond the minimum is terminated. */
const IDLE_TIMEOUT = 20_000;

interface Queued {
  readonly batch: Batch;
  /** How many workers it has been given to. */
  offers: number;
  takenBefore: number;
}

interface IdleWorker {
  readonly thread: WorkerThread;
  readonly idleTimer: NodeJS.Timeout;
}

export class Pool {
  /** In order of arrival. */
  readonly #queue = new Set<Queued>();
  readonly #workers = new Set<WorkerThread>();
  readonly #booting = new Set<WorkerThread>();
  /** The latest to become idle is used first, so that the others can retire. */
  readonly #idle: IdleWorker[] = [];
  #progressAt = 0;
  #isTicking = false;

  constructor(
    private readonly arena: Int32Array,
    private readonly threads: ThreadTable,
  ) {}

  add(batch: Batch): void {
    if (this.#queue.size === 0) this.#progressAt = performance.now();
    this.#queue.add({ batch, offers: 0, takenBefore: 0 });
    this.#dispatch();
  }

  idle(thread: WorkerThread): void {
    this.#booting.delete(thread);
    this.#progressAt = performance.now();
    const idleTimer = setTimeout(() => {
      if (this.#workers.size <= Atomics.load(this.arena, Arena.poolMinimum)) return;
      this.remove(thread);
      void thread.worker.terminate();
    }, IDLE_TIMEOUT);
    this.#idle.push({ thread, idleTimer });
    this.#dispatch();
  }

  remove(thread: WorkerThread): void {
    if (!this.#workers.delete(thread)) return;
    this.#booting.delete(thread);
    const at = this.#idle.findIndex((each) => each.thread === thread);
    if (at >= 0) clearTimeout(this.#idle.splice(at, 1)[0]?.idleTimer);
    // It may have left a batch that only it had been given.
    for (const queued of this.#queue) queued.offers = taken(queued.batch.counters);
    this.#dispatch();
  }

  #dispatch(): void {
    const backlog = this.#handOut();
    if (backlog) this.#grow(backlog);
    Atomics.store(this.arena, Arena.poolThreads, this.#workers.size);
    this.#publishBusy();
    if (this.#queue.size === 0 || this.#isTicking) return;
    this.#isTicking = true;
    setTimeout(() => {
      this.#isTicking = false;
      this.#dispatch();
    }, TICK);
  }

  #publishBusy(): void {
    Atomics.store(this.arena, Arena.poolBusy, this.#workers.size - this.#booting.size - this.#idle.length);
  }

  /** Returns the first batch that could use another worker, if there is none to give it. */
  #handOut(): Queued | undefined {
    for (const queued of this.#queue) {
      const { counters } = queued.batch;
      const wantsWorker = (): boolean => leftOrSeal(counters) > 0 && queued.offers < added(counters);
      while (this.#idle.length > 0 && wantsWorker()) this.#offer(queued);
      if (taken(counters) !== queued.takenBefore) this.#progressAt = performance.now();
      queued.takenBefore = taken(counters);
      if (wantsWorker()) return queued;
      if (leftOrSeal(counters) === 0) this.#queue.delete(queued);
    }
    return undefined;
  }

  #offer(queued: Queued): void {
    const { batch } = queued;
    // An item that needs a reply is taken here, so that the supervisor knows which worker runs it.
    if (batch.job.replyTo && take(batch.counters) < 0) return;
    const { thread, idleTimer } = this.#idle.pop() as IdleWorker;
    clearTimeout(idleTimer);
    this.#publishBusy();
    queued.offers++;
    thread.replyTo = batch.job.replyTo;
    thread.worker.postMessage({ kind: "work", batch } satisfies Delivery);
  }

  #grow({ batch }: Queued): void {
    const minimum = Atomics.load(this.arena, Arena.poolMinimum);
    const assign = (): void => {
      const record = newRecord(this.arena, State.started | State.background | State.pooled);
      const thread = this.threads.assign(record, batch.job.ambient);
      this.#workers.add(thread);
      this.#booting.add(thread);
    };
    const waiting = leftOrSeal(batch.counters) + this.#queue.size - 1;
    while (this.#workers.size < minimum && this.#booting.size < waiting) assign();
    if (this.#booting.size > 0 || this.#workers.size >= Atomics.load(this.arena, Arena.poolMaximum)) return;
    const stall = performance.now() - this.#progressAt;
    if (stall < BLOCKED_STALL) return;
    const running = [...this.#workers].filter(({ record }) => Atomics.load(record, ThreadRecord.isBlocked) === 0);
    if (running.length < minimum || stall >= BUSY_STALL) assign();
  }
}
