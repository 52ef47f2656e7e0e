import { ArgumentException, ArgumentNullException } from "../exceptions/base.js";
import { describe } from "./describe.js";

/** The exception for an argument that is null, or of a type that no overload takes. `expected` reads "a string". */
export function wrongType(value: unknown, name: string, expected: string): ArgumentException {
  if (value == null) return new ArgumentNullException(name, `Expected ${expected}, but got null.`);
  return new ArgumentException(`Expected ${expected}, but got ${describe(value)}.`, name);
}
