import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** Where an environment variable is kept. */
export class EnvironmentVariableTarget extends Enum<"EnvironmentVariableTarget"> {
  static override [fullName] = "System.EnvironmentVariableTarget";

  /** In this process. */
  static readonly Process = new EnvironmentVariableTarget(0);
  /** In Windows' registry, for the user. It holds nothing here. */
  static readonly User = new EnvironmentVariableTarget(1);
  /** In Windows' registry, for all users. It holds nothing here. */
  static readonly Machine = new EnvironmentVariableTarget(2);
}
