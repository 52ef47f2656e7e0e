import { errorCode, fullName } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";
import type { Mutex } from "./Mutex.js";
import type { WaitHandle } from "./WaitHandle.js";

/** The caller now owns a mutex whose last owner died holding it, so what it guards may be half changed. */
export class AbandonedMutexException extends SystemException {
  static override [fullName] = "System.Threading.AbandonedMutexException";
  static override [errorCode] = 0x8013152d;

  readonly #index: number;
  readonly #mutex: Mutex | null;

  /** Names no mutex. */
  constructor(message?: string | null, inner?: unknown);
  /** Names the mutex, and its place among the handles that were waited for. */
  constructor(location: number, handle: WaitHandle | null);
  /** Names the mutex, with a message. */
  constructor(message: string | null, location: number, handle: WaitHandle | null);
  /** Names the mutex, with a message and a cause. */
  constructor(message: string | null, inner: unknown, location: number, handle: WaitHandle | null);
  constructor(...args: unknown[]) {
    const [index = -1, handle] = typeof args.at(-2) === "number" ? args.splice(-2) : [];
    super((args[0] as string | undefined) ?? "The last owner of the mutex ended without releasing it.", args[1]);
    this.#index = index as number;
    this.#mutex = "ReleaseMutex" in Object(handle) ? (handle as Mutex) : null;
  }

  /** The mutex, if it is known. */
  get Mutex(): Mutex | null {
    return this.#mutex;
  }

  /** Its place among the handles that were waited for, or -1. */
  get MutexIndex(): number {
    return this.#index;
  }
}
