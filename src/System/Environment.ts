import { threadSeam } from "./console/thread-seam.js";
import { profile } from "./runtime/profile.js";
import { fullName } from "./runtime/symbols.js";

/** The process, and the machine that it runs on. */
export abstract class Environment {
  static [fullName] = "System.Environment";

  /** What ends a line: the platform's, and CR LF under the framework profile. */
  static get NewLine(): string {
    return profile.newLine;
  }

  /** The id of the calling thread. The main thread's is 1. */
  static get CurrentManagedThreadId(): number {
    return threadSeam.threadId();
  }
}
