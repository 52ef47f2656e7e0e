import { checkRange, INT32_MAX, INT32_MIN } from "../../internal/runtime/guards.js";
import { once } from "../../internal/runtime/once.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { categorised } from "../TextWriterTraceListener.js";
import type { TraceListener } from "../TraceListener.js";
import { TraceListenerCollection } from "../TraceListenerCollection.js";

const listeners = /* @__PURE__ */ once(() => new TraceListenerCollection());
let [indentLevel, indentSize, autoFlush] = [0, 4, false];

/** Passes a call on to each listener. */
export function tellListeners(call: (listener: TraceListener) => void): void {
  for (const listener of [...listeners()]) {
    [listener.IndentLevel, listener.IndentSize] = [indentLevel, indentSize];
    call(listener);
    if (autoFlush) listener.Flush();
  }
}

/** What Debug and Trace share: their listeners, their indentation and their ways of writing. */
export abstract class Tracing {
  // In .NET, both derive straight from Object.
  static [fullName] = "System.Object";

  /** Where the output of both Debug and Trace goes. It starts with a {@link DefaultTraceListener}. */
  static get Listeners(): TraceListenerCollection {
    return listeners();
  }

  /** Whether the listeners are flushed after each write. */
  static get AutoFlush(): boolean {
    return autoFlush;
  }

  static set AutoFlush(value: boolean) {
    autoFlush = value;
  }

  /** How many steps each line is indented by. Less than 0 counts as 0. */
  static get IndentLevel(): number {
    return indentLevel;
  }

  static set IndentLevel(value: number) {
    indentLevel = atLeastZero(value);
  }

  /** How many spaces make a step. It starts as 4. */
  static get IndentSize(): number {
    return indentSize;
  }

  static set IndentSize(value: number) {
    indentSize = atLeastZero(value);
  }

  /** Indents by one more step. */
  static Indent(): void {
    Tracing.IndentLevel++;
  }

  /** Indents by one step less. */
  static Unindent(): void {
    Tracing.IndentLevel--;
  }

  /** Writes a value, after its category if it has one. */
  static Write(value: unknown, category?: string | null): void {
    tellListeners((listener) => {
      listener.Write(categorised(value, category));
    });
  }

  /** Writes a value and ends the line. */
  static WriteLine(value: unknown, category?: string | null): void {
    tellListeners((listener) => {
      listener.WriteLine(categorised(value, category));
    });
  }

  /** Like `Write`, if the condition holds. */
  static WriteIf(condition: boolean, value: unknown, category?: string | null): void {
    if (condition) Tracing.Write(value, category);
  }

  /** Like `WriteLine`, if the condition holds. */
  static WriteLineIf(condition: boolean, value: unknown, category?: string | null): void {
    if (condition) Tracing.WriteLine(value, category);
  }

  /** Flushes the listeners. */
  static Flush(): void {
    for (const listener of listeners()) listener.Flush();
  }

  /** Closes the listeners. */
  static Close(): void {
    for (const listener of listeners()) listener.Close();
  }
}

function atLeastZero(value: number): number {
  checkRange(value, INT32_MIN, INT32_MAX, "value");
  return Math.max(0, value);
}
