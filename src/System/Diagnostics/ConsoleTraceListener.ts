import { Console } from "../Console.js";
import { fullName } from "../internal/runtime/symbols.js";
import { TextWriterTraceListener } from "./TextWriterTraceListener.js";

/** A listener that writes to the console. */
export class ConsoleTraceListener extends TextWriterTraceListener {
  static override [fullName] = "System.Diagnostics.ConsoleTraceListener";

  /** @param useErrorStream Whether to write to standard error, and not to standard output. */
  constructor(useErrorStream = false) {
    super(useErrorStream ? Console.Error : Console.Out);
  }

  /** Does nothing, so that the console stays open. */
  override Close(): void {}
}
