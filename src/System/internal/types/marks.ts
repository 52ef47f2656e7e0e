// The type of an object that its class does not tell: an array's, or a generic collection's with its type arguments.
import type { RuntimeType } from "./runtime-type.js";

/** A constructor that returns another object makes its subclass add fields to that object. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/** A private field is hidden from JSON, `console.log` and test runners, and is several times faster than a WeakMap. */
class Mark extends Existing {
  readonly #type: RuntimeType;

  constructor(target: object, type: RuntimeType) {
    super(target);
    this.#type = type;
  }

  static of(target: object): RuntimeType | undefined {
    return #type in target ? target.#type : undefined;
  }
}

export const markOf = (target: object): RuntimeType | undefined => Mark.of(target);

/** Marks an object that has no mark yet. With no type it stays as it is. */
export function marked<T extends object>(target: T, type: RuntimeType | undefined): T {
  if (type) new Mark(target, type);
  return target;
}
