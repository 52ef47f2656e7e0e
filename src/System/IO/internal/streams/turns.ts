import { InvalidOperationException } from "../../../InvalidOperationException.js";

/** Runs the asynchronous operations of one stream, reader or writer one at a time, in the order of their calls. */
export class Turns {
  #waiting = 0;
  #last: Promise<unknown> | undefined;

  get isBusy(): boolean {
    return this.#waiting > 0;
  }

  /** A synchronous call cannot wait for its turn, and to go ahead would mix up the bytes. */
  checkIdle(): void {
    if (this.#waiting > 0) {
      throw new InvalidOperationException("An asynchronous operation on this stream is still running: await it first.");
    }
  }

  /** Runs `action` now or, when operations are under way, after them. A failure is then an unhandled rejection. */
  runWhenIdle(action: () => void): void {
    if (this.isBusy) void this.run(action);
    else action();
  }

  run<T>(operation: () => T | Promise<T>): Promise<T> {
    const turn = async (): Promise<T> => {
      try {
        return await operation();
      } finally {
        this.#waiting--;
      }
    };
    const result = this.#waiting++ > 0 && this.#last ? this.#last.then(turn, turn) : turn();
    this.#last = result;
    // A promise of the caller's own, so that a failure which nobody awaits is still reported as unhandled.
    return result.then();
  }
}
