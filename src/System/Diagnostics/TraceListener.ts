import { IDisposable } from "../IDisposable.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";

/** The base of whatever receives the output of {@link Trace} and {@link Debug}. */
export abstract class TraceListener extends SystemObject implements IDisposable {
  static override [fullName] = "System.Diagnostics.TraceListener";

  static {
    implement(this, IDisposable);
  }

  /** The name by which `Trace.Listeners` finds it. */
  Name: string;
  /** How many steps each line is indented by. `Trace` sets it. */
  IndentLevel = 0;
  /** How many spaces make a step. `Trace` sets it. */
  IndentSize = 4;
  /** Whether the next text starts a line, and so should follow `WriteIndent`. */
  protected NeedIndent = true;

  /** A listener with a name, or with an empty one. */
  constructor(name: string | null = "") {
    super();
    this.Name = name ?? "";
  }

  /** Takes text. */
  abstract Write(message: string | null): void;

  /** Takes text that ends a line. */
  abstract WriteLine(message: string | null): void;

  /** Takes a failed assertion. Unless overridden, it writes a line. */
  Fail(message: string | null, detailMessage?: string | null): void {
    this.WriteLine(`Fail: ${message ?? ""}${detailMessage == null ? "" : ` ${detailMessage}`}`);
  }

  /** Passes on what is buffered. Unless overridden, it does nothing. */
  Flush(): void {}

  /** Closes its output. Unless overridden, it does nothing. */
  Close(): void {}

  /** The same as `Close`. */
  Dispose(): void {
    this.Close();
  }

  /** The same as `Close`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Writes the indentation, and clears `NeedIndent`. */
  protected WriteIndent(): void {
    this.NeedIndent = false;
    for (let step = 0; step < this.IndentLevel; step++) this.Write(" ".repeat(this.IndentSize));
  }
}
