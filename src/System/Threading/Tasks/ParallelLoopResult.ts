import { fullName } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";

/** How a parallel loop ended. */
export class ParallelLoopResult extends ValueType {
  static override [fullName] = "System.Threading.Tasks.ParallelLoopResult";

  /** Whether every iteration ran, with no call of `Break` or `Stop`. */
  readonly IsCompleted: boolean;
  /** The lowest index that called `Break`, or null. */
  readonly LowestBreakIteration: bigint | null;

  /** The result of a loop that did not complete. */
  constructor();
  /** @internal */
  constructor(isCompleted: boolean, lowestBreak: bigint | null);
  constructor(isCompleted = false, lowestBreak: bigint | null = null) {
    super();
    this.IsCompleted = isCompleted;
    this.LowestBreakIteration = lowestBreak;
  }
}
