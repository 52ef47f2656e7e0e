// The token, its registration and its exception refer to each other, so they share a module. It is in the layer of
// Threading, although .NET files the exception under System.
import { IDisposable } from "../../IDisposable.js";
import { checkFunction } from "../runtime/guards.js";
import { hashIdentity } from "../runtime/hashing.js";
import { errorCode, fullName, inspect } from "../runtime/symbols.js";
import { SystemException } from "../../SystemException.js";
import { apartFromModule } from "../../Threading/internal/sharing/call-site.js";
import { ManualResetEvent } from "../../Threading/ManualResetEvent.js";
import type { WaitHandle } from "../../Threading/WaitHandle.js";
import { implement } from "../types/declarations.js";
import { ValueType } from "../../ValueType.js";

/** What a token asks of its source. */
export interface Cancellation {
  isRequested(): boolean;
  /** Asks for this thread to be woken by a change. Returns the longest that it may sleep. */
  watch(): number;
  /** Returns the function that removes the callback, and says whether it was still there. */
  register(callback: () => void): () => boolean;
  waitHandle(): WaitHandle;
}

/** The source of a token. A constant stands for one that never changes. */
export const cancellation = Symbol("cancellation");

/** Tells whether the work that it was given to should stop. It is the same token in every thread. */
export class CancellationToken extends ValueType {
  static override [fullName] = "System.Threading.CancellationToken";

  readonly #source: Cancellation | boolean;

  /** A token that is cancelled already, or never will be. */
  constructor(canceled?: boolean);
  /** @internal */
  constructor(source: Cancellation | boolean);
  constructor(source: Cancellation | boolean = false) {
    super();
    this.#source = source;
  }

  /** The token that is never cancelled. */
  static get None(): CancellationToken {
    return new CancellationToken();
  }

  /** @internal */
  get [cancellation](): Cancellation | boolean {
    return this.#source;
  }

  /** Whether cancellation has been asked for. */
  get IsCancellationRequested(): boolean {
    return typeof this.#source === "boolean" ? this.#source : this.#source.isRequested();
  }

  /** Whether cancellation has been asked for, or ever can be. */
  get CanBeCanceled(): boolean {
    return this.#source !== false;
  }

  /** A handle that is set on cancellation. */
  get WaitHandle(): WaitHandle {
    const source = this.#source;
    return typeof source === "boolean" ? apartFromModule(() => new ManualResetEvent(source)) : source.waitHandle();
  }

  /** Throws {@link OperationCanceledException} if cancellation has been asked for. */
  ThrowIfCancellationRequested(): void {
    if (this.IsCancellationRequested) throw new OperationCanceledException(this);
  }

  /**
   * Has `callback` called on cancellation, or now if that has happened. It may be a closure, as it runs on this thread:
   * within `Cancel` if this thread calls that, and otherwise as soon as it blocks, is idle or looks at the token.
   */
  Register(callback: () => void): CancellationTokenRegistration;
  /** Passes `state` and the token to the callback. */
  Register<State>(
    callback: (state: State, token: CancellationToken) => void,
    state: State,
  ): CancellationTokenRegistration;
  Register(
    callback: (state: unknown, token: CancellationToken) => void,
    state: unknown = null,
  ): CancellationTokenRegistration {
    checkFunction(callback, "callback");
    const call = (): void => {
      callback(state, this);
    };
    if (this.IsCancellationRequested) call();
    else if (typeof this.#source !== "boolean")
      return new CancellationTokenRegistration(this, this.#source.register(call));
    return new CancellationTokenRegistration();
  }

  /** Itself, since it is immutable. */
  override copy(): this {
    return this;
  }

  /** Whether `other` is a token of the same source. */
  override Equals(other: unknown): boolean {
    return other instanceof CancellationToken && other.#source === this.#source;
  }

  /** A hash code that the tokens of one source share. */
  override GetHashCode(): number {
    return typeof this.#source === "boolean" ? Number(this.#source) : hashIdentity(this.#source);
  }

  [inspect](): string {
    return `CancellationToken { IsCancellationRequested: ${String(this.IsCancellationRequested)} }`;
  }
}

/** A callback that waits for a token to be cancelled. */
export class CancellationTokenRegistration extends ValueType implements IDisposable {
  static override [fullName] = "System.Threading.CancellationTokenRegistration";

  static {
    implement(this, IDisposable);
  }

  readonly #token: CancellationToken;
  readonly #remove: (() => boolean) | undefined;

  /** A registration of nothing. */
  constructor();
  /** @internal */
  constructor(token: CancellationToken, remove: () => boolean);
  constructor(token = CancellationToken.None, remove?: () => boolean) {
    super();
    this.#token = token;
    this.#remove = remove;
  }

  /** The token that is waited for. */
  get Token(): CancellationToken {
    return this.#token;
  }

  /** Removes the callback. Returns false if it has run, or was removed before. */
  Unregister(): boolean {
    return this.#remove?.() ?? false;
  }

  /** Removes the callback. */
  Dispose(): void {
    this.Unregister();
  }

  /** Calls `Dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Itself, since it is immutable. */
  override copy(): this {
    return this;
  }

  /** Whether `obj` stands for the same call of `Register`. */
  override Equals(obj: unknown): boolean {
    return obj instanceof CancellationTokenRegistration && obj.#remove === this.#remove;
  }

  /** A hash code that equal registrations share. */
  override GetHashCode(): number {
    return this.#remove ? hashIdentity(this.#remove) : 0;
  }
}

/** The work was stopped because its token was cancelled. */
export class OperationCanceledException extends SystemException {
  static override [fullName] = "System.OperationCanceledException";
  static override [errorCode] = 0x8013153b;

  readonly #token: CancellationToken;

  /** Names the token. */
  constructor(token: CancellationToken);
  /** Names the token, with a message. */
  constructor(message: string | null, token: CancellationToken);
  /** Gives any of a message, a cause and the token. */
  constructor(message?: string | null, innerException?: unknown, token?: CancellationToken);
  constructor(...args: unknown[]) {
    const token = args.at(-1) instanceof CancellationToken ? (args.pop() as CancellationToken) : CancellationToken.None;
    super((args[0] as string | undefined) ?? "The work was cancelled before it ended.", args[1]);
    this.#token = token;
  }

  /** The token that was cancelled, or `CancellationToken.None`. */
  get CancellationToken(): CancellationToken {
    return this.#token;
  }
}
