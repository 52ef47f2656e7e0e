import { IEqualityComparer as ClassicEqualityComparer } from "../IEqualityComparer.js";
import { implement } from "../../internal/types/declarations.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { Object as SystemObject } from "../../Object.js";
import { areEqual, hashCodeOf } from "../../internal/runtime/equality.js";
import { checkFunction } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { isDefaultEquality } from "../internal/storage/hash-store.js";
import { IEqualityComparer } from "./IEqualityComparer.js";

let byEquals: EqualityComparer<unknown> | undefined;

/** The base of a rule for which keys count as the same. */
export abstract class EqualityComparer<T> extends SystemObject implements IEqualityComparer<T> {
  static override [fullName] = "System.Collections.Generic.EqualityComparer`1";

  static {
    implement(this, ClassicEqualityComparer, IEqualityComparer);
  }

  /** Goes by `Equals` and `GetHashCode`, for any type. NaN equals NaN. */
  static get Default(): EqualityComparer<unknown> {
    return (byEquals ??= Object.assign(new FunctionEquality(areEqual, hashCodeOf), { [isDefaultEquality]: true }));
  }

  /** A comparer made of functions. Without the second, its `GetHashCode` throws {@link NotSupportedException}. */
  static Create<T>(equals: (x: T, y: T) => boolean, getHashCode?: ((obj: T) => number) | null): EqualityComparer<T> {
    checkFunction(equals, "equals");
    if (getHashCode != null) checkFunction(getHashCode, "getHashCode");
    return new FunctionEquality(equals, getHashCode ?? refuseToHash);
  }

  /** Whether two values count as the same. */
  abstract override Equals(x: T, y?: T): boolean;

  /** A hash code, which is the same for values that count as the same. */
  abstract override GetHashCode(obj?: T): number;
}

class FunctionEquality<T> extends EqualityComparer<T> {
  static override [fullName] = "System.Collections.Generic.FunctionEqualityComparer`1";

  readonly #equals: (x: T, y: T) => boolean;
  readonly #hash: (obj: T) => number;

  constructor(equals: (x: T, y: T) => boolean, hash: (obj: T) => number) {
    super();
    this.#equals = equals;
    this.#hash = hash;
  }

  Equals(x: T, y: T): boolean {
    return this.#equals(x, y);
  }

  GetHashCode(obj: T): number {
    return this.#hash(obj);
  }
}

function refuseToHash(): never {
  throw new NotSupportedException("This comparer cannot hash: EqualityComparer.Create was given no getHashCode.");
}
