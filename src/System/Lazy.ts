import { textOf } from "./internal/composite-format/text-of.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { Object as SystemObject } from "./Object.js";
import { checkNotNull } from "./internal/runtime/guards.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";

type State<T> =
  | { readonly is: "waiting"; readonly factory: () => T }
  | { readonly is: "running" }
  | { readonly is: "created"; readonly value: T }
  | { readonly is: "failed"; readonly error: unknown };

/** A value that is made when it is first read. Each thread makes its own. */
export class Lazy<T> extends SystemObject {
  static override [fullName] = "System.Lazy`1";

  #state: State<T>;

  /** Calls `valueFactory` at most once. `isThreadSafe` makes no difference, since threads share no objects. */
  constructor(valueFactory: () => T, isThreadSafe?: boolean);
  /** Holds a value that exists already. */
  constructor(value: NonNullable<T>);
  constructor(source: T | (() => T)) {
    super();
    checkNotNull(source, "valueFactory");
    this.#state =
      typeof source === "function" ? { is: "waiting", factory: source as () => T } : { is: "created", value: source };
  }

  /** Whether the factory has returned. */
  get IsValueCreated(): boolean {
    return this.#state.is === "created";
  }

  /**
   * The value. If the factory throws, this and every later read throw that same exception.
   * @throws {@link InvalidOperationException} when the factory itself reads it.
   */
  get Value(): T {
    const state = this.#state;
    if (state.is === "created") return state.value;
    if (state.is === "failed") throw state.error;
    if (state.is === "running")
      throw new InvalidOperationException("The factory of a Lazy reads that Lazy's own Value.");
    this.#state = { is: "running" };
    try {
      this.#state = { is: "created", value: state.factory() };
    } catch (error) {
      this.#state = { is: "failed", error };
    }
    return this.Value;
  }

  /** The value as text, if it has been made. This never makes it. */
  override ToString(): string {
    return this.#state.is === "created" ? textOf(this.#state.value) : "Value is not created.";
  }

  [inspect](): object {
    return this.#state.is === "created" ? { Value: this.#state.value } : { IsValueCreated: false };
  }
}
