import { Dictionary } from "../Collections/Generic/Dictionary.js";
import { Collection } from "../Collections/ObjectModel/Collection.js";
import { variables } from "../internal/environment/variables.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import type { Encoding } from "../Text/Encoding.js";
import { ProcessWindowStyle } from "./ProcessWindowStyle.js";

/** What a {@link Process} starts, and how. */
export class ProcessStartInfo extends SystemObject {
  static override [fullName] = "System.Diagnostics.ProcessStartInfo";

  /** The program, by its path or by a name to look for on the PATH. With `UseShellExecute`, a document or an address too. */
  FileName: string;
  /** The arguments as one line, which is split as Windows does: spaces separate, and double quotes group. */
  Arguments: string;
  /** The arguments one by one. Only this or `Arguments` may be used. */
  readonly ArgumentList: Collection<string> = new Collection<string>();
  /** The folder to start in. Empty means the current one. */
  WorkingDirectory = "";
  /**
   * Whether what is not a program opens in the desktop's own program. No shell is ever used. It starts as true only
   * under the `framework` profile.
   */
  UseShellExecute: boolean = profile.opensDocuments;
  /** Whether `StandardInput` feeds the program, which else shares this one's. */
  RedirectStandardInput = false;
  /** Whether the program's output goes to `StandardOutput`. */
  RedirectStandardOutput = false;
  /** Whether the program's errors go to `StandardError`. */
  RedirectStandardError = false;
  /** The encoding of `StandardOutput`. Null means UTF-8. */
  StandardOutputEncoding: Encoding | null = null;
  /** The encoding of `StandardError`. Null means UTF-8. */
  StandardErrorEncoding: Encoding | null = null;
  /** On Windows, whether a console program gets no window. */
  CreateNoWindow = false;
  /** On Windows, `Hidden` hides a console program's window. The others make no difference. */
  WindowStyle: ProcessWindowStyle = ProcessWindowStyle.Normal;

  /** The user to run as. Any but an empty name makes `Start` throw {@link NotSupportedException}. */
  UserName = "";
  /** The domain of `UserName`. */
  Domain = "";
  /** The password of `UserName`. */
  Password: unknown = null;
  /** Whether the profile of `UserName` is loaded. */
  LoadUserProfile = false;

  #environment: Dictionary<string, string | null> | undefined;

  /** Names the program and its arguments. */
  constructor(fileName: string | null = "", args: string | null = "") {
    super();
    [this.FileName, this.Arguments] = [fileName ?? "", args ?? ""];
  }

  /** The program's variables, which start as a copy of this one's. */
  get Environment(): Dictionary<string, string | null> {
    return (this.#environment ??= new Dictionary<string, string | null>(
      Object.entries(variables()) as [string, string][],
    ));
  }

  /** The same as `Environment`. */
  get EnvironmentVariables(): Dictionary<string, string | null> {
    return this.Environment;
  }
}
