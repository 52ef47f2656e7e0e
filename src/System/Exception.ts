import type { IDictionary } from "./Collections/IDictionary.js";
import { ExceptionData } from "./internal/exceptions/data.js";
import { hashIdentity } from "./internal/runtime/hashing.js";
import { profile } from "./internal/runtime/profile.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { Type } from "./Type.js";

/**
 * The base of every exception. It is a JavaScript `Error` too: `message`, `name` and `cause` mirror `Message`, the
 * type's name and `InnerException`.
 *
 * @example
 * ```ts
 * import { Console, FormatException, Int32 } from "tscorlib/System";
 *
 * try {
 *   Int32.Parse("twelve");
 * } catch (e) {
 *   if (!(e instanceof FormatException)) throw e;
 *   Console.WriteLine(e.GetType().Name); // FormatException
 * }
 * ```
 */
export class Exception extends Error {
  static [fullName] = "System.Exception";
  static [errorCode] = 0x80131500;

  readonly #inner: Exception | null;
  #hResult: number;
  #helpLink: string | null = null;
  #source: string | null = null;
  #data: IDictionary | undefined;

  /**
   * @param message What went wrong.
   * @param innerException What caused it. Any caught value will do: one that is no Exception becomes the `cause` as it
   * is, and the `InnerException` in a wrapper.
   */
  constructor(message?: string | null, innerException?: unknown) {
    super(message ?? defaultMessage(new.target), innerException == null ? undefined : { cause: innerException });
    this.#inner = innerException == null ? null : asException(innerException);
    this.#hResult = new.target[errorCode] | 0;
  }

  /** The name of the type. */
  override get name(): string {
    return this.GetType().Name;
  }

  override set name(value: string) {
    Object.defineProperty(this, "name", { value, writable: true, configurable: true });
  }

  /** What went wrong. */
  get Message(): string {
    return this.message;
  }

  /** The exception that caused this one. */
  get InnerException(): Exception | null {
    return this.#inner;
  }

  /** The calls that led here, in JavaScript's spelling. They are taken at `new`, where .NET takes them at `throw`. */
  get StackTrace(): string | null {
    const stack = this.stack ?? "";
    const message = stack.indexOf(this.message);
    const frames =
      message < 0 ? stack : stack.slice(stack.indexOf("\n", message + this.message.length) + 1 || Infinity);
    return frames === "" ? null : frames.replaceAll("\n", profile.newLine);
  }

  /** Further facts by key, which code may add as the exception passes. They enumerate in the order of adding. */
  get Data(): IDictionary {
    return (this.#data ??= new ExceptionData() as unknown as IDictionary);
  }

  /** The COM error code. Each type has its own default. */
  get HResult(): number {
    return this.#hResult;
  }

  set HResult(value: number) {
    this.#hResult = value | 0;
  }

  /** A link to help, if one was set. */
  get HelpLink(): string | null {
    return this.#helpLink;
  }

  set HelpLink(value: string | null) {
    this.#helpLink = value;
  }

  /** The name of the application or object at fault, if one was set. */
  get Source(): string | null {
    return this.#source;
  }

  set Source(value: string | null) {
    this.#source = value;
  }

  /** The innermost exception of the chain: this one when it has no inner exception. */
  GetBaseException(): Exception {
    return this.#inner?.GetBaseException() ?? this;
  }

  /** Whether `obj` is this very exception. */
  Equals(obj: unknown): boolean {
    return obj === this;
  }

  /** A hash code that stays the same for the life of the exception. */
  GetHashCode(): number {
    return hashIdentity(this);
  }

  /** The type of this exception. */
  GetType(): Type {
    return Type.of(this.constructor);
  }

  /** The type, the message, the inner exceptions and the stack trace. */
  ToString(): string {
    const lines = [this.GetType().FullName + (this.Message === "" ? "" : `: ${this.Message}`)];
    if (this.#inner) lines.push(` ---> ${this.#inner.ToString()}`, "   --- End of inner exception stack trace ---");
    if (this.StackTrace !== null) lines.push(this.StackTrace);
    return lines.join(profile.newLine);
  }
}

/** The message of an exception that was given none. */
export function defaultMessage(type: { readonly prototype: unknown }): string {
  return `${Type.of(type).FullName} was thrown with no message.`;
}

/** Any caught value as an Exception: itself, or a wrapper that has it as `cause`. */
export function asException(thrown: unknown): Exception {
  if (thrown instanceof Exception) return thrown;
  const wrapper = new Exception(String(thrown));
  Object.defineProperty(wrapper, "cause", { value: thrown, writable: true, configurable: true });
  if (thrown instanceof Error && thrown.stack !== undefined) wrapper.stack = thrown.stack;
  return wrapper;
}
