import type { Ref } from "../../language/ref.js";
import { checkRef } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { fence, update } from "./internal/signals/atomic-access.js";

/** Reads and writes that keep their order among the others around them. They take what {@link Interlocked} takes. */
export abstract class Volatile {
  static [fullName] = "System.Threading.Volatile";

  /** Reads the variable, before any read or write that follows. */
  static Read<T>(location: Ref<T>): T {
    checkRef(location, "location");
    const { value } = location;
    fence();
    return value;
  }

  /** Writes the variable, after every read and write that came before. */
  static Write<T>(location: Ref<T>, value: T): void {
    update(location, "location", () => value);
  }
}
