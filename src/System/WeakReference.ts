import type { Ref } from "../language/ref.js";
import { checkRef } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";
import { Object as SystemObject } from "./Object.js";

/** A reference that does not keep its target alive. A string or a number is never collected. */
export class WeakReference<T = unknown> extends SystemObject {
  static override [fullName] = "System.WeakReference";

  #reference: { deref(): T | null | undefined };

  /** Refers to `target`. `trackResurrection` makes no difference, since nothing is resurrected. */
  constructor(target: T | null, _trackResurrection?: boolean) {
    super();
    this.#reference = referenceTo(target);
  }

  /** Whether the target is still there. */
  get IsAlive(): boolean {
    return this.Target !== null;
  }

  /** The target, or null once it has been collected. */
  get Target(): T | null {
    return this.#reference.deref() ?? null;
  }

  set Target(value: T | null) {
    this.#reference = referenceTo(value);
  }

  /** The same as setting `Target`. */
  SetTarget(target: T | null): void {
    this.Target = target;
  }

  /** Reads the target, and returns whether it is still there. */
  TryGetTarget(target: Ref<T | null>): boolean {
    checkRef(target, "target");
    target.value = this.Target;
    return target.value !== null;
  }
}

function referenceTo<T>(target: T): { deref(): T | undefined } {
  return Object(target) === target ? new WeakRef(target as T & object) : { deref: () => target };
}
