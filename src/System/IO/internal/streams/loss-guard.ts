// Saves the buffered output of streams and writers that are never closed.
//
// It is flushed when its owner is collected, at exit, or when too many others are waiting, whichever comes first. The
// last of these keeps memory bounded in a synchronous program, where the collector never gets to report.
import { host, isNode, nodeModule, warn } from "../../../internal/runtime/platform.js";
import { ObjectDisposedException } from "../../../ObjectDisposedException.js";
import type { Turns } from "./turns.js";

/** The buffer of a stream or writer. It must not refer to its owner, or the owner could never be collected. */
export interface BufferedOutput {
  readonly turns: Turns;
  readonly hasUnwritten: boolean;
  /** Whether nothing but the owner can reach what lies beneath, so that it can be closed when the owner is gone. */
  readonly isPrivate: boolean;
  flush(): void;
  close(): void;
}

const MOST_WAITING = 256;
const WARNING = "TSCORLIB_LOST_OUTPUT";

const waiting = new Set<LossGuard>();
let collector: FinalizationRegistry<LossGuard> | undefined;
let isIdleFlushDue = false;

/** Node sets this before it calls the exit listeners, and then ignores any that are added. */
const isExiting = (): boolean => (host as { _exiting?: boolean } | undefined)?._exiting === true;

export class LossGuard {
  readonly #output: BufferedOutput;
  #isWaiting = false;
  #failure: Error | undefined;

  constructor(output: BufferedOutput) {
    this.#output = output;
  }

  /** Call it after each write. */
  watch(owner: object): void {
    if (!this.#isWaiting) this.#startWaiting(owner);
  }

  /** Throws the failure of a flush that the owner did not ask for, so that it cannot go unnoticed. */
  throwEarlierFailure(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
  }

  /** Call it when the owner is closed. */
  release(): void {
    if (!this.#isWaiting) return;
    this.#isWaiting = false;
    waiting.delete(this);
    collector?.unregister(this);
  }

  get isBusy(): boolean {
    return this.#output.turns.isBusy;
  }

  /** Flushes for an owner that has not, and reports a failure, since there is no caller to throw it to. */
  rescue(isOwnerGone = false): void {
    this.release();
    try {
      if (isOwnerGone && this.#output.isPrivate) this.#output.close();
      else if (this.#output.hasUnwritten) this.#output.flush();
    } catch (error) {
      this.#failure = error as Error;
      reportLoss(this.#failure);
    }
  }

  #startWaiting(owner: object): void {
    if (isExiting()) {
      this.rescue();
      return;
    }
    collector ??= startWatching();
    this.#isWaiting = true;
    waiting.add(this);
    collector.register(owner, this, this);
    flushWhenIdle();
    for (const oldest of waiting) {
      if (waiting.size <= MOST_WAITING) break;
      if (!oldest.isBusy) oldest.rescue();
    }
  }
}

/** Flushes every stream and writer of this thread that is still open. */
function flushUnclosed(): void {
  // A writer's flush may add its stream to the set, and the loop then reaches that too.
  for (const guard of waiting) guard.rescue();
}

/** Flushes the open streams and writers of this thread that no asynchronous call is using. */
export function flushIdleOutputs(): void {
  for (const guard of waiting) if (!guard.isBusy) guard.rescue();
}

/** A worker can be stopped from outside, with no exit event, so it flushes whenever it returns to its event loop. */
function flushWhenIdle(): void {
  if (isIdleFlushDue || !isNode || nodeModule("node:worker_threads").isMainThread) return;
  isIdleFlushDue = true;
  setImmediate(() => {
    flushIdleOutputs();
    isIdleFlushDue = false;
  });
}

function startWatching(): FinalizationRegistry<LossGuard> {
  if (isNode) process.on("exit", flushUnclosed);
  return new FinalizationRegistry((guard) => {
    guard.rescue(true);
  });
}

function reportLoss(error: Error): void {
  const message = `The output of a stream or writer that was never closed is lost. ${error.message}`;
  if (!isExiting()) {
    warn(WARNING, message);
    return;
  }
  // It is too late for a process warning, which is printed on the next tick.
  nodeModule("node:fs").writeSync(2, `[${WARNING}] ${message}\n`);
  // To close a stream from under its writer is the program's own choice, and no failure in .NET.
  if (!(error instanceof ObjectDisposedException)) process.exitCode ||= 1;
}
