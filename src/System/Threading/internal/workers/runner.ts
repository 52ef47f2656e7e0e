// What a worker does once the bootstrap has loaded the library: one thread's job, or the pool's work.
import { adoptInputMemory } from "../../../internal/console/input-state.js";
import { writeOutput } from "../../../internal/console/output.js";
import { threadHooks } from "../../../internal/console/thread-hooks.js";
import { flushIdleOutputs } from "../../../IO/internal/streams/loss-guard.js";
import { shareConsole, writeStreamsDirectly } from "../console.js";
import { textOfWorkerError } from "../error-text.js";
import { foregroundFibers } from "../fibers/scheduler.js";
import { workerSetup } from "../memory/context.js";
import { changeState, hasState, State, ThreadRecord } from "../memory/layout.js";
import type { Batch, WorkerSetup, Job, Reply } from "../supervisor/messages.js";
import { take } from "../supervisor/queue.js";
import { ThreadAbortException } from "../../ThreadAbortException.js";
import { applyAmbient, watchAmbient } from "../transfer/ambient.js";
import { Call } from "../transfer/call.js";
import { blockHostUntil, blockUntil } from "../waiting/blocking.js";
import { NEVER, when } from "../waiting/wait.js";
import { acceptWork, connect, send } from "./link.js";
import { areLoaded, loadModules } from "./modules.js";

/** Blocks until the main thread has ended the process. */
function blockUntilExit(): never {
  for (;;) blockHostUntil(NEVER);
}

/** An exception that nothing has caught ends the process, unless it is an abort. */
function die(error: unknown): never {
  if (error instanceof ThreadAbortException) process.exit();
  send({ kind: "fault", report: textOfWorkerError(error) });
  blockUntilExit();
}

function replyOf(call: Call, value: unknown, threw: boolean): Reply {
  try {
    return { outcome: call.packOutcome(value, threw) };
  } catch (error) {
    return { failure: (error as Error).message + (threw ? `\nIt had thrown ${textOfWorkerError(value)}` : "") };
  }
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";

class Runner {
  readonly #self: WorkerSetup;
  readonly #warnings = new Set<string>();

  constructor(self: WorkerSetup) {
    this.#self = self;
  }

  async run(): Promise<void> {
    const { job, arena, record } = this.#self;
    shareConsole();
    connect();
    if (job) return this.#runThread(job);
    await loadModules([], this.#self);
    process.on("uncaughtException", die);
    acceptWork((batch) => void this.#serve(batch).catch(die));
    changeState(arena, record, State.running);
    send({ kind: "idle" });
  }

  async #prepare(job: Job): Promise<Call> {
    if (!areLoaded(job.call.files)) {
      applyAmbient(job.ambient);
      await loadModules(job.call.files, this.#self);
    }
    // Again, since a module may have configured what the program has changed since.
    applyAmbient(job.ambient);
    return Call.unpack(job.call);
  }

  /** While an async function waits, the thread counts as blocked. */
  async #finish(result: unknown): Promise<unknown> {
    if (!isThenable(result)) return result;
    Atomics.store(this.#self.record, ThreadRecord.isBlocked, 1);
    try {
      return await result;
    } finally {
      Atomics.store(this.#self.record, ThreadRecord.isBlocked, 0);
    }
  }

  async #runThread(job: Job): Promise<void> {
    const call = await this.#prepare(job);
    const [callable, ...args] = call.values;
    process.on("uncaughtException", die);
    // At exit, so that the changes go back even from a thread that is aborted, or calls process.exit.
    process.on("exit", () => {
      call.watch.publishFinal("all");
      send({ kind: "reply", reply: replyOf(call, undefined, false) });
    });
    changeState(this.#self.arena, this.#self.record, State.running);
    try {
      await this.#finish(callable(...args));
      // The threads that it has started on its heap would end with it.
      if (foregroundFibers().length > 0) blockUntil(when(() => foregroundFibers().length === 0));
    } catch (error) {
      die(error);
    }
    process.exit();
  }

  async #serve(batch: Batch): Promise<void> {
    const reply = batch.job.replyTo ? await this.#answer(batch.job) : null;
    if (!reply) await this.#drain(batch);
    // Before the reply, on which the program may end at once and this worker with it.
    flushIdleOutputs();
    if (reply) send({ kind: "reply", reply });
    if (hasState(this.#self.record, State.aborting) || !areLoaded([])) process.exit();
    Atomics.store(this.#self.record, ThreadRecord.requests, 0);
    send({ kind: "idle" });
  }

  async #answer(job: Job): Promise<Reply> {
    let call;
    try {
      call = await this.#prepare(job);
      const [callable, ...args] = call.values;
      return replyOf(call, await this.#finish(callable(...args)), false);
    } catch (error) {
      return call ? replyOf(call, error, true) : { failure: textOfWorkerError(error) };
    } finally {
      call?.watch.publishFinal("reported");
      call?.watch.stop();
    }
  }

  async #drain({ job, counters, states }: Batch): Promise<void> {
    const call = await this.#prepare(job);
    const [callable, ...args] = call.values;
    let isAmbientIntact = watchAmbient();
    for (let item = take(counters); item >= 0; item = take(counters)) {
      const result = states ? callable(states[item]) : callable(...args);
      if (isThenable(result)) await this.#finish(result);
      if (isAmbientIntact()) continue;
      applyAmbient(job.ambient);
      isAmbientIntact = watchAmbient();
    }
    call.watch.stop();
    const [change] = call.changes();
    if (change) this.#warnOfLoss(call.placeOf(change));
  }

  #warnOfLoss(place: string): void {
    if (this.#warnings.has(place)) return;
    this.#warnings.add(place);
    writeOutput(
      2,
      `Warning: a work item or a timer changed its copy of ${place}, and nothing copies that back. Use Task.Run and ` +
        "wait for it, or keep the data in shared fields, shared() cells or a ConcurrentQueue.\n",
    );
  }
}

/** In one of our workers, takes the thread over. It is called as the library loads, before any of the program's code. */
export function attachRunner(): void {
  const self = workerSetup();
  if (!self) return;
  adoptInputMemory(self.input);
  writeStreamsDirectly();
  threadHooks.exit = (code) => {
    send({ kind: "exit", code });
    blockUntilExit();
  };
  // In a bundle, the program's top-level code comes next. Otherwise there may be no assignment yet.
  const { ambient } = self as Partial<WorkerSetup>;
  if (ambient) {
    shareConsole();
    applyAmbient(ambient);
  }
  self.run = () => new Runner(self).run();
}
