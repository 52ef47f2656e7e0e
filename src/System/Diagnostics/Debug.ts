import { formatComposite } from "../internal/composite-format/format.js";
import { fullName } from "../internal/runtime/symbols.js";
import { DefaultTraceListener } from "./DefaultTraceListener.js";
import { Tracing } from "./internal/tracing.js";

/**
 * Assertions and debug output, as in a debug build. A failed assertion ends the process. The output goes to `Listeners`,
 * and so by default to standard error when the variable `TSCORLIB_DEBUG` is 1, and else nowhere.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Debug } from "tscorlib/System/Diagnostics";
 *
 * const total = 2 + 3;
 * Debug.Assert(total > 0, "The total must be positive.");
 * Debug.WriteLine("The total is {0}.", total);
 * Console.WriteLine(total); // 5
 * ```
 */
export abstract class Debug extends Tracing {
  static override [fullName] = "System.Diagnostics.Debug";

  /** Calls `Fail` unless the condition holds. With `args`, the detail is a composite format. */
  static Assert(
    condition: boolean,
    message?: string | null,
    detailMessage?: string | null,
    ...args: unknown[]
  ): asserts condition {
    if (!condition)
      Debug.Fail(message, args.length > 0 ? formatComposite(null, detailMessage as string, args) : detailMessage);
  }

  /** Writes the messages and the stack to standard error, and ends the process with code 134. A browser gets an exception. */
  static Fail(message?: string | null, detailMessage?: string | null): never {
    return new DefaultTraceListener().Fail(message, detailMessage);
  }

  /** Writes a value and ends the line. As in .NET, a lone string after the value is its category. */
  static override WriteLine(value: unknown, category?: string | null): void;
  /** Writes a composite format and ends the line. */
  static override WriteLine(format: string, ...args: unknown[]): void;
  static override WriteLine(value: unknown, ...rest: unknown[]): void {
    const [category] = rest;
    if (rest.length > 1 || (category != null && typeof category !== "string")) Debug.Print(value as string, ...rest);
    else Tracing.WriteLine(value, category);
  }

  /** Writes a line. With `args`, it is a composite format. */
  static Print(format: string | null, ...args: unknown[]): void {
    Tracing.WriteLine(args.length > 0 ? formatComposite(null, format as string, args) : format);
  }
}
