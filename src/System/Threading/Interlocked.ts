import { FieldRef, type Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { primitiveName, SharedCell } from "./internal/sharing/shared-cell.js";
import { fence, update } from "./internal/signals/atomic-access.js";
import { Volatile } from "./Volatile.js";

type Integer = number | bigint;

/**
 * Changes a variable in one step that no other thread can come between. The variable is a `shared` cell, or a `ref` to a
 * shared field or to an item of a typed array on a SharedArrayBuffer. Arithmetic wraps: a field that holds an Int32 at
 * 32 bits, and a bigint at 64.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Interlocked } from "tscorlib/System/Threading";
 * import { ref } from "tscorlib/language";
 *
 * const tally = { count: 41 };
 * Console.WriteLine(Interlocked.Increment(ref(tally, "count"))); // 42
 * ```
 */
export abstract class Interlocked {
  static [fullName] = "System.Threading.Interlocked";

  /** Adds one, and returns the sum. */
  static Increment<T extends number | bigint>(location: Ref<T>): T {
    return combine(location, "location", 1, add).after;
  }

  /** Takes one away, and returns the difference. */
  static Decrement<T extends number | bigint>(location: Ref<T>): T {
    return combine(location, "location", -1, add).after;
  }

  /** Adds `value`, and returns the sum. */
  static Add<T extends number | bigint>(location1: Ref<T>, value: NoInfer<T> | number): T {
    return combine(location1, "location1", value, add).after;
  }

  /** Clears the bits that `value` lacks, and returns what the variable held. */
  static And<T extends number | bigint>(location1: Ref<T>, value: NoInfer<T> | number): T {
    return combine(location1, "location1", value, (a, b) => a & b).before;
  }

  /** Sets the bits that `value` has, and returns what the variable held. */
  static Or<T extends number | bigint>(location1: Ref<T>, value: NoInfer<T> | number): T {
    return combine(location1, "location1", value, (a, b) => a | b).before;
  }

  /** Stores `value`, and returns what the variable held. */
  static Exchange<T>(location1: Ref<T>, value: T): T {
    return update(location1, "location1", (held) => like(held, value));
  }

  /** Stores `value` if the variable holds `comparand`. Returns what it held. */
  static CompareExchange<T>(location1: Ref<T>, value: T, comparand: T): T {
    return update(location1, "location1", (held) =>
      Object.is(held ?? null, like(held, comparand) ?? null) ? like(held, value) : held,
    );
  }

  /** Reads a 64-bit variable whole. */
  static Read<T extends number | bigint>(location: Ref<T>): T {
    return Volatile.Read(location);
  }

  /** Keeps every read and write of shared memory on its side of this call. */
  static MemoryBarrier(): void {
    fence();
  }
}

const add = (a: bigint, b: bigint): bigint => a + b;

/** A `long` parameter takes a safe integer too. */
const like = <T>(held: T, value: T): T =>
  typeof held === "bigint" && Number.isSafeInteger(value) ? (BigInt(value as number) as T) : value;

const isInteger = (value: unknown): value is Integer => typeof value === "bigint" || Number.isSafeInteger(value);

const fitsInt32 = (value: Integer): boolean => typeof value === "number" && (value | 0) === value;

/** The width of each integer type of a cell or a typed array. It is negative for those with a sign. */
const WIDTHS: Readonly<Partial<Record<string, number>>> = {
  ...{ SByte: -8, Int16: -16, Int32: -32, Int64: -64, Byte: 8, UInt16: 16, UInt32: 32, UInt64: 64 },
  ...{ Int8Array: -8, Int16Array: -16, Int32Array: -32, BigInt64Array: -64 },
  ...{ Uint8Array: 8, Uint16Array: 16, Uint32Array: 32, BigUint64Array: 64 },
};

/** Undefined for a field, which has only the type that its value counts as. */
function declaredWidth(location: Ref<Integer>): number | undefined {
  if (location instanceof SharedCell) return WIDTHS[location[primitiveName]] ?? -64;
  const owner: unknown = location instanceof FieldRef && location.owner;
  return ArrayBuffer.isView(owner) ? (WIDTHS[(owner as Int8Array)[Symbol.toStringTag]] ?? -64) : undefined;
}

function combine<T extends Integer>(
  location: Ref<T>,
  name: string,
  operand: Integer,
  operation: (a: bigint, b: bigint) => bigint,
): { before: T; after: T } {
  if (!isInteger(operand)) throw wrongType(operand, "value", "an integer");
  let after: Integer = 0;
  const before = update(location, name, (held) => {
    if (!isInteger(held)) throw new ArgumentException(`The variable holds ${describe(held)}, not an integer.`, name);
    const exact = operation(BigInt(held), BigInt(operand));
    const width = declaredWidth(location) ?? (fitsInt32(held) && fitsInt32(operand) ? -32 : -64);
    const result = width < 0 ? BigInt.asIntN(-width, exact) : BigInt.asUintN(width, exact);
    after = typeof held === "bigint" ? result : Number(result);
    return after as T;
  });
  return { before, after: after as T };
}
