// The hooks through which the console and the environment use threads. These defaults suit a program that has started none;
// System.Threading replaces them in each thread.
import type { Yielding } from "../runtime/yielding.js";

export type Descriptor = 0 | 1 | 2;

export interface ThreadHooks {
  /** Runs `action` while no other thread reads input. It must be re-entrant. */
  withInput<T>(action: () => T): T;
  /** Keeps other threads from writing until `releaseOutput`. It takes no callback, since that would cost every line. */
  holdOutput(): void;
  releaseOutput(): void;
  /** Whether to wait for input by polling, since a thread that is blocked in a read can be neither interrupted nor ended. */
  pollsInput: boolean;
  /** Sleeps between two polls for input. It may throw, to interrupt the read. */
  awaitInput(milliseconds: number): void;
  /** Lets the other threads on the heap run until a read would not have to wait. */
  yieldUntilInput(hasInput: () => boolean): Yielding;
  /** `Environment.CurrentManagedThreadId`. */
  threadId(): number;
  /** Ends the whole process, from whichever thread. */
  exit(code: number): never;
}

export const threadHooks: ThreadHooks = {
  withInput: (action) => action(),
  holdOutput: () => undefined,
  releaseOutput: () => undefined,
  pollsInput: false,
  awaitInput: sleep,
  *yieldUntilInput() {
    // With no other thread, the read itself may as well wait.
  },
  threadId: () => 1,
  exit: (code) => process.exit(code),
};

let neverSignalled: Int32Array | undefined;

export function sleep(milliseconds: number): void {
  Atomics.wait((neverSignalled ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, milliseconds);
}
