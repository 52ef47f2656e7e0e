import { combineHashes } from "../internal/runtime/hashing.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { ValueType } from "../ValueType.js";

/** How often a thread had entered a ReaderWriterLock. */
export interface Holding {
  readonly read: number;
  readonly write: number;
  /** Whether the cookie came from an upgrade, rather than from `ReleaseLock`. */
  readonly isUpgrade: boolean;
}

export const holding = Symbol("holding");

/** Records how a thread held a {@link ReaderWriterLock}, so that it can go back to that. */
export class LockCookie extends ValueType {
  static override [fullName] = "System.Threading.LockCookie";

  readonly #holding: Holding | null;

  /** A cookie that records nothing, and that no lock accepts. */
  constructor();
  /** @internal */
  constructor(held: Holding);
  constructor(held: Holding | null = null) {
    super();
    this.#holding = held;
  }

  /** @internal */
  get [holding](): Holding | null {
    return this.#holding;
  }

  /** Itself, since it is immutable. */
  override copy(): this {
    return this;
  }

  /** Whether `obj` records the same. */
  override Equals(obj: unknown): boolean {
    return obj instanceof LockCookie && JSON.stringify(obj.#holding) === JSON.stringify(this.#holding);
  }

  /** A hash code that equal cookies share. */
  override GetHashCode(): number {
    return this.#holding ? combineHashes(this.#holding.read, this.#holding.write) : 0;
  }

  [inspect](): string {
    return `LockCookie { read: ${this.#holding?.read ?? 0}, write: ${this.#holding?.write ?? 0} }`;
  }
}
