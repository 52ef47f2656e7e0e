// The live threads: assigns their workers, forwards their replies, and cleans up when they end.
import type { Worker } from "node:worker_threads";
import {
  Arena,
  postRequest,
  ThreadRequest,
  waiterBit,
  changeState,
  freeSlotsOfHost,
  hasState,
  labelOf,
  MAIN_TOKEN,
  wakeThreads,
  serialOf,
  State,
  ThreadRecord,
} from "../memory/layout.js";
import { report, type Shutdown } from "./shutdown.js";
import type { Assignment, Job, Delivery, Reply, ReplyAddress, Request, SupervisorData } from "./messages.js";
import type { Ambient } from "../transfer/wire.js";
import { WorkerFactory } from "./worker-factory.js";

/** Milliseconds that an aborted thread has to reach a blocking call, and then to run its `finally` blocks. */
const TIME_TO_BLOCK = 1000;
const TIME_TO_UNWIND = 3000;

export interface WorkerThread {
  readonly worker: Worker;
  readonly record: Int32Array;
  readonly token: number;
  /** Where to send a reply, even if this thread dies. */
  replyTo: ReplyAddress | undefined;
  abortTimer?: NodeJS.Timeout;
}

export interface Listener {
  received(request: Request, from: WorkerThread): void;
  ended(thread: WorkerThread): void;
}

const textOf = (error: unknown): string => (error instanceof Error ? (error.stack ?? error.message) : String(error));

export class ThreadTable {
  readonly #threads = new Map<number, WorkerThread>();
  readonly #factory: WorkerFactory;
  /** A program that starts a thread after another has ended is likely to go on doing so. */
  #hasSeenEnd = false;

  constructor(
    private readonly data: SupervisorData,
    private readonly shutdown: Shutdown,
    private readonly listener: Listener,
  ) {
    this.#factory = new WorkerFactory(data);
  }

  /** Gives a worker a thread's job or, without a job, adds it to the pool. */
  assign(record: Int32Array, ambient: Ambient, job?: Job): WorkerThread {
    const { worker, token } = this.#factory.take();
    worker.postMessage({ record, ambient, job } satisfies Assignment);
    if (job && this.#hasSeenEnd) this.#factory.replenish();
    const thread: WorkerThread = { worker, record, token, replyTo: job?.replyTo };
    this.#threads.set(token, thread);
    worker.on("message", (request: Request) => {
      this.listener.received(request, thread);
    });
    worker.on("error", (error) => {
      this.#failed(thread, error);
    });
    worker.on("exit", () => {
      this.#cleanUp(thread);
    });
    return thread;
  }

  /** Forwards a thread's reply, if one is still expected. */
  forwardReply(thread: Pick<WorkerThread, "replyTo" | "record">, reply: Reply): void {
    if (!thread.replyTo) return;
    const { token, id } = thread.replyTo;
    thread.replyTo = undefined;
    const port = token === MAIN_TOKEN ? this.data.port : this.#threads.get(token)?.worker;
    port?.postMessage({ kind: "reply", id, reply } satisfies Delivery);
    wakeThreads(this.data.arena, waiterBit(token));
    if (!port && reply.outcome?.edits.length)
      report(
        `Warning: what ${labelOf(thread.record)} changed in its copies is lost: the thread that started it has ended.`,
      );
  }

  fault(thread: WorkerThread, text: string): void {
    if (!this.shutdown.hasBegun) report(`Unhandled exception in ${labelOf(thread.record)}. ${text}`);
    this.shutdown.begin(1);
  }

  #failed(thread: WorkerThread, error: Error): void {
    if (!hasState(thread.record, State.running) && thread.replyTo)
      this.forwardReply(thread, { failure: textOf(error) });
    else if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") this.fault(thread, textOf(error));
    else {
      report(`The heap of ${labelOf(thread.record)} ran out of memory, and it was ended.`);
      Atomics.store(this.data.arena, Arena.hasFailed, 1);
    }
  }

  /** Freeing the slot abandons the thread's mutexes: their waiters find that the owner is no longer alive. */
  #cleanUp(thread: WorkerThread): void {
    // While the process is ending, no Join may return.
    if (this.shutdown.hasBegun) return;
    const { arena } = this.data;
    const { token, record } = thread;
    clearTimeout(thread.abortTimer);
    this.#threads.delete(token);
    this.forwardReply(thread, {});
    freeSlotsOfHost(arena, token);
    this.#hasSeenEnd = true;
    changeState(arena, record, State.ended);
    this.listener.ended(thread);
  }

  /** Makes sure that a thread which has been asked to abort does end. */
  enforceAbort(record: Int32Array): void {
    const thread = [...this.#threads.values()].find((each) => serialOf(each.record) === serialOf(record));
    if (!thread) return;
    const isPending = (request: number): boolean => (Atomics.load(record, ThreadRecord.requests) & request) !== 0;
    const isBlocked = (): boolean => Atomics.load(record, ThreadRecord.isBlocked) !== 0;
    const after = (delay: number, step: () => void): void => {
      clearTimeout(thread.abortTimer);
      thread.abortTimer = setTimeout(() => {
        if (hasState(record, State.aborting)) step();
      }, delay);
    };
    // A blocked thread is asked to end itself, so that it leaves the queues in which it waits.
    const end = (): void => {
      if (!isBlocked() || isPending(ThreadRequest.endThread)) void thread.worker.terminate();
      else {
        postRequest(this.data.arena, record, ThreadRequest.endThread);
        after(TIME_TO_BLOCK, end);
      }
    };
    after(TIME_TO_BLOCK, () => {
      if (isPending(ThreadRequest.abort) && !isBlocked()) end();
      else after(TIME_TO_UNWIND, end);
    });
  }
}
