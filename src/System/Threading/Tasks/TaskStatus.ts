import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How far a task has come. */
export class TaskStatus extends Enum<"TaskStatus"> {
  static override [fullName] = "System.Threading.Tasks.TaskStatus";

  /** Made, but not scheduled. No task here is in this state. */
  static readonly Created = new TaskStatus(0);
  /** Waiting for a delay, another task or a semaphore. */
  static readonly WaitingForActivation = new TaskStatus(1);
  /** Queued for the thread pool. */
  static readonly WaitingToRun = new TaskStatus(2);
  /** Running on the thread pool. */
  static readonly Running = new TaskStatus(3);
  /** Waiting for attached tasks. No task here is in this state. */
  static readonly WaitingForChildrenToComplete = new TaskStatus(4);
  /** Ended with a result. */
  static readonly RanToCompletion = new TaskStatus(5);
  /** Ended by cancellation. */
  static readonly Canceled = new TaskStatus(6);
  /** Ended with an exception. */
  static readonly Faulted = new TaskStatus(7);
}
