import { CancellationToken, OperationCanceledException } from "../../internal/cancellation/token.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A task was cancelled. */
export class TaskCanceledException extends OperationCanceledException {
  static override [fullName] = "System.Threading.Tasks.TaskCanceledException";

  /** Gives any of a message, a cause and the token. */
  constructor(message?: string | null, innerException?: unknown, token: CancellationToken = CancellationToken.None) {
    super(message ?? "The task was cancelled before it ended.", innerException, token);
  }
}
