import { ArgumentException } from "./ArgumentException.js";
import { ReadOnlyCollection } from "./Collections/ObjectModel/ReadOnlyCollection.js";
import { asException, Exception } from "./Exception.js";
import { checkFunction } from "./internal/runtime/guards.js";
import { profile } from "./internal/runtime/profile.js";
import { fullName } from "./internal/runtime/symbols.js";
import { iterableOf } from "./internal/arrays/items.js";
import type { Sequence } from "./Sequence.js";

/**
 * Several exceptions as one, as tasks and parallel loops throw them. Its message ends in each of theirs.
 *
 * @example
 * ```ts
 * import { AggregateException, Console, FormatException } from "tscorlib/System";
 *
 * const all = new AggregateException("Two failed.", new FormatException("a"), new FormatException("b"));
 * Console.WriteLine(all.Message); // Two failed. (a) (b)
 * ```
 */
export class AggregateException extends Exception {
  static override [fullName] = "System.AggregateException";

  readonly #ownMessage: string;
  readonly #inner: ReadOnlyCollection<Exception>;

  /** Gathers the exceptions. An Error that is no Exception is wrapped in one. */
  constructor(...innerExceptions: Error[]);
  /** Gathers the exceptions of a sequence. */
  constructor(innerExceptions: Sequence<Error>);
  /** Gathers the exceptions, under a message. */
  constructor(message: string | null, ...innerExceptions: Error[]);
  /** Gathers the exceptions of a sequence, under a message. */
  constructor(message: string | null, innerExceptions: Sequence<Error>);
  constructor(...args: unknown[]) {
    const hasMessage = typeof args[0] === "string" || (args[0] == null && args.length > 1);
    const message = (hasMessage ? (args.shift() as string | null) : null) ?? "At least one error occurred.";
    const inner = exceptionsIn(args);
    super(message + inner.map(({ Message }) => ` (${Message})`).join(""), inner[0]);
    this.#ownMessage = message;
    this.#inner = new ReadOnlyCollection(inner);
  }

  /** The exceptions that were gathered. */
  get InnerExceptions(): ReadOnlyCollection<Exception> {
    return this.#inner;
  }

  /** One aggregate of all the exceptions in this one and in those nested in it, level by level. */
  Flatten(): AggregateException {
    const all = [...this.#inner];
    for (const each of all) if (each instanceof AggregateException) for (const inner of each.#inner) all.push(inner);
    return new AggregateException(
      this.#ownMessage,
      all.filter((each) => !(each instanceof AggregateException)),
    );
  }

  /** Calls `predicate` on each exception, and throws a new aggregate of those for which it returns false. */
  Handle(predicate: (exception: Exception) => boolean): void {
    checkFunction(predicate, "predicate");
    const unhandled = [...this.#inner].filter((each) => !predicate(each));
    if (unhandled.length > 0) throw new AggregateException(this.#ownMessage, unhandled);
  }

  /** The first exception down the chain that is not an aggregate of exactly one. */
  override GetBaseException(): Exception {
    if (this.#inner.Count !== 1) return this;
    const only = this.#inner.get_Item(0);
    return only instanceof AggregateException ? only.GetBaseException() : only;
  }

  /** The type, the message, the stack trace and every inner exception. */
  override ToString(): string {
    const others = [...this.#inner].map((each, index) => ` ---> (Inner Exception #${index}) ${each.ToString()}<---`);
    return [super.ToString(), ...others.slice(1)].join(profile.newLine);
  }
}

function exceptionsIn(args: unknown[]): Exception[] {
  const [first] = args;
  const isSequence = args.length === 1 && !(first instanceof Error);
  return Array.from(isSequence ? iterableOf(first as Sequence<unknown>, "innerExceptions") : args, (each) => {
    if (each == null) throw new ArgumentException("One of the inner exceptions is null.");
    return asException(each);
  });
}
