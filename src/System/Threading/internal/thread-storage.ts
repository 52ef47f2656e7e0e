import { currentContext, type Context } from "./memory/context.js";

/** A value of which each thread has its own. It is collected with its thread. */
export class ThreadStorage<T> {
  readonly #cells = new WeakMap<Context, { value: T }>();

  /** @param initial Makes a thread's value, when that thread first reads it. */
  constructor(private readonly initial: () => T) {}

  get hasValue(): boolean {
    return this.#cells.has(currentContext());
  }

  get value(): T {
    const cell = this.#cells.get(currentContext());
    return cell ? cell.value : (this.value = this.initial());
  }

  set value(value: T) {
    const cell = this.#cells.get(currentContext());
    if (cell) cell.value = value;
    else this.#cells.set(currentContext(), { value });
  }
}
