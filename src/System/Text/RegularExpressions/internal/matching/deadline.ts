import type { TimeSpan } from "../../../../TimeSpan.js";
import { RegexMatchTimeoutException } from "../../RegexMatchTimeoutException.js";

/** The moment by which one call must be done. */
export class Deadline {
  readonly #moment: number;

  constructor(
    private readonly input: string,
    private readonly pattern: string,
    private readonly timeout: TimeSpan,
  ) {
    this.#moment = performance.now() + timeout.TotalMilliseconds;
  }

  check(): void {
    if (performance.now() > this.#moment) throw new RegexMatchTimeoutException(this.input, this.pattern, this.timeout);
  }
}
