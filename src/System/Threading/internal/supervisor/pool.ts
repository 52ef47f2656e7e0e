// Hands batches to idle workers, and decides how many workers there are.
import { Arena, newRecord, State, ThreadRecord } from "../memory/layout.js";
import type { Batch, Mail } from "./messages.js";
import { added, leftOrSeal, take, taken } from "./queue.js";
import type { Member, Roster } from "./roster.js";

/** Milliseconds between looks at the batches, whose makers add to them without a word. */
const TICK = 2;
/** Milliseconds without progress after which a worker is added: when the others are blocked, and when they are busy. */
const BLOCKED_STALL = 25;
const BUSY_STALL = 500;
/** Milliseconds after which an idle worker beyond the minimum is let go. */
const RETIREMENT = 20_000;

interface Queued {
  readonly batch: Batch;
  /** How many workers it has been given to. */
  offers: number;
  takenBefore: number;
}

interface Idler {
  readonly member: Member;
  readonly retirement: NodeJS.Timeout;
}

export class Pool {
  /** In order of arrival. */
  readonly #queue = new Set<Queued>();
  readonly #workers = new Set<Member>();
  readonly #booting = new Set<Member>();
  /** The latest to become idle is used first, so that the others can retire. */
  readonly #idle: Idler[] = [];
  #progressAt = 0;
  #isTicking = false;

  constructor(
    private readonly arena: Int32Array,
    private readonly roster: Roster,
  ) {}

  add(batch: Batch): void {
    if (this.#queue.size === 0) this.#progressAt = performance.now();
    this.#queue.add({ batch, offers: 0, takenBefore: 0 });
    this.#dispatch();
  }

  idle(member: Member): void {
    this.#booting.delete(member);
    this.#progressAt = performance.now();
    const retirement = setTimeout(() => {
      if (this.#workers.size <= Atomics.load(this.arena, Arena.poolMinimum)) return;
      this.remove(member);
      void member.worker.terminate();
    }, RETIREMENT);
    this.#idle.push({ member, retirement });
    this.#dispatch();
  }

  remove(member: Member): void {
    if (!this.#workers.delete(member)) return;
    this.#booting.delete(member);
    const at = this.#idle.findIndex((each) => each.member === member);
    if (at >= 0) clearTimeout(this.#idle.splice(at, 1)[0]?.retirement);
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
    // An item that is owed a reply is taken here, so that it is known who owes it.
    if (batch.job.replyTo && take(batch.counters) < 0) return;
    const { member, retirement } = this.#idle.pop() as Idler;
    clearTimeout(retirement);
    this.#publishBusy();
    queued.offers++;
    member.owes = batch.job.replyTo;
    member.worker.postMessage({ kind: "work", batch } satisfies Mail);
  }

  #grow({ batch }: Queued): void {
    const minimum = Atomics.load(this.arena, Arena.poolMinimum);
    const hire = (): void => {
      const record = newRecord(this.arena, State.started | State.background | State.pooled);
      const member = this.roster.hire(record, batch.job.ambient);
      this.#workers.add(member);
      this.#booting.add(member);
    };
    const waiting = leftOrSeal(batch.counters) + this.#queue.size - 1;
    while (this.#workers.size < minimum && this.#booting.size < waiting) hire();
    if (this.#booting.size > 0 || this.#workers.size >= Atomics.load(this.arena, Arena.poolMaximum)) return;
    const stall = performance.now() - this.#progressAt;
    if (stall < BLOCKED_STALL) return;
    const running = [...this.#workers].filter(({ record }) => Atomics.load(record, ThreadRecord.isBlocked) === 0);
    if (running.length < minimum || stall >= BUSY_STALL) hire();
  }
}
