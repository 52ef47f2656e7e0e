// Creates workers and assigns their slots. Booting is most of the cost of a thread, so a few can be booted in advance.
import type { Worker } from "node:worker_threads";
import { Arena, claimSlot, freeSlotsOfHost, SLOT_COUNT } from "../memory/layout.js";
import type { WorkerSetup, SupervisorData } from "./messages.js";

const SPARES = 3;
/** Milliseconds after which unused spare workers are terminated. */
const SPARE_LIFETIME = 10_000;

/** A worker that has run none of the program's code, and waits for its assignment. */
export interface BootedWorker {
  readonly worker: Worker;
  readonly token: number;
}

export class WorkerFactory {
  readonly #spares = new Set<BootedWorker>();
  #expiry: NodeJS.Timeout | undefined;

  constructor(private readonly data: SupervisorData) {}

  take(): BootedWorker {
    const [booted = this.#boot()] = this.#spares;
    this.#spares.delete(booted);
    return booted;
  }

  replenish(): void {
    while (this.#spares.size < SPARES && Atomics.load(this.data.arena, Arena.slotsUsed) < SLOT_COUNT) {
      const spare = this.#boot();
      const drop = (): void => {
        if (this.#spares.delete(spare)) freeSlotsOfHost(this.data.arena, spare.token);
      };
      // Whatever is wrong with it will be reported by the next worker that is booted for a thread.
      spare.worker.on("error", drop).on("exit", drop);
      this.#spares.add(spare);
    }
    clearTimeout(this.#expiry);
    this.#expiry = setTimeout(() => {
      for (const { worker, token } of this.#spares) {
        freeSlotsOfHost(this.data.arena, token);
        void worker.terminate();
      }
      this.#spares.clear();
    }, SPARE_LIFETIME);
  }

  #boot(): BootedWorker {
    const threads = process.getBuiltinModule("node:worker_threads");
    const { arena, toolchain, input, queueMemory, bootstrap } = this.data;
    const token = claimSlot(arena);
    const tscorlib: Partial<WorkerSetup> = { arena, token, toolchain, input, queueMemory };
    const options = { eval: true, argv: process.argv.slice(2), stdout: true, stderr: true };
    return {
      token,
      worker: new threads.Worker(bootstrap, { ...options, env: threads.SHARE_ENV, workerData: { tscorlib } }),
    };
  }
}
