import { InvalidOperationException } from "../../../System/InvalidOperationException.js";
import { TimeoutException } from "../../../System/TimeoutException.js";
import type { Limits } from "../pages/site.js";

/** Reading the clock costs as much as a short pass. */
const PASSES_PER_CLOCK_READING = 16;

/** How long a request may keep the others waiting. */
const TURN_MILLISECONDS = 10;

/** The passes and the time that one request has left. */
export class Budget {
  readonly #limits: Limits;
  #passes = 0;
  #started = performance.now();
  #turnStarted = this.#started;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The time that a client takes to send its body is not the page's. */
  restartClock(): void {
    this.#started = performance.now();
  }

  countPass(): void {
    const { loopPasses } = this.#limits;
    if (++this.#passes > loopPasses) {
      const question = "Does a {{while}} never end?";
      throw new InvalidOperationException(
        `The page made more than ${loopPasses} passes (limits.loopPasses). ${question}`,
      );
    }
    if (this.#passes % PASSES_PER_CLOCK_READING === 0 && this.#timeLeft() < 0) throw this.#timeout();
  }

  /** Whether it is time to let other requests run. Awaiting a settled promise does not let them. */
  hasHadItsTurn(): boolean {
    const now = performance.now();
    if (now - this.#turnStarted < TURN_MILLISECONDS) return false;
    this.#turnStarted = now;
    return true;
  }

  /** Settles as `pending` does, unless the time runs out first. */
  async wait(pending: PromiseLike<unknown>): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        pending.then(resolve, reject);
        const expire = (): void => {
          reject(this.#timeout());
        };
        timer = setTimeout(expire, Math.max(Math.ceil(this.#timeLeft()), 1));
      });
    } finally {
      clearTimeout(timer);
    }
  }

  #timeLeft(): number {
    return this.#limits.milliseconds - (performance.now() - this.#started);
  }

  #timeout(): Error {
    return new TimeoutException(`The page took more than ${this.#limits.milliseconds} ms (limits.milliseconds).`);
  }
}
