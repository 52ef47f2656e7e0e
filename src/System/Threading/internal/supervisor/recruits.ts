// Makes workers and gives them seats. Booting is most of the cost of a thread, so a few can be booted ahead of need.
import type { Worker } from "node:worker_threads";
import { Arena, Seat, SEAT_COUNT, seatOf, TOKEN_BITS } from "../memory/layout.js";
import type { Inheritance, SupervisorData } from "./messages.js";

const SPARES = 3;
/** Milliseconds after which spares that nobody has wanted are let go. */
const SHELF_LIFE = 10_000;

/** A worker that has run none of the program's code, and waits for its assignment. */
export interface Recruit {
  readonly worker: Worker;
  readonly token: number;
}

export class Recruits {
  readonly #spares = new Set<Recruit>();
  /** The tokens that come next for the seats that have been left. */
  readonly #freeTokens: number[] = [];
  #expiry: NodeJS.Timeout | undefined;

  constructor(private readonly data: SupervisorData) {}

  take(): Recruit {
    const [recruit = this.#boot()] = this.#spares;
    this.#spares.delete(recruit);
    return recruit;
  }

  replenish(): void {
    while (this.#spares.size < SPARES && Atomics.load(this.data.arena, Arena.seatsUsed) < SEAT_COUNT) {
      const spare = this.#boot();
      const drop = (): void => {
        if (this.#spares.delete(spare)) this.vacate(spare.token);
      };
      // Whatever is wrong with it will be reported by the next worker that is booted for a thread.
      spare.worker.on("error", drop).on("exit", drop);
      this.#spares.add(spare);
    }
    clearTimeout(this.#expiry);
    this.#expiry = setTimeout(() => {
      for (const { worker, token } of this.#spares) {
        this.vacate(token);
        void worker.terminate();
      }
      this.#spares.clear();
    }, SHELF_LIFE);
  }

  vacate(token: number): void {
    Atomics.store(this.data.arena, seatOf(token) + Seat.monitor, 0);
    Atomics.store(this.data.arena, seatOf(token) + Seat.token, 0);
    this.#freeTokens.push(token + SEAT_COUNT > TOKEN_BITS ? SEAT_COUNT + (token % SEAT_COUNT) : token + SEAT_COUNT);
  }

  #boot(): Recruit {
    const threads = process.getBuiltinModule("node:worker_threads");
    const { arena, toolchain, input, bootstrap } = this.data;
    const token = this.#freeTokens.pop() ?? this.#newToken();
    Atomics.store(arena, seatOf(token) + Seat.token, token);
    const tscorlib: Partial<Inheritance> = { arena, token, toolchain, input };
    const options = { eval: true, argv: process.argv.slice(2), stdout: true, stderr: true };
    return {
      token,
      worker: new threads.Worker(bootstrap, { ...options, env: threads.SHARE_ENV, workerData: { tscorlib } }),
    };
  }

  #newToken(): number {
    if (Atomics.load(this.data.arena, Arena.seatsUsed) === SEAT_COUNT)
      throw new RangeError(`At most ${SEAT_COUNT} threads can be alive at a time.`);
    return SEAT_COUNT + Atomics.add(this.data.arena, Arena.seatsUsed, 1);
  }
}
