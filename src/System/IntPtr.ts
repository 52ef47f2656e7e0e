import { IEquatable } from "./IEquatable.js";
import { addressOf, bytesAfter, targetAt } from "./internal/runtime/addresses.js";
import { describe } from "./internal/runtime/describe.js";
import { checkRange, INT32_MAX, INT32_MIN } from "./internal/runtime/guards.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { Int32 } from "./Int32.js";
import { implement } from "./internal/types/declarations.js";
import { OverflowException } from "./OverflowException.js";
import { ValueType } from "./ValueType.js";

/**
 * A pointer or a handle, as on 32 bits. It is immutable. It keeps its memory alive, and the number that it gives for an
 * address leads back to that memory.
 */
export class IntPtr extends ValueType {
  static override [fullName] = "System.IntPtr";

  static {
    implement(this, IEquatable);
  }

  /** The null pointer. */
  static readonly Zero: IntPtr = new IntPtr();
  /** The size of a pointer, in bytes. */
  static readonly Size: number = 4;

  private target: unknown = null;
  /** From the target, or from 0 when there is none. */
  private offset = 0;

  /**
   * Takes an address, or memory: a typed array, or a pointer of `tscorlib/crt`.
   * @throws {@link OverflowException} when a number does not fit in 32 bits.
   */
  constructor(value: unknown = 0) {
    super();
    if (typeof value !== "number" && typeof value !== "bigint") this.target = value;
    else if (value >= INT32_MIN && value <= INT32_MAX) this.offset = Number(value);
    else throw new OverflowException(`${describe(value)} does not fit in a pointer of 32 bits.`);
  }

  /** The pointer `offset` bytes further. */
  static Add(this: void, pointer: IntPtr, offset: number): IntPtr {
    checkRange(offset, INT32_MIN, INT32_MAX, "offset");
    const result = new IntPtr();
    result.target = pointer.target;
    result.offset = (pointer.offset + offset) | 0;
    return result;
  }

  /** The pointer `offset` bytes back. */
  static Subtract(this: void, pointer: IntPtr, offset: number): IntPtr {
    return IntPtr.Add(pointer, -offset | 0);
  }

  /** The memory that it points to, or null when there is none. */
  ToPointer(): unknown {
    return this.target === null ? targetAt(this.offset) : bytesAfter(this.target, this.offset);
  }

  /** The address. */
  ToInt32(): number {
    return (addressOf(this.target) + this.offset) | 0;
  }

  /** The address. */
  ToInt64(): bigint {
    return BigInt(this.ToInt32());
  }

  /** Whether the other is an IntPtr with the same address. */
  override Equals(other: unknown): boolean {
    if (!(other instanceof IntPtr)) return false;
    if (other.target === this.target) return other.offset === this.offset;
    return !this.#isZero && !other.#isZero && other.ToInt32() === this.ToInt32();
  }

  /** The address. */
  override GetHashCode(): number {
    return this.ToInt32();
  }

  /** The address, formatted as an Int32. */
  override ToString(format?: string | null): string {
    return Int32.ToString(this.ToInt32(), format ?? null);
  }

  /** It is immutable, so this returns the same one. */
  override copy(): this {
    return this;
  }

  [inspect](): string {
    return `IntPtr(0x${this.ToString("X8")})`;
  }

  get #isZero(): boolean {
    return this.target === null && this.offset === 0;
  }
}
