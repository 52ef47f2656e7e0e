import { InvalidOperationException } from "../../InvalidOperationException.js";
import { Object as SystemObject } from "../../Object.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { LoopControl } from "./internal/loops/control.js";

/** The index at which the loop starts, and how far from it the running iteration is. */
interface Cursor {
  readonly first: bigint;
  readonly iteration: number;
}

/** Lets an iteration of a parallel loop end the loop early, and see whether another has. */
export class ParallelLoopState extends SystemObject {
  static override [fullName] = "System.Threading.Tasks.ParallelLoopState";

  readonly #control: LoopControl;
  readonly #cursor: Cursor;

  /** @internal */
  constructor(control: LoopControl, cursor: Cursor) {
    super();
    this.#control = control;
    this.#cursor = cursor;
  }

  /** Whether an iteration has thrown. */
  get IsExceptional(): boolean {
    return this.#control.hasFailed;
  }

  /** Whether an iteration has called `Stop`. */
  get IsStopped(): boolean {
    return this.#control.isStopped;
  }

  /** The lowest index that has called `Break`, or null. */
  get LowestBreakIteration(): bigint | null {
    const { lowestBreak } = this.#control;
    return lowestBreak === null ? null : this.#cursor.first + BigInt(lowestBreak);
  }

  /** Whether the loop no longer needs this iteration. */
  get ShouldExitCurrentIteration(): boolean {
    return this.#control.skips(this.#cursor.iteration);
  }

  /** Lets no later iteration begin. Every earlier one still runs. */
  Break(): void {
    if (!this.#control.breakAt(this.#cursor.iteration))
      throw new InvalidOperationException("Cannot Break a loop that has been stopped.");
  }

  /** Lets no more iterations begin. */
  Stop(): void {
    if (!this.#control.stop()) throw new InvalidOperationException("Cannot Stop a loop that has been broken.");
  }
}
