import { ArgumentException } from "./ArgumentException.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { Hashtable } from "./Collections/Hashtable.js";
import { threadHooks } from "./internal/console/thread-hooks.js";
import { Enum } from "./Enum.js";
import { monotonicNanoseconds } from "./internal/environment/clock.js";
import { commandLineOf } from "./internal/environment/command-line.js";
import { failFast } from "./internal/environment/fail-fast.js";
import { findFolder } from "./internal/environment/folders.js";
import {
  checkVariableName,
  expandVariables,
  getVariable,
  setVariable,
  variables,
} from "./internal/environment/variables.js";
import { EnvironmentVariableTarget } from "./EnvironmentVariableTarget.js";
import { asException, Exception } from "./Exception.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { enterDirectory } from "./IO/internal/directories/operations.js";
import { currentDirectory } from "./IO/internal/paths/full-path.js";
import { locate } from "./IO/internal/paths/place.js";
import { checkRange, checkString, INT32_MAX, INT32_MIN, wrongType } from "./internal/runtime/guards.js";
import { isNode, nodeModule } from "./internal/runtime/platform.js";
import { profile } from "./internal/runtime/profile.js";
import { fullName } from "./internal/runtime/symbols.js";
import { SpecialFolder } from "./SpecialFolder.js";
import { SpecialFolderOption } from "./SpecialFolderOption.js";

/** Node's `process`. In a browser, asking for it throws PlatformNotSupportedException. */
const node = (): NodeJS.Process => (isNode ? process : nodeModule("node:process"));

/**
 * The process, and the machine that it runs on. In a browser, what needs either throws
 * {@link PlatformNotSupportedException}.
 *
 * @example
 * ```ts
 * import { Console, Environment } from "tscorlib/System";
 *
 * Environment.SetEnvironmentVariable("GREETING", "Hello");
 * Console.WriteLine(Environment.ExpandEnvironmentVariables("%GREETING%, 100%")); // Hello, 100%
 * ```
 */
export abstract class Environment {
  static [fullName] = "System.Environment";

  static {
    hasMethodGroups(this);
  }

  /** The folders that `GetFolderPath` finds. */
  static readonly SpecialFolder = SpecialFolder;
  /** What `GetFolderPath` does about a missing folder. */
  static readonly SpecialFolderOption = SpecialFolderOption;

  /** What ends a line: the platform's, and CR LF under the framework profile. */
  static get NewLine(): string {
    return profile.newLine;
  }

  /** The path of the program's script, and then its arguments. Node's own options are left out. */
  static GetCommandLineArgs(): string[] {
    const [executable = "", script = executable, ...args] = node().argv;
    return [script, ...args];
  }

  /** `GetCommandLineArgs` on one line, quoted as for Windows. */
  static get CommandLine(): string {
    return commandLineOf(Environment.GetCommandLineArgs());
  }

  /** The directory against which relative paths are resolved. Only the main thread can set it. */
  static get CurrentDirectory(): string {
    return currentDirectory();
  }

  static set CurrentDirectory(value: string) {
    ArgumentException.ThrowIfNullOrEmpty(value, "value");
    enterDirectory(locate(value, "value"));
  }

  /** The code with which the process ends, unless `Exit` gives another. */
  static get ExitCode(): number {
    return Number(node().exitCode ?? 0);
  }

  static set ExitCode(value: number) {
    checkRange(value, INT32_MIN, INT32_MAX, "value");
    node().exitCode = value;
  }

  /** Ends the process now, from any thread. No `finally` block runs. */
  static Exit(exitCode: number): never {
    checkRange(exitCode, INT32_MIN, INT32_MAX, "exitCode");
    Environment.ExitCode = exitCode;
    return threadHooks.exit(exitCode);
  }

  /** Writes the message and the stack to standard error, and ends the process with code 134. Nothing is cleaned up. */
  static FailFast(message: string | null, exception?: Error | null): never {
    return failFast([message, Environment.StackTrace, exception && asException(exception).ToString()]);
  }

  /** The value of a variable, or null when it is not set. */
  static GetEnvironmentVariable(variable: string, target?: EnvironmentVariableTarget): string | null {
    checkString(variable, "variable");
    return isProcess(target) ? getVariable(variable) : null;
  }

  /** A copy of all the variables, by name. */
  static GetEnvironmentVariables(target?: EnvironmentVariableTarget): Hashtable<string, string> {
    const table = new Hashtable<string, string>();
    if (isProcess(target)) for (const [name, value = ""] of Object.entries(variables())) table.Add(name, value);
    return table;
  }

  /**
   * Sets a variable for this process and those that it starts. Null removes it.
   * @throws {@link ArgumentException} when the name is empty or holds `=`.
   */
  static SetEnvironmentVariable(
    variable: string,
    value: string | null | undefined,
    target?: EnvironmentVariableTarget,
  ): void {
    checkVariableName(variable);
    if (value != null) checkString(value, "value");
    if (isProcess(target)) setVariable(variable, value ?? null);
  }

  /** Replaces each `%NAME%` by the value of that variable. One that is not set stays as it is. */
  static ExpandEnvironmentVariables(name: string): string {
    checkString(name, "name");
    return expandVariables(name);
  }

  /** The path of a special folder. It is empty when the platform has no such folder, and by default when it is missing. */
  static GetFolderPath(folder: SpecialFolder, option: SpecialFolderOption = SpecialFolderOption.None): string {
    const name = memberName(folder, SpecialFolder, "folder");
    memberName(option, SpecialFolderOption, "option");
    return findFolder(name, option);
  }

  /** The id of the calling thread. The main thread's is 1. */
  static get CurrentManagedThreadId(): number {
    return threadHooks.threadId();
  }

  /** The id of the process. */
  static get ProcessId(): number {
    return node().pid;
  }

  /** The path of the executable, which is Node's. */
  static get ProcessPath(): string {
    return node().execPath;
  }

  /** How many processors the process may use. */
  static get ProcessorCount(): number {
    const browser = globalThis as { navigator?: { hardwareConcurrency: number } };
    return isNode ? nodeModule("node:os").availableParallelism() : (browser.navigator?.hardwareConcurrency ?? 1);
  }

  /** Whether Node is a 64-bit program. */
  static get Is64BitProcess(): boolean {
    return /64|s390x/.test(node().arch);
  }

  /** Whether the operating system is a 64-bit one. */
  static get Is64BitOperatingSystem(): boolean {
    return Environment.Is64BitProcess || nodeModule("node:os").machine().includes("64");
  }

  /** The host name, without its domain. */
  static get MachineName(): string {
    return nodeModule("node:os").hostname().replace(/\..*/, "");
  }

  /** The name of the account that the process runs as, or an empty string when it has none. */
  static get UserName(): string {
    const { userInfo } = nodeModule("node:os");
    try {
      return userInfo().username;
    } catch {
      return ""; // A container may run under a number that no account has.
    }
  }

  /** The user's domain on Windows. Elsewhere, `MachineName`. */
  static get UserDomainName(): string {
    return (node().platform === "win32" ? getVariable("USERDOMAIN") : null) ?? Environment.MachineName;
  }

  /** Always true, as in .NET on Linux. To learn whether a user can type, ask `Console.IsInputRedirected`. */
  static readonly UserInteractive: boolean = true;

  /** The calls that led here, in JavaScript's spelling. */
  static get StackTrace(): string {
    return new Exception().StackTrace ?? "";
  }

  /** `TickCount64` cut to an Int32, which turns negative after 24.9 days. */
  static get TickCount(): number {
    return Environment.TickCount64 | 0;
  }

  /** The milliseconds since the machine started; in a browser, since the page did. */
  static get TickCount64(): number {
    return Number(monotonicNanoseconds() / 1_000_000n);
  }

  /** The bytes of physical memory that the process occupies. */
  static get WorkingSet(): number {
    return node().memoryUsage.rss();
  }
}

function isProcess(target = EnvironmentVariableTarget.Process): boolean {
  memberName(target, EnvironmentVariableTarget, "target");
  return target === EnvironmentVariableTarget.Process;
}

function memberName(value: unknown, type: { readonly name: string }, parameter: string): string {
  if (!(value instanceof Enum) || value.constructor !== type) throw wrongType(value, parameter, `a ${type.name}`);
  const name = Enum.GetName(type, value.value);
  if (name === null) throw new ArgumentOutOfRangeException(parameter, `${value.value} is not a ${type.name}.`);
  return name;
}
