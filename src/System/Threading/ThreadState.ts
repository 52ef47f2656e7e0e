import { nameFlags } from "../internal/types/declarations.js";

/** What a thread is doing. Test them with `&`. */
export enum ThreadState {
  /** Started, and not blocked. */
  Running = 0,
  /** Never reported. */
  StopRequested = 1,
  /** Never reported: a thread is suspended at once. */
  SuspendRequested = 2,
  /** The thread does not keep the process alive. */
  Background = 4,
  /** `Start` has not been called. */
  Unstarted = 8,
  /** The thread has ended. */
  Stopped = 16,
  /** Blocked in a wait, `Sleep` or `Join`. */
  WaitSleepJoin = 32,
  /** Stopped by `Suspend`, until `Resume`. */
  Suspended = 64,
  /** `Abort` has been called, and the thread has not ended yet. */
  AbortRequested = 128,
  /** The thread was ended by `Abort`. */
  Aborted = 256,
}

nameFlags(ThreadState, "System.Threading.ThreadState");
