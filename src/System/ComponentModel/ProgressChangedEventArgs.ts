import { EventArgs } from "../EventArgs.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A report of progress. */
export class ProgressChangedEventArgs extends EventArgs {
  static override [fullName] = "System.ComponentModel.ProgressChangedEventArgs";

  /** How much of the work is done, usually from 0 to 100. */
  readonly ProgressPercentage: number;
  /** Whatever else the work reported, or null. */
  readonly UserState: unknown;

  /** Holds the two values. */
  constructor(progressPercentage: number, userState: unknown) {
    super();
    this.ProgressPercentage = progressPercentage;
    this.UserState = userState ?? null;
  }
}
