import type { AggregateException } from "../../AggregateException.js";
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { IAsyncResult } from "../../IAsyncResult.js";
import { IDisposable } from "../../IDisposable.js";
import type { Yielding } from "../../internal/runtime/yielding.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { checkFunction, checkNotNull, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import type { TimeSpan } from "../../TimeSpan.js";
import { CancellationToken } from "../CancellationToken.js";
import { isYielding } from "../internal/fibers/callables.js";
import { checkCallable } from "../internal/transfer/call.js";
import { runToEnd } from "../internal/waiting/blocking.js";
import { LONGEST_DELAY, millisecondsOf } from "../internal/waiting/timeouts.js";
import { checkToken, unlessCanceled, waitLimits, type WaitLimit } from "../internal/waiting/tokens.js";
import { NEVER, waitUntil, whenJoined, type Condition } from "../internal/waiting/wait.js";
import { checkNotLoading } from "../internal/workers/modules.js";
import {
  aggregateOf,
  canceled,
  Completion,
  faulted,
  succeeded,
  type Ending,
} from "./internal/completion/completion.js";
import { following, ofAll, ofFiberCall, ofPoolCall, ofWait } from "./internal/completion/sources.js";
import { TaskStatus } from "./TaskStatus.js";
import { iterableOf } from "../../internal/arrays/items.js";
import type { Sequence } from "../../Sequence.js";

let latestId = 0;

/**
 * Work that will end with a result, an exception or cancellation. Block on it with `Wait` or `Result`, or `await` it. A
 * task belongs to the thread that made it. What its work changed in copied objects is copied back when it ends.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Task } from "tscorlib/System/Threading/Tasks";
 * import { main, threadable } from "tscorlib/language";
 *
 * const square = threadable((n: number) => n * n);
 *
 * main(async () => {
 *   Console.WriteLine(Task.Run(square, 3).Result); // 9
 *   Console.WriteLine(await Task.Run(square, 4)); // 16
 * });
 * ```
 */
export class Task<T = unknown> extends SystemObject implements PromiseLike<T> {
  static override [fullName] = "System.Threading.Tasks.Task";

  static {
    implement(this, IAsyncResult, IDisposable);
  }

  readonly #completion: Completion<T>;
  readonly #id = ++latestId;
  #exception: AggregateException | undefined;

  /** @internal */
  constructor(completion: Completion<T>) {
    super();
    if (!(completion instanceof Completion)) throw new ArgumentException("A task is made by Task.Run, not by new.");
    this.#completion = completion;
  }

  /** A task that has ended, with no result. */
  static get CompletedTask(): Task<null> {
    return Task.FromResult(null);
  }

  /** Runs a generator on the pool of this heap, with the arguments that follow it. A last token also cancels the task. */
  static Run<Args extends unknown[], Result>(action: (...args: Args) => Yielding<Result>, ...args: Args): Task<Result>;
  /** Runs a generator, unless the token is cancelled before it begins. */
  static Run<Result>(action: () => Yielding<Result>, cancellationToken: CancellationToken): Task<Result>;
  /**
   * Runs a threadable function or a delegate on the thread pool. Since a closure cannot cross, its arguments follow it.
   * If the last is a token, it also cancels the task.
   */
  static Run<Args extends unknown[], Result>(action: (...args: Args) => Result, ...args: Args): Task<Awaited<Result>>;
  /** Runs it, unless the token is cancelled before it begins. */
  static Run<Result>(action: () => Result, cancellationToken: CancellationToken): Task<Awaited<Result>>;
  static Run(action: unknown, ...args: unknown[]): Task {
    const last = args.at(-1);
    const token = last instanceof CancellationToken ? last : CancellationToken.None;
    if (isYielding(action)) return new Task(ofFiberCall(action, args, token));
    checkCallable(action, "action");
    checkNotLoading("Task.Run");
    return new Task(ofPoolCall(action, args, token));
  }

  /** A task that ends after `delay`, or is cancelled with the token. It takes no thread. */
  static Delay(delay: number | TimeSpan, cancellationToken: CancellationToken = CancellationToken.None): Task<null> {
    const milliseconds = millisecondsOf(delay, "millisecondsDelay", "delay", LONGEST_DELAY);
    checkToken(cancellationToken);
    return taskOfWait(NEVER, milliseconds, cancellationToken, () => null);
  }

  /** A task that has ended with this result. */
  static FromResult<Result>(result: Result): Task<Result> {
    return new Task(new Completion(succeeded(result)));
  }

  /** A task that has failed with this exception. */
  static FromException<Result = never>(exception: Error): Task<Result> {
    checkNotNull(exception, "exception");
    return new Task(new Completion<Result>(faulted([exception])));
  }

  /** A task that this token, which must be cancelled, has cancelled. */
  static FromCanceled<Result = never>(cancellationToken: CancellationToken): Task<Result> {
    checkToken(cancellationToken);
    if (!cancellationToken.IsCancellationRequested)
      throw new ArgumentOutOfRangeException("cancellationToken", "The token has not been cancelled.");
    return new Task(new Completion<Result>(canceled(cancellationToken)));
  }

  /** A task that ends when all of these have, with their results in order. */
  static WhenAll<Result>(...tasks: Task<Result>[]): Task<Result[]>;
  /** A task that ends when all of the sequence have. */
  static WhenAll<Result>(tasks: Sequence<Task<Result>>): Task<Result[]>;
  static WhenAll(...args: unknown[]): Task<unknown[]> {
    return new Task(ofAll(listOf(args).map((task) => task.#completion)));
  }

  /** A task whose `Result` is the first of these to end. JavaScript's `await` goes on to await that one too. */
  static WhenAny<Result>(...tasks: Task<Result>[]): Task<Task<Result>>;
  /** A task whose `Result` is the first of the sequence to end. */
  static WhenAny<Result>(tasks: Sequence<Task<Result>>): Task<Task<Result>>;
  static WhenAny(...args: unknown[]): Task<Task> {
    const tasks = listOf(args);
    if (tasks.length === 0) throw new ArgumentException("There are no tasks to wait for.", "tasks");
    const first = new Completion<Task>();
    for (const task of tasks) task.#completion.onEnd(() => first.end(succeeded(task)));
    return new Task(first);
  }

  /**
   * Blocks until all the tasks have ended.
   * @throws {@link AggregateException} with what all those threw that failed or were cancelled.
   */
  static WaitAll(...tasks: Task[]): boolean;
  /** Blocks until all of the sequence have ended. */
  static WaitAll(tasks: Sequence<Task>, cancellationToken?: CancellationToken): boolean;
  /** Returns false when the time runs out. */
  static WaitAll(tasks: Sequence<Task>, timeout: number | TimeSpan, cancellationToken?: CancellationToken): boolean;
  static WaitAll(...args: unknown[]): boolean {
    return runToEnd(Task.waitAllYielding(...(args as Task[])));
  }

  /** `WaitAll` for a thread on one heap: call it with `yield*`. */
  static waitAllYielding(...tasks: Task[]): Yielding<boolean>;
  /** Takes the tasks as a sequence. */
  static waitAllYielding(tasks: Iterable<Task>, cancellationToken?: CancellationToken): Yielding<boolean>;
  /** Gives false when the time runs out. */
  static waitAllYielding(
    tasks: Iterable<Task>,
    timeout: number | TimeSpan,
    cancellationToken?: CancellationToken,
  ): Yielding<boolean>;
  static *waitAllYielding(...args: unknown[]): Yielding<boolean> {
    const limits = takeLimits(args);
    const parts = listOf(args).map((task) => task.#completion);
    if (!(yield* waitFor(ofAll(parts), ...limits))) return false;
    const errors = parts.flatMap(({ ending }) => ending?.errors ?? []);
    if (errors.length > 0) throw aggregateOf(errors);
    return true;
  }

  /** Blocks until one of the tasks has ended, in whatever way, and returns its index. */
  static WaitAny(...tasks: Task[]): number;
  /** Blocks until one of the sequence has ended. */
  static WaitAny(tasks: Sequence<Task>, cancellationToken?: CancellationToken): number;
  /** Returns -1 when the time runs out. */
  static WaitAny(tasks: Sequence<Task>, timeout: number | TimeSpan, cancellationToken?: CancellationToken): number;
  static WaitAny(...args: unknown[]): number {
    return runToEnd(Task.waitAnyYielding(...(args as Task[])));
  }

  /** `WaitAny` for a thread on one heap: call it with `yield*`. */
  static waitAnyYielding(...tasks: Task[]): Yielding<number>;
  /** Takes the tasks as a sequence. */
  static waitAnyYielding(tasks: Iterable<Task>, cancellationToken?: CancellationToken): Yielding<number>;
  /** Gives -1 when the time runs out. */
  static waitAnyYielding(
    tasks: Iterable<Task>,
    timeout: number | TimeSpan,
    cancellationToken?: CancellationToken,
  ): Yielding<number>;
  static *waitAnyYielding(...args: unknown[]): Yielding<number> {
    const limits = takeLimits(args);
    const tasks = listOf(args);
    if (tasks.length > 0) yield* waitFor(Task.WhenAny(tasks).#completion, ...limits);
    return tasks.findIndex((task) => task.#completion.ending);
  }

  /** A number that tells this task from the others of its thread. */
  get Id(): number {
    return this.#id;
  }

  /** How far the task has come. */
  get Status(): TaskStatus {
    return this.#completion.poll()?.status ?? this.#completion.progress();
  }

  /** Whether it has ended, in whatever way. */
  get IsCompleted(): boolean {
    return this.#completion.poll() !== undefined;
  }

  /** Whether it has ended with a result. */
  get IsCompletedSuccessfully(): boolean {
    return this.Status === TaskStatus.RanToCompletion;
  }

  /** Whether it has ended with an exception. */
  get IsFaulted(): boolean {
    return this.Status === TaskStatus.Faulted;
  }

  /** Whether it has ended by cancellation. */
  get IsCanceled(): boolean {
    return this.Status === TaskStatus.Canceled;
  }

  /** What it failed with, or null. */
  get Exception(): AggregateException | null {
    return this.IsFaulted ? (this.#exception ??= aggregateOf(this.#ending.errors)) : null;
  }

  /**
   * Blocks until the task has ended, and gives its result. Work that returns nothing gives null.
   * @throws {@link AggregateException} when it failed or was cancelled.
   */
  get Result(): T {
    this.Wait();
    return this.#ending.result as T;
  }

  get #ending(): Ending<T> {
    return this.#completion.ending as Ending<T>;
  }

  /**
   * Blocks until the task has ended.
   * @throws {@link AggregateException} when it failed or was cancelled.
   */
  Wait(cancellationToken?: CancellationToken): boolean;
  /** Returns false when the time runs out. */
  Wait(timeout: number | TimeSpan, cancellationToken?: CancellationToken): boolean;
  Wait(first?: WaitLimit, second?: CancellationToken): boolean {
    return runToEnd(this.waitYielding(first as number, second));
  }

  /** `Wait` for a thread on one heap: call it with `yield*`. */
  waitYielding(cancellationToken?: CancellationToken): Yielding<boolean>;
  /** Gives false when the time runs out. */
  waitYielding(timeout: number | TimeSpan, cancellationToken?: CancellationToken): Yielding<boolean>;
  *waitYielding(first?: WaitLimit, second?: CancellationToken): Yielding<boolean> {
    if (!(yield* waitFor(this.#completion, ...waitLimits(first, second)))) return false;
    if (this.#ending.errors.length > 0) throw aggregateOf(this.#ending.errors);
    return true;
  }

  /** Calls a function once the task has ended. It may be a closure, as it runs on this thread, when that blocks or idles. */
  ContinueWith<Next>(continuation: (task: Task<T>) => Next): Task<Next> {
    checkFunction(continuation, "continuationAction");
    return new Task(following(this.#completion, () => continuation(this)));
  }

  /** Lets `await` take a task. As in C#, it throws the first exception itself, and not an aggregate. */
  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((result: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    const promise = new Promise<T>((resolve, reject) => {
      // The pool does not keep the process alive, but a task that is awaited does.
      const keepAlive = setInterval(() => undefined, INT32_MAX);
      this.#completion.onEnd(({ result, errors }) => {
        clearInterval(keepAlive);
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is passed on as it was thrown.
        if (errors.length > 0) reject(errors[0]);
        else resolve(result as T);
      });
    });
    return promise.then(onFulfilled, onRejected);
  }

  [inspect](): string {
    return `Task { Id: ${this.Id}, Status: ${this.Status.ToString()} }`;
  }
}

/** A task that ends when the condition holds or the time runs out, or is cancelled with the token. */
export function taskOfWait<T>(
  condition: Condition,
  timeout: number,
  token: CancellationToken,
  resultOf: (holds: boolean) => T,
): Task<T> {
  return new Task(ofWait(condition, timeout, token, resultOf));
}

function* waitFor<T>(completion: Completion<T>, timeout: number, token: CancellationToken): Yielding<boolean> {
  const hasEnded = (): boolean => completion.ending !== undefined;
  if (completion.poll() !== undefined) return true;
  return yield* waitUntil(unlessCanceled(whenJoined(hasEnded), token), timeout, () => "a Task");
}

/** Takes off the timeout and the token that may follow a sequence of tasks. */
function takeLimits(args: unknown[]): [timeout: number, token: CancellationToken] {
  return args[0] instanceof Task ? waitLimits() : waitLimits(...(args.splice(1) as [WaitLimit?, CancellationToken?]));
}

function listOf(args: readonly unknown[]): Task[] {
  const isSequence = args.length === 1 && !(args[0] instanceof Task);
  return Array.from(isSequence ? iterableOf(args[0] as Sequence<unknown>, "tasks") : args, (task) => {
    if (task instanceof Task) return task as Task;
    throw new ArgumentException("One of the tasks is null, or is no Task.", "tasks");
  });
}
