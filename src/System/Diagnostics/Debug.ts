import { formatComposite } from "../internal/composite-format/format.js";
import { textOf } from "../internal/composite-format/text-of.js";
import { ConsoleWriter } from "../internal/console/writer.js";
import { failFast } from "../internal/environment/fail-fast.js";
import { getVariable } from "../internal/environment/variables.js";
import { Exception } from "../Exception.js";
import { checkRange, INT32_MAX, INT32_MIN } from "../internal/runtime/guards.js";
import { isNode } from "../internal/runtime/platform.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";

let standardError: ConsoleWriter | undefined;
let [indentLevel, indentSize] = [0, 4];
let isAtLineStart = true;

/**
 * Assertions and debug output, as in a debug build. A failed assertion ends the process. In .NET the output goes to the
 * debugger; here it goes to standard error when the variable `TSCORLIB_DEBUG` is 1, and else nowhere.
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
export abstract class Debug {
  static [fullName] = "System.Diagnostics.Debug";

  /** Makes no difference, since nothing is buffered. */
  static AutoFlush = true;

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
    Debug.IndentLevel++;
  }

  /** Indents by one step less. */
  static Unindent(): void {
    Debug.IndentLevel--;
  }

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
    const failure = new Exception(["An assertion failed.", message, detailMessage].filter(Boolean).join("\n"));
    if (!isNode) throw failure;
    return failFast([failure.Message, failure.StackTrace]);
  }

  /** Writes a value, after its category if it has one. */
  static Write(value: unknown, category?: string | null): void {
    if (isEnabled()) write(categorised(value, category));
  }

  /** Writes a value and ends the line. As in .NET, a lone string after the value is its category. */
  static WriteLine(value: unknown, category?: string | null): void;
  /** Writes a composite format and ends the line. */
  static WriteLine(format: string, ...args: unknown[]): void;
  static WriteLine(value: unknown, ...rest: unknown[]): void {
    const [category] = rest;
    if (rest.length > 1 || (category != null && typeof category !== "string")) Debug.Print(value as string, ...rest);
    else if (isEnabled()) write(categorised(value, category) + profile.newLine);
  }

  /** Like `Write`, if the condition holds. */
  static WriteIf(condition: boolean, value: unknown, category?: string | null): void {
    if (condition) Debug.Write(value, category);
  }

  /** Like `WriteLine`, if the condition holds. */
  static WriteLineIf(condition: boolean, value: unknown, category?: string | null): void {
    if (condition) Debug.WriteLine(value, category);
  }

  /** Writes a line. With `args`, it is a composite format. */
  static Print(format: string | null, ...args: unknown[]): void {
    Debug.WriteLine(args.length > 0 ? formatComposite(null, format as string, args) : format);
  }

  /** Does nothing. */
  static Flush(): void {
    // Nothing is buffered.
  }

  /** Does nothing. */
  static Close(): void {
    // Standard error stays open.
  }
}

const isEnabled = (): boolean => getVariable("TSCORLIB_DEBUG") === "1";

function categorised(value: unknown, category: string | null | undefined): string {
  return (category == null ? "" : `${category}: `) + textOf(value);
}

function write(text: string): void {
  (standardError ??= new ConsoleWriter(2)).Write((isAtLineStart ? " ".repeat(indentLevel * indentSize) : "") + text);
  isAtLineStart = text.endsWith("\n");
}

function atLeastZero(value: number): number {
  checkRange(value, INT32_MIN, INT32_MAX, "value");
  return Math.max(0, value);
}
