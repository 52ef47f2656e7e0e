import { ConsoleWriter } from "../internal/console/writer.js";
import { failFast } from "../internal/environment/fail-fast.js";
import { getVariable } from "../internal/environment/variables.js";
import { Exception } from "../internal/exceptions/base.js";
import { isNode } from "../internal/runtime/platform.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";
import { File } from "../IO/File.js";
import { TraceListener } from "./TraceListener.js";

/**
 * The listener that `Trace.Listeners` starts with. In .NET it writes to the debugger; here it writes to standard error
 * when the variable `TSCORLIB_DEBUG` is 1, and else nowhere.
 */
export class DefaultTraceListener extends TraceListener {
  static override [fullName] = "System.Diagnostics.DefaultTraceListener";

  /** The path of a file to which the output is added too, or an empty string. */
  LogFileName = "";

  #standardError: ConsoleWriter | undefined;

  /** A listener named `Default`. */
  constructor() {
    super("Default");
  }

  /** Writes text. */
  Write(message: string | null): void {
    if (this.NeedIndent) this.WriteIndent();
    if (getVariable("TSCORLIB_DEBUG") === "1") (this.#standardError ??= new ConsoleWriter(2)).Write(message ?? "");
    if (this.LogFileName) File.AppendAllText(this.LogFileName, message ?? "");
    this.NeedIndent = message?.endsWith("\n") ?? false;
  }

  /** Writes text and ends the line. */
  WriteLine(message: string | null): void {
    this.Write((message ?? "") + profile.newLine);
  }

  /** Writes the messages and the stack to standard error, and ends the process with code 134. A browser gets an exception. */
  override Fail(message?: string | null, detailMessage?: string | null): never {
    const failure = new Exception(["An assertion failed.", message, detailMessage].filter(Boolean).join("\n"));
    if (!isNode) throw failure;
    return failFast([failure.Message, failure.StackTrace]);
  }
}
