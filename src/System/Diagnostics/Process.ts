import { Component } from "../ComponentModel/Component.js";
import type { Handler } from "../ComponentModel/Handler.js";
import { defineEvents, raise } from "../ComponentModel/internal/events/events.js";
import { DateTime } from "../DateTime.js";
import { EventArgs } from "../EventArgs.js";
import { InvalidOperationException } from "../internal/exceptions/base.js";
import { checkNotNull, checkNumber } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { StreamReader } from "../IO/StreamReader.js";
import { StreamWriter } from "../IO/StreamWriter.js";
import { Encoding } from "../Text/Encoding.js";
import type { TimeSpan } from "../TimeSpan.js";
import { DataReceivedEventArgs } from "./DataReceivedEventArgs.js";
import { Child } from "./internal/process/child.js";
import { commandOf } from "./internal/process/command.js";
import { lineSplitter, PipeStream } from "./internal/process/pipe-stream.js";
import { ProcessStartInfo } from "./ProcessStartInfo.js";
import { Path } from "../IO/Path.js";
import { programName } from "./Trace.js";

export interface Process {
  /** Adds a handler that is called once the program has ended, if `EnableRaisingEvents` is set. */
  add_Exited(handler: Handler): void;
  /** Removes an Exited handler. */
  remove_Exited(handler: Handler): void;
  /** Adds a handler for each line of output, after `BeginOutputReadLine`. */
  add_OutputDataReceived(handler: Handler<DataReceivedEventArgs>): void;
  /** Removes an OutputDataReceived handler. */
  remove_OutputDataReceived(handler: Handler<DataReceivedEventArgs>): void;
  /** Adds a handler for each line of errors, after `BeginErrorReadLine`. */
  add_ErrorDataReceived(handler: Handler<DataReceivedEventArgs>): void;
  /** Removes an ErrorDataReceived handler. */
  remove_ErrorDataReceived(handler: Handler<DataReceivedEventArgs>): void;
}

/**
 * A program that this one starts. Its arguments never pass through a shell. Events are raised on the thread that started
 * it, while that waits for the process or is idle. Until it has started, and for a stream that was not redirected,
 * members throw {@link InvalidOperationException}.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Process, ProcessStartInfo } from "tscorlib/System/Diagnostics";
 *
 * const info = new ProcessStartInfo("node", '-p "6 * 7"');
 * info.RedirectStandardOutput = true;
 * Console.WriteLine(Process.Start(info).StandardOutput.ReadLine()); // 42
 * ```
 */
export class Process extends Component {
  static override [fullName] = "System.Diagnostics.Process";

  static {
    defineEvents(this, "Exited", "OutputDataReceived", "ErrorDataReceived");
  }

  /** What `Start` starts. */
  StartInfo: ProcessStartInfo = new ProcessStartInfo();
  /** Whether Exited is raised. */
  EnableRaisingEvents = false;

  /** Makes no difference, since events are raised on the thread that started it. */
  SynchronizingObject: unknown = null;

  #run: Run | undefined;

  /** This program. It has an `Id`, a `ProcessName` and a `StartTime`, and can be killed. */
  static GetCurrentProcess(): Process {
    return new CurrentProcess();
  }

  /**
   * Starts a program; or, under the `framework` profile, opens a document or an address.
   * @param args One line, or the arguments one by one.
   * @throws {@link Win32Exception} when it cannot be started.
   */
  static Start(fileName: string, args?: string | Iterable<string> | null): Process;
  /** Starts what `startInfo` describes. */
  static Start(startInfo: ProcessStartInfo): Process;
  static Start(what: string | ProcessStartInfo, args?: string | Iterable<string> | null): Process {
    checkNotNull(what, "startInfo");
    const started = new Process();
    started.StartInfo =
      typeof what === "string" ? new ProcessStartInfo(what, typeof args === "string" ? args : "") : what;
    if (typeof args !== "string") for (const argument of args ?? []) started.StartInfo.ArgumentList.Add(argument);
    started.Start();
    return started;
  }

  /** The system's number for the process. */
  get Id(): number {
    return this.#started.child.id;
  }

  /** The name of the program's file, without its extension. */
  get ProcessName(): string {
    return this.#started.name;
  }

  /** When it was started, in local time. */
  get StartTime(): DateTime {
    return this.#started.time;
  }

  /** Whether it has ended. */
  get HasExited(): boolean {
    const { child } = this.#started;
    return child.waitUntil(() => child.exitCode !== null, 0);
  }

  /** The code that it ended with, which it must have. For a signal, that is 128 more than its number. */
  get ExitCode(): number {
    if (!this.HasExited) throw new InvalidOperationException("The process has no ExitCode yet: it is still running.");
    return this.#started.child.exitCode as number;
  }

  /** Writes to its input. Close it to end that. */
  get StandardInput(): StreamWriter {
    return redirected(this.#run?.input, "StandardInput");
  }

  /** Reads its output, which is kept in memory until it is read. */
  get StandardOutput(): StreamReader {
    return redirected(this.#run?.readers[1], "StandardOutput");
  }

  /** Reads its errors, which are kept in memory until they are read. */
  get StandardError(): StreamReader {
    return redirected(this.#run?.readers[2], "StandardError");
  }

  /**
   * Starts what `StartInfo` describes, and returns true.
   * @throws {@link Win32Exception} when it cannot be started.
   * @throws {@link InvalidOperationException} when the settings contradict each other.
   */
  Start(): boolean {
    const info = this.StartInfo;
    const child = new Child(commandOf(info));
    const reader = (descriptor: 1 | 2, isRedirected: boolean, encoding: Encoding | null): StreamReader | null =>
      isRedirected ? new StreamReader(new PipeStream(child, descriptor), encoding ?? Encoding.UTF8) : null;
    const run: Run = {
      child,
      name: Path.GetFileNameWithoutExtension(info.FileName),
      time: DateTime.Now,
      input: info.RedirectStandardInput
        ? Object.assign(new StreamWriter(new PipeStream(child, 0)), { AutoFlush: true })
        : null,
      readers: {
        1: reader(1, info.RedirectStandardOutput, info.StandardOutputEncoding),
        2: reader(2, info.RedirectStandardError, info.StandardErrorEncoding),
      },
      lineSources: new Map(),
      exitWaiters: [
        () => {
          if (this.EnableRaisingEvents) raise(this, "Exited", EventArgs.Empty);
        },
      ],
    };
    child.onChange = this.#raiseEvents.bind(this, run);
    this.#run = run;
    return true;
  }

  /** Blocks until it has ended, and every line of its output has been raised. */
  WaitForExit(): void;
  /** Blocks until it has ended or the time is up, and returns whether it has ended. -1 sets no limit. */
  WaitForExit(timeout: number | TimeSpan): boolean;
  WaitForExit(timeout?: number | TimeSpan): unknown {
    const run = this.#started;
    const milliseconds = typeof timeout === "object" ? timeout.TotalMilliseconds : (timeout ?? -1);
    checkNumber(milliseconds, "milliseconds");
    const hasEnded =
      milliseconds < 0
        ? run.child.waitUntil(() => isOver(run))
        : run.child.waitUntil(() => run.child.exitCode !== null, milliseconds);
    return timeout === undefined ? undefined : hasEnded;
  }

  /** Resolves once it has ended. */
  WaitForExitAsync(): Promise<void> {
    const run = this.#started;
    if (isOver(run)) return Promise.resolve();
    run.child.holdLoop();
    return new Promise((resolve) => run.exitWaiters.push(resolve));
  }

  /** Ends it at once, unless it has ended. */
  Kill(): void {
    this.#started.child.send({ kind: "kill" });
  }

  /** Starts raising OutputDataReceived. `StandardOutput` cannot be read after that. */
  BeginOutputReadLine(): void {
    this.#readLines(1, this.StandardOutput);
  }

  /** Starts raising ErrorDataReceived. `StandardError` cannot be read after that. */
  BeginErrorReadLine(): void {
    this.#readLines(2, this.StandardError);
  }

  /** Does nothing, since nothing about the process is cached. */
  Refresh(): void {}

  /** Lets go of the program, which runs on, and ends its input. */
  Close(): void {
    this.#run?.input?.Close();
    if (this.#run) this.#run.child.onChange = undefined;
    this.#run = undefined;
  }

  /** Calls `Close`. */
  override Dispose(disposing?: boolean): void {
    this.Close();
    super.Dispose(disposing);
  }

  get #started(): Run {
    if (!this.#run) throw new InvalidOperationException("The process has not been started.");
    return this.#run;
  }

  #readLines(descriptor: 1 | 2, reader: StreamReader): void {
    const run = this.#started;
    run.readers[descriptor] = null;
    run.lineSources.set(descriptor, lineSplitter(run.child.pipes[descriptor], reader.CurrentEncoding));
    this.#raiseEvents(run);
  }

  #raiseEvents(run: Run): void {
    for (const [descriptor, nextLines] of run.lineSources)
      for (const line of nextLines())
        raise(this, descriptor === 1 ? "OutputDataReceived" : "ErrorDataReceived", new DataReceivedEventArgs(line));
    if (isOver(run)) for (const waiter of run.exitWaiters.splice(0)) waiter();
  }
}

class CurrentProcess extends Process {
  static override [fullName] = "System.Diagnostics.Process";

  override get Id(): number {
    return process.pid;
  }

  override get ProcessName(): string {
    return programName();
  }

  override get StartTime(): DateTime {
    return DateTime.Now.AddSeconds(-process.uptime());
  }

  override get HasExited(): boolean {
    return false;
  }

  override Kill(): void {
    process.kill(process.pid, "SIGKILL");
  }
}

/** One start of a Process. Its streams go by their descriptors. */
interface Run {
  readonly child: Child;
  readonly name: string;
  readonly time: DateTime;
  readonly input: StreamWriter | null;
  readonly readers: Record<1 | 2, StreamReader | null>;
  readonly lineSources: Map<1 | 2, () => (string | null)[]>;
  readonly exitWaiters: (() => void)[];
}

const isOver = ({ child, lineSources }: Run): boolean =>
  child.exitCode !== null && [...lineSources.keys()].every((descriptor) => child.pipes[descriptor].hasEnded);

function redirected<T>(stream: T | null | undefined, name: string): T {
  if (!stream)
    throw new InvalidOperationException(
      `${name} is not redirected, is being read by lines, or the process has not been started.`,
    );
  return stream;
}
