import { Enum } from "../../Enum.js";
import { Boxed } from "../runtime/boxed.js";
import { ValueType } from "../../ValueType.js";

/** `default(T)`, where `T` is the type of `sample`. JavaScript's arrays have no item type to ask. */
export function defaultLike<T>(sample: T): T {
  if (typeof sample === "number") return 0 as T;
  if (typeof sample === "bigint") return 0n as T;
  if (typeof sample === "boolean") return false as T;
  if (sample instanceof Boxed || !(sample instanceof ValueType)) return null as T;
  if (sample instanceof Enum) return Enum.ToObject(sample.constructor as { prototype: Enum }, 0) as T;
  const copy = sample.copy();
  if (copy === sample) {
    // An immutable type names its default.
    const { Zero, Empty, MinValue } = sample.constructor as Partial<Record<"Zero" | "Empty" | "MinValue", T>>;
    return Zero ?? Empty ?? MinValue ?? (null as T);
  }
  const fields = copy as Record<string, unknown>;
  for (const name of Object.keys(fields)) fields[name] = defaultLike(fields[name]);
  return copy;
}
