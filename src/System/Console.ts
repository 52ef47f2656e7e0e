import { ConsoleWriter } from "./console/writer.js";
import { checkTextWriter, type TextWriter } from "./IO/TextWriter.js";
import { fullName } from "./runtime/symbols.js";

let output: TextWriter | undefined;
let error: TextWriter | undefined;

/** The standard input, output and error of the process. */
export abstract class Console {
  static [fullName] = "System.Console";

  /** Where `Write` and `WriteLine` go. */
  static get Out(): TextWriter {
    return (output ??= new ConsoleWriter(1));
  }

  /** Where errors go. */
  static get Error(): TextWriter {
    return (error ??= new ConsoleWriter(2));
  }

  /** Sends `Write` and `WriteLine` to another writer. */
  static SetOut(newOut: TextWriter): void {
    checkTextWriter(newOut, "newOut");
    output = newOut;
  }

  /** Replaces `Error`. */
  static SetError(newError: TextWriter): void {
    checkTextWriter(newError, "newError");
    error = newError;
  }

  /** Writes a string as it is, an array of characters, or any value's text. Null writes nothing. */
  static Write(value: unknown): void;
  /** Writes a composite format, filled in as by `String.Format`. */
  static Write(format: string, ...args: unknown[]): void;
  /** Writes a part of an array of characters. */
  static Write(buffer: readonly string[], index: number, count: number): void;
  static Write(value: unknown, ...rest: unknown[]): void {
    Console.Out.Write(value as string, ...rest);
  }

  /** Writes a value as `Write` does, if there is one, and ends the line. */
  static WriteLine(value?: unknown): void;
  /** Writes a composite format, filled in as by `String.Format`, and ends the line. */
  static WriteLine(format: string, ...args: unknown[]): void;
  /** Writes a part of an array of characters, and ends the line. */
  static WriteLine(buffer: readonly string[], index: number, count: number): void;
  static WriteLine(value?: unknown, ...rest: unknown[]): void {
    Console.Out.WriteLine(value as string, ...rest);
  }
}
