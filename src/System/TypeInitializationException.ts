import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** A static constructor threw. What it threw is the `InnerException`. */
export class TypeInitializationException extends SystemException {
  static override [fullName] = "System.TypeInitializationException";
  static override [errorCode] = 0x80131534;

  readonly #typeName: string;

  /** Names the type, and gives the cause. */
  constructor(fullTypeName: string | null, innerException: unknown) {
    const cause = innerException instanceof Error ? `: ${innerException.message}` : ".";
    super(`The static constructor of ${fullTypeName ?? "a type"} failed${cause}`, innerException);
    this.#typeName = fullTypeName ?? "";
  }

  /** The name of the type whose static constructor failed. */
  get TypeName(): string {
    return this.#typeName;
  }
}
