import { IDisposable } from "../IDisposable.js";
import { checkFunction } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { ObjectDisposedException } from "../ObjectDisposedException.js";
import { ThreadStorage } from "./internal/thread-storage.js";

/** A variable of which each thread has its own value. For workers, make it at the top level of a module. */
export class ThreadLocal<T = unknown> extends SystemObject implements IDisposable {
  static override [fullName] = "System.Threading.ThreadLocal`1";

  static {
    implement(this, IDisposable);
  }

  #storage: ThreadStorage<T> | undefined;

  /** @param valueFactory Makes a thread's value when that thread first reads it. Without it, the value is null. */
  constructor(valueFactory: () => T = () => null as T) {
    super();
    checkFunction(valueFactory, "valueFactory");
    this.#storage = new ThreadStorage(valueFactory);
  }

  get #open(): ThreadStorage<T> {
    ObjectDisposedException.ThrowIf(!this.#storage, this);
    return this.#storage as ThreadStorage<T>;
  }

  /**
   * This thread's value.
   * @throws {@link ObjectDisposedException} after `Dispose`.
   */
  get Value(): T {
    return this.#open.value;
  }

  set Value(value: T) {
    this.#open.value = value;
  }

  /** Whether this thread has read or written its value. */
  get IsValueCreated(): boolean {
    return this.#open.hasValue;
  }

  /** Drops every thread's value. */
  Dispose(): void {
    this.#storage = undefined;
  }

  /** Calls `Dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }
}
