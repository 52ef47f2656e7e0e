import { asException, type Exception } from "../System/Exception.js";
import { NotSupportedException } from "../System/NotSupportedException.js";
import { NullReferenceException } from "../System/NullReferenceException.js";

const standIns = new WeakMap<Error, Exception>();

function standInFor(error: Error): Exception {
  if (!(error instanceof TypeError)) return asException(error);
  // In code that type-checks, only null and undefined make the engine throw this.
  const exception = new NullReferenceException(`A null reference was used: ${error.message}`);
  return Object.assign(exception, { stack: error.stack });
}

/**
 * What `catch (Exception^ e)` would have caught. The engine's TypeError, from a use of null, becomes a
 * {@link NullReferenceException}; anything else that is no Exception is wrapped in one.
 *
 * @example
 * ```ts
 * import { caught } from "tscorlib/language";
 *
 * const words: string[] = [];
 * try {
 *   console.log(words[0]!.length);
 * } catch (error) {
 *   console.log(caught(error).GetType().Name); // NullReferenceException
 * }
 * ```
 */
export function caught(thrown: unknown): Exception {
  if (!(thrown instanceof Error)) return asException(thrown);
  let exception = standIns.get(thrown);
  if (!exception) standIns.set(thrown, (exception = standInFor(thrown)));
  return exception;
}

/**
 * Marks a gap that the translator left. It is typed as if it gave a value, so that the code around it still compiles.
 * @throws {@link NotSupportedException} always, with the reason as its message.
 */
export function notSupported<T = void>(reason: string): T {
  throw new NotSupportedException(reason);
}
