import { CultureInfo } from "../Globalization/CultureInfo.js";
import { formatComposite } from "../internal/composite-format/format.js";
import { host } from "../internal/runtime/platform.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Path } from "../IO/Path.js";
import { tellListeners, Tracing } from "./internal/tracing.js";

/**
 * Writes a program's log to its listeners.
 *
 * @example
 * ```ts
 * import { ConsoleTraceListener, Trace } from "tscorlib/System/Diagnostics";
 *
 * Trace.Listeners.Add(new ConsoleTraceListener());
 * Trace.WriteLine("opened", "file"); // file: opened
 * ```
 */
export abstract class Trace extends Tracing {
  static override [fullName] = "System.Diagnostics.Trace";

  /** Calls `Fail` unless the condition holds. */
  static Assert(condition: boolean, message?: string | null, detailMessage?: string | null): void {
    if (!condition) Trace.Fail(message ?? "", detailMessage);
  }

  /** Tells each listener of a failure. The default one ends the process. */
  static Fail(message: string | null, detailMessage?: string | null): void {
    tellListeners((listener) => {
      listener.Fail(message, detailMessage);
    });
  }

  /** Writes a line such as `payroll Information: 0 : message`. With `args`, the message is a composite format. */
  static TraceInformation(message: string | null, ...args: unknown[]): void {
    traceEvent("Information", message, args);
  }

  /** The same for a warning. */
  static TraceWarning(message: string | null, ...args: unknown[]): void {
    traceEvent("Warning", message, args);
  }

  /** The same for an error. */
  static TraceError(message: string | null, ...args: unknown[]): void {
    traceEvent("Error", message, args);
  }
}

/** The name of the script that is running, without its extension. */
export const programName = (): string => Path.GetFileNameWithoutExtension(host?.argv[1] ?? "");

function traceEvent(kind: string, message: string | null, args: unknown[]): void {
  const text = args.length > 0 ? formatComposite(CultureInfo.InvariantCulture, message as string, args) : message;
  tellListeners((listener) => {
    listener.Write(`${programName()} ${kind}: 0 : `);
    listener.WriteLine(text);
  });
}
