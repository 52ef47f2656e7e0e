import { trim } from "./Globalization/internal/unicode/white-space.js";
import { defaultMessage } from "./Exception.js";
import { describe } from "./internal/runtime/describe.js";
import { profile } from "./internal/runtime/profile.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** An argument is not valid. */
export class ArgumentException extends SystemException {
  static override [fullName] = "System.ArgumentException";
  static override [errorCode] = 0x80070057;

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
    if (trim(argument) === "") {
      throw new ArgumentException(`The string ${describe(argument)} is blank, but must not be.`, paramName);
    }
  }
}

// Declared here because its base class throws it, and two modules could not import each other.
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
