import { AggregateException } from "../../../../AggregateException.js";
import { OperationCanceledException, type CancellationToken } from "../../../../internal/cancellation/token.js";
import { asException, type Exception } from "../../../../Exception.js";
import { hostContext } from "../../../internal/memory/context.js";
import { waiterBit, wakeThreads } from "../../../internal/memory/layout.js";
import { runOtherThreads, runWakeCallbacks } from "../../../internal/waiting/blocking.js";
import { isTimeSlicing, shouldYieldWhenPolled } from "../../../internal/waiting/time-slice.js";
import { TaskCanceledException } from "../../TaskCanceledException.js";
import { TaskStatus } from "../../TaskStatus.js";

export interface Ending<T> {
  readonly status: TaskStatus;
  readonly result?: T;
  /** What was thrown, as it was thrown. A cancelled task has one TaskCanceledException. */
  readonly errors: readonly unknown[];
}

export const succeeded = <T>(result: T): Ending<T> => ({ status: TaskStatus.RanToCompletion, result, errors: [] });

export const faulted = (errors: readonly unknown[]): Ending<never> => ({ status: TaskStatus.Faulted, errors });

export const canceled = (token?: CancellationToken): Ending<never> => ({
  status: TaskStatus.Canceled,
  errors: [new TaskCanceledException(null, null, token)],
});

/** Work that throws for its own token, once that is cancelled, counts as cancelled rather than failed. */
export function endingOfThrow(error: unknown, token: CancellationToken): Ending<never> {
  const isOwn = error instanceof OperationCanceledException && error.CancellationToken.Equals(token);
  return isOwn && token.IsCancellationRequested ? canceled(token) : faulted([error]);
}

export const aggregateOf = (errors: readonly unknown[]): AggregateException =>
  new AggregateException(errors.map((error): Exception => asException(error)));

/** The state of a task. It belongs to one thread, whose wake callbacks complete it. */
export class Completion<T> {
  /** The status until it ends. */
  progress = (): TaskStatus => TaskStatus.WaitingForActivation;
  #ending: Ending<T> | undefined;
  #listeners: ((ending: Ending<T>) => void)[] = [];

  constructor(ending?: Ending<T>) {
    this.#ending = ending;
  }

  /** How it has ended, without checking for new messages. */
  get ending(): Ending<T> | undefined {
    return this.#ending;
  }

  /** How it has ended, after handling the messages that have arrived. */
  poll(): Ending<T> | undefined {
    if (this.#ending) return this.#ending;
    if (shouldYieldWhenPolled()) runOtherThreads();
    else runWakeCallbacks();
    return this.#ending;
  }

  /** Returns false if it had ended already. */
  end(ending: Ending<T>): boolean {
    if (this.#ending) return false;
    this.#ending = ending;
    for (const listener of this.#listeners.splice(0)) listener(ending);
    // A fiber may be waiting for it.
    if (isTimeSlicing()) wakeThreads(hostContext().arena, waiterBit(hostContext().token));
    return true;
  }

  onEnd(listener: (ending: Ending<T>) => void): void {
    if (this.#ending) listener(this.#ending);
    else this.#listeners.push(listener);
  }
}
