// Exception, and the subclasses that it and Type throw themselves. In files of their own, a subclass could be loaded
// before the class that it extends.
import type { IDictionary } from "../../Collections/IDictionary.js";
import type { Type } from "../../Type.js";
import { describe } from "../runtime/describe.js";
import { hashIdentity } from "../runtime/hashing.js";
import { profile } from "../runtime/profile.js";
import { errorCode, fullName, meaning } from "../runtime/symbols.js";
import { typeOf } from "../types/identify.js";
import { ExceptionData } from "./data.js";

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
  static [meaning]: string | undefined;

  readonly #inner: Exception | null;
  #hResult: number;
  #helpLink: string | null = null;
  #source: string | null = null;
  #data: IDictionary | undefined;

  /**
   * @param message What went wrong. Without one, the message says what the type means.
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
    const last = this.#chain("GetBaseException").at(-1) ?? this;
    return last.#inner?.GetBaseException() ?? last;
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
    return typeOf(this.constructor);
  }

  /** The type, the message, the inner exceptions and the stack trace. */
  ToString(): string {
    const chain = this.#chain("ToString");
    const heads = chain.map((each) => each.GetType().FullName + (each.Message === "" ? "" : `: ${each.Message}`));
    const rest = chain.at(-1)?.InnerException;
    if (rest) heads.push(rest.ToString());
    const lines = [heads.join(`${profile.innerExceptionOnNewLine ? profile.newLine : ""} ---> `)];
    for (const { InnerException, StackTrace } of chain.reverse()) {
      if (InnerException) lines.push("   --- End of inner exception stack trace ---");
      if (StackTrace !== null) lines.push(StackTrace);
    }
    return lines.join(profile.newLine);
  }

  /** This exception and those inside it, short of the first that overrides `method`. A long chain allows no recursion. */
  #chain(method: "ToString" | "GetBaseException"): Exception[] {
    const chain: Exception[] = [this];
    for (let inner = this.#inner; inner?.[method] === Exception.prototype[method]; inner = inner.#inner)
      chain.push(inner);
    return chain;
  }
}

/** The message of an exception that was given none. */
export function defaultMessage(type: { readonly prototype: unknown; readonly [meaning]?: string }): string {
  return type[meaning] ?? `An exception of the type ${typeOf(type).FullName} was thrown.`;
}

/** Any caught value as an Exception: itself, or a wrapper that has it as `cause`. */
export function asException(thrown: unknown): Exception {
  if (thrown instanceof Exception) return thrown;
  const wrapper = new Exception(String(thrown));
  Object.defineProperty(wrapper, "cause", { value: thrown, writable: true, configurable: true });
  if (thrown instanceof Error && thrown.stack !== undefined) wrapper.stack = thrown.stack;
  return wrapper;
}

/** The base of the exceptions that the library itself throws. */
export class SystemException extends Exception {
  static override [fullName] = "System.SystemException";
  static override [errorCode] = 0x80131501;
  static override [meaning] = "The system met an error.";
}

/** The object is not in a state that allows the call. */
export class InvalidOperationException extends SystemException {
  static override [fullName] = "System.InvalidOperationException";
  static override [errorCode] = 0x80131509;
  static override [meaning] = "The object is not in a state that allows the operation.";
}

/** An argument is not valid. */
export class ArgumentException extends SystemException {
  static override [fullName] = "System.ArgumentException";
  static override [errorCode] = 0x80070057;
  static override [meaning] = "The argument is not valid.";

  readonly #paramName: string | null;

  /** Names the parameter at fault. The name is added to the message. */
  constructor(message?: string | null, paramName?: string | null, innerException?: unknown);
  /** Gives the cause, and no parameter. */
  constructor(message: string | null, innerException: unknown);
  constructor(message?: string | null, paramNameOrInner?: unknown, innerException?: unknown) {
    const paramName = typeof paramNameOrInner === "string" ? paramNameOrInner : null;
    super(
      (message ?? defaultMessage(new.target)) + (paramName ? profile.parameterSuffix(paramName) : ""),
      paramName === null ? (paramNameOrInner ?? innerException) : innerException,
    );
    this.#paramName = paramName;
  }

  /** The name of the parameter at fault. */
  get ParamName(): string | null {
    return this.#paramName;
  }

  /** Throws {@link ArgumentNullException} for null, and this type for an empty string. */
  static ThrowIfNullOrEmpty(
    argument: string | null | undefined,
    paramName?: string | null,
  ): asserts argument is string {
    ArgumentNullException.ThrowIfNull(argument, paramName);
    if (argument === "") throw new ArgumentException("The string is empty, but must not be.", paramName);
  }

  /** Throws {@link ArgumentNullException} for null, and this type for a string that is empty or all white space. */
  static ThrowIfNullOrWhiteSpace(
    argument: string | null | undefined,
    paramName?: string | null,
  ): asserts argument is string {
    ArgumentNullException.ThrowIfNull(argument, paramName);
    if (!/\P{White_Space}/u.test(argument)) {
      throw new ArgumentException(`The string ${describe(argument)} is blank, but must not be.`, paramName);
    }
  }
}

/** An argument is null, but must not be. */
export class ArgumentNullException extends ArgumentException {
  static override [fullName] = "System.ArgumentNullException";
  static override [errorCode] = 0x80004003;

  /** Names the parameter at fault. Here the name comes first. */
  constructor(paramName?: string | null, message?: string | null);
  /** Gives the cause, and no parameter. */
  constructor(message: string | null, innerException: Error);
  constructor(first?: string | null, second?: string | Error | null) {
    const hasCause = second instanceof Error;
    super((hasCause ? first : second) ?? "The argument is null, but must not be.", hasCause ? second : first);
  }

  /** Throws this type when `argument` is null or undefined. */
  static ThrowIfNull<T>(argument: T, paramName?: string | null): asserts argument is NonNullable<T> {
    if (argument == null) throw new ArgumentNullException(paramName);
  }
}
