import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { checkToken } from "../internal/waiting/tokens.js";
import { Object as SystemObject } from "../../Object.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { CancellationToken } from "../CancellationToken.js";

/** The settings of a parallel loop. */
export class ParallelOptions extends SystemObject {
  static override [fullName] = "System.Threading.Tasks.ParallelOptions";

  #token = CancellationToken.None;
  #degree = -1;

  /** Once it is cancelled, no more iterations begin, and the loop throws {@link OperationCanceledException}. */
  get CancellationToken(): CancellationToken {
    return this.#token;
  }

  set CancellationToken(value: CancellationToken) {
    checkToken(value, "value");
    this.#token = value;
  }

  /** The most iterations that run at a time. The default, -1, is the pool's minimum: one for each core. */
  get MaxDegreeOfParallelism(): number {
    return this.#degree;
  }

  set MaxDegreeOfParallelism(value: number) {
    checkRange(value, -1, INT32_MAX, "MaxDegreeOfParallelism");
    if (value === 0)
      throw new ArgumentOutOfRangeException("MaxDegreeOfParallelism", "The degree is 0, but must be positive, or -1.");
    this.#degree = value;
  }

  [inspect](): string {
    return `ParallelOptions { MaxDegreeOfParallelism: ${this.#degree} }`;
  }
}
