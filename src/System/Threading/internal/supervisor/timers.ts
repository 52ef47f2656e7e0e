import { now, sharedWords } from "../memory/layout.js";
import type { Job, Plan } from "./messages.js";
import type { Pool } from "./pool.js";
import { COUNTERS_SIZE, openWith } from "./queue.js";
import { nextTick } from "./ticks.js";

/** The most that setTimeout can wait. */
const LONGEST_SLEEP = 2 ** 31 - 1;

/** Queues the jobs of timers. They are kept here so that they fire while their makers are blocked. */
export class Timers {
  readonly #pending = new Map<number, NodeJS.Timeout>();
  readonly #jobs = new Map<number, Job>();

  constructor(private readonly pool: Pool) {}

  /** Replaces the timer's plan. Null ends the timer. */
  schedule(timer: number, plan: Plan | null): void {
    clearTimeout(this.#pending.get(timer));
    this.#pending.delete(timer);
    if (plan?.job) this.#jobs.set(timer, plan.job);
    if (!plan) this.#jobs.delete(timer);
    const job = this.#jobs.get(timer);
    if (!plan || !job || plan.first === Infinity) return;
    const wait = plan.first - now();
    if (wait > 0) {
      const again = (): void => {
        this.schedule(timer, plan);
      };
      this.#pending.set(timer, setTimeout(again, Math.min(wait, LONGEST_SLEEP)));
      return;
    }
    const counters = { words: sharedWords(COUNTERS_SIZE), at: 0 };
    openWith(counters, 1);
    this.pool.add({ job, counters, states: null });
    this.schedule(timer, nextTick(plan));
  }
}
