import { ArgumentException } from "./ArgumentException.js";
import { readKey, isKeyAvailable } from "./internal/console/keyboard.js";
import { ConsoleReader } from "./internal/console/reader.js";
import * as screen from "./internal/console/screen.js";
import { StandardStream } from "./internal/console/stream.js";
import { isTerminal, setTreatsControlCAsInput, treatsControlCAsInput } from "./internal/console/terminal.js";
import { threadHooks } from "./internal/console/thread-hooks.js";
import { chosenEncodings, ConsoleWriter } from "./internal/console/writer.js";
import { ConsoleColor } from "./ConsoleColor.js";
import type { ConsoleKeyInfo } from "./ConsoleKeyInfo.js";
import { Enum } from "./Enum.js";
import type { Yielding } from "./internal/runtime/yielding.js";
import type { Stream } from "./IO/Stream.js";
import { checkTextReader, type TextReader } from "./IO/TextReader.js";
import { checkTextWriter, type TextWriter } from "./IO/TextWriter.js";
import { PlatformNotSupportedException } from "./PlatformNotSupportedException.js";
import { checkNonNegative, checkRange, checkString, wrongType } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";
import { checkEncoding, plainUtf8, type Encoding } from "./Text/Encoding.js";

/** The number of the colour that stands for the terminal's own, which cannot be asked for. */
const DEFAULT_COLOR = -1;
const LAST_COORDINATE = 32_766;

let input: TextReader | undefined;
let output: TextWriter | undefined;
let error: TextWriter | undefined;
let [foreground, background] = [DEFAULT_COLOR, DEFAULT_COLOR];
let isCursorVisible = true;
let title = "";

/**
 * The standard input, output and error of the process. Every call is synchronous, and output keeps its order with
 * `console.log`. Colours and the cursor do nothing unless the output is a terminal. In a browser, lines go to the
 * browser's console, and there is no input.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 *
 * const name = Console.ReadLine() ?? "nobody";
 * Console.WriteLine("{0,-8}|{1:X4}|", name, 255); // nobody  |00FF|
 * ```
 */
export abstract class Console {
  static [fullName] = "System.Console";

  /** Where `Read` and `ReadLine` take their text from. */
  static get In(): TextReader {
    return (input ??= new ConsoleReader());
  }

  /** Where `Write` and `WriteLine` go. */
  static get Out(): TextWriter {
    return (output ??= new ConsoleWriter(1));
  }

  /** Where errors go. */
  static get Error(): TextWriter {
    return (error ??= new ConsoleWriter(2));
  }

  /** Makes `Read` and `ReadLine` take their text from another reader. */
  static SetIn(newIn: TextReader): void {
    checkTextReader(newIn, "newIn");
    input = newIn;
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

  /** Waits for a character, and returns its number; or -1 at the end of the input. */
  static Read(): number {
    return Console.In.Read();
  }

  /** `Read` for a thread on one heap: call it with `yield*`. */
  static *readYielding(): Yielding<number> {
    yield* ConsoleReader.yieldUntilReady(Console.In);
    return Console.Read();
  }

  /** Waits for a line, and returns it without its LF, CR or CR LF; or null at the end of the input. */
  static ReadLine(): string | null {
    return Console.In.ReadLine();
  }

  /** `ReadLine` for a thread on one heap: call it with `yield*`. */
  static *readLineYielding(): Yielding<string | null> {
    yield* ConsoleReader.yieldUntilReady(Console.In);
    return Console.ReadLine();
  }

  /**
   * Waits for a key, and shows its character unless `intercept` is set.
   * @throws {@link InvalidOperationException} when the input is not a terminal.
   */
  static ReadKey(intercept = false): ConsoleKeyInfo {
    const key = readKey();
    if (!intercept && key.KeyChar !== "\0") Console.Write(key.KeyChar);
    return key;
  }

  /** `ReadKey` for a thread on one heap: call it with `yield*`. */
  static *readKeyYielding(intercept = false): Yielding<ConsoleKeyInfo> {
    if (isTerminal(0)) yield* threadHooks.yieldUntilInput(isKeyAvailable);
    return Console.ReadKey(intercept);
  }

  /**
   * Whether `ReadKey` would return at once.
   * @throws {@link InvalidOperationException} when the input is not a terminal.
   */
  static get KeyAvailable(): boolean {
    return isKeyAvailable();
  }

  /** Whether Ctrl+C is read as a key, rather than ending the program. */
  static get TreatControlCAsInput(): boolean {
    return treatsControlCAsInput();
  }

  static set TreatControlCAsInput(value: boolean) {
    setTreatsControlCAsInput(value);
  }

  /** The encoding of standard input. Until it is set, that is UTF-8, or what a byte order mark says. */
  static get InputEncoding(): Encoding {
    return chosenEncodings.input ?? plainUtf8();
  }

  static set InputEncoding(value: Encoding) {
    checkEncoding(value, "value");
    chosenEncodings.input = value;
  }

  /** The encoding of standard output and error. It starts as UTF-8. No preamble is ever written. */
  static get OutputEncoding(): Encoding {
    return chosenEncodings.output ?? plainUtf8();
  }

  static set OutputEncoding(value: Encoding) {
    checkEncoding(value, "value");
    chosenEncodings.output = value;
  }

  /** Whether standard input is a file or a pipe, rather than a terminal. */
  static get IsInputRedirected(): boolean {
    return !isTerminal(0);
  }

  /** Whether standard output is a file or a pipe, rather than a terminal. */
  static get IsOutputRedirected(): boolean {
    return !isTerminal(1);
  }

  /** Whether standard error is a file or a pipe, rather than a terminal. */
  static get IsErrorRedirected(): boolean {
    return !isTerminal(2);
  }

  /** Standard input as bytes. The size of buffer makes no difference, and closing the stream closes nothing else. */
  static OpenStandardInput(bufferSize = 0): Stream {
    checkNonNegative(bufferSize, "bufferSize");
    return new StandardStream(0);
  }

  /** Standard output as bytes. The size of buffer makes no difference, and closing the stream closes nothing else. */
  static OpenStandardOutput(bufferSize = 0): Stream {
    checkNonNegative(bufferSize, "bufferSize");
    return new StandardStream(1);
  }

  /** Standard error as bytes. The size of buffer makes no difference, and closing the stream closes nothing else. */
  static OpenStandardError(bufferSize = 0): Stream {
    checkNonNegative(bufferSize, "bufferSize");
    return new StandardStream(2);
  }

  /** The colour of the text. The terminal's own is the nameless -1, which can be set again. */
  static get ForegroundColor(): ConsoleColor {
    return Enum.ToObject(ConsoleColor, foreground);
  }

  static set ForegroundColor(value: ConsoleColor) {
    foreground = colorNumber(value);
    screen.setColors(foreground, background);
  }

  /** The colour behind the text. The terminal's own is the nameless -1, which can be set again. */
  static get BackgroundColor(): ConsoleColor {
    return Enum.ToObject(ConsoleColor, background);
  }

  static set BackgroundColor(value: ConsoleColor) {
    background = colorNumber(value);
    screen.setColors(foreground, background);
  }

  /** Returns to the terminal's own colours. */
  static ResetColor(): void {
    foreground = background = DEFAULT_COLOR;
    screen.setColors(foreground, background);
  }

  /** Empties the terminal, and puts the cursor at its top left. */
  static Clear(): void {
    screen.clear();
  }

  /** Moves the cursor to a column and a row, which count from 0. */
  static SetCursorPosition(left: number, top: number): void {
    checkRange(left, 0, LAST_COORDINATE, "left");
    checkRange(top, 0, LAST_COORDINATE, "top");
    screen.moveCursor(left, top);
  }

  /** Asks the terminal where the cursor is. Both are 0 when there is no terminal, or no answer within a second. */
  static GetCursorPosition(): {
    /** The column. */
    Left: number;
    /** The row. */
    Top: number;
  } {
    const [Left, Top] = screen.cursorPosition();
    return { Left, Top };
  }

  /** The column of the cursor, from 0. */
  static get CursorLeft(): number {
    return screen.cursorPosition()[0];
  }

  static set CursorLeft(value: number) {
    checkRange(value, 0, LAST_COORDINATE, "left");
    screen.moveCursorToColumn(value);
  }

  /** The row of the cursor, from 0. */
  static get CursorTop(): number {
    return screen.cursorPosition()[1];
  }

  static set CursorTop(value: number) {
    checkRange(value, 0, LAST_COORDINATE, "top");
    screen.moveCursorToRow(value);
  }

  /** Whether the cursor shows, as last set. */
  static get CursorVisible(): boolean {
    return isCursorVisible;
  }

  static set CursorVisible(value: boolean) {
    isCursorVisible = value;
    screen.showCursor(value);
  }

  /** The title of the terminal's window, as last set. */
  static get Title(): string {
    return title;
  }

  static set Title(value: string) {
    checkString(value, "value");
    title = value;
    screen.setTitle(value);
  }

  /** Rings the terminal's bell. */
  static Beep(): void {
    screen.ringBell();
  }

  /** The terminal's columns, or 80 when there is none. Setting it throws {@link PlatformNotSupportedException}. */
  static get WindowWidth(): number {
    return screen.size()[0];
  }

  static set WindowWidth(value: number) {
    throw cannotResize("WindowWidth", value);
  }

  /** The terminal's rows, or 24 when there is none. Setting it throws {@link PlatformNotSupportedException}. */
  static get WindowHeight(): number {
    return screen.size()[1];
  }

  static set WindowHeight(value: number) {
    throw cannotResize("WindowHeight", value);
  }

  /** The same as `WindowWidth`. Setting it throws {@link PlatformNotSupportedException}. */
  static get BufferWidth(): number {
    return screen.size()[0];
  }

  static set BufferWidth(value: number) {
    throw cannotResize("BufferWidth", value);
  }

  /** The same as `WindowHeight`. Setting it throws {@link PlatformNotSupportedException}. */
  static get BufferHeight(): number {
    return screen.size()[1];
  }

  static set BufferHeight(value: number) {
    throw cannotResize("BufferHeight", value);
  }
}

function colorNumber(color: unknown): number {
  if (!(color instanceof ConsoleColor)) throw wrongType(color, "value", "a ConsoleColor");
  if (color.value < DEFAULT_COLOR || color.value > 15)
    throw new ArgumentException(`${color.value} is not a ConsoleColor.`);
  return color.value;
}

function cannotResize(property: string, value: number): PlatformNotSupportedException {
  return new PlatformNotSupportedException(`Cannot set ${property} to ${value}: only the user can resize a terminal.`);
}
