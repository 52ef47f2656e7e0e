import { ArgumentException } from "./ArgumentException.js";
import { ICloneable } from "./ICloneable.js";
import { Callable } from "./internal/runtime/callable.js";
import { checkFunction } from "./internal/runtime/guards.js";
import { combineHashes, hashIdentity } from "./internal/runtime/hashing.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { implement } from "./internal/types/declarations.js";
import { typeOf } from "./internal/types/identify.js";
import type { Type } from "./Type.js";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging --
   Merging is the only way to give a class a call signature. */
export interface Delegate<Args extends unknown[] = never, Result = void> {
  /** The same as {@link Delegate.Invoke}. */
  (...args: Args): Result;
}

/**
 * A method bound to its target, or a list of such. Delegates are immutable, can be called like functions, and are equal
 * when their targets and methods are. Declare a delegate type by extending this class.
 *
 * @example
 * ```ts
 * import { Console, Delegate } from "tscorlib/System";
 *
 * class Notify extends Delegate<[text: string]> {}
 *
 * const first = new Notify((text) => Console.Write(text));
 * const both = Delegate.Combine(first, new Notify((text) => Console.WriteLine(text.length)));
 * both("abc"); // abc3
 * ```
 */
export class Delegate<Args extends unknown[] = never, Result = void> extends Callable {
  static override [fullName] = "System.Delegate";

  static {
    implement(this, ICloneable);
  }

  readonly #target: object | null;
  readonly #method: (...args: Args) => Result;
  /** The single delegates that come before this one's own method. */
  #earlier: readonly Delegate<Args, Result>[] = [];

  /** Wraps a function or a static method. */
  constructor(method: (...args: Args) => Result);
  /** Binds an instance method to its target. For a static method, the target is null. */
  constructor(target: object | null, method: (...args: Args) => Result);
  constructor(first: object | null, second?: (...args: Args) => Result) {
    super();
    const isBound = second !== undefined || typeof first !== "function";
    checkFunction(isBound ? second : first, "method");
    this.#target = isBound ? first : null;
    this.#method = (isBound ? second : first) as (...args: Args) => Result;
  }

  /** A delegate that calls `a`, then `b`. Null stands for an empty list, and a plain function for a delegate of it. */
  static Combine<F extends CallableFunction>(a: F | null | undefined, b: F): F;
  /** A delegate that calls each in turn, or null when there is none. */
  static Combine<F extends CallableFunction>(...delegates: (F | null | undefined)[]): F | null;
  /** A delegate that calls each of the array in turn, or null when there is none. */
  static Combine<F extends CallableFunction>(delegates: readonly (F | null | undefined)[] | null): F | null;
  static Combine(...args: unknown[]): unknown {
    const parts = args.flat().filter((part) => part != null);
    if (parts.length <= 1) return parts[0] ?? null;
    const type = commonType(parts);
    return Delegate.#join(parts.flatMap((part) => listOf(part, type)));
  }

  /** `source` without the last run of calls that equals `value`, or null when nothing is left. */
  static Remove<F extends CallableFunction>(source: F | null | undefined, value: F | null | undefined): F | null {
    if (source != null) checkFunction(source, "source");
    if (source == null || value == null) return source ?? null;
    const type = commonType([source, value]);
    const [list, unwanted] = [listOf(source, type), listOf(value, type)];
    const start = list.findLastIndex((_, at) => unwanted.every((single, i) => single.Equals(list[at + i])));
    if (start < 0) return source;
    list.splice(start, unwanted.length);
    return Delegate.#join(list) as F | null;
  }

  /** `source` without any run of calls that equals `value`, or null when nothing is left. */
  static RemoveAll<F extends CallableFunction>(source: F | null | undefined, value: F | null | undefined): F | null {
    for (let rest = source ?? null; ;) {
      const shorter = Delegate.Remove(rest, value);
      if (shorter === rest) return rest;
      rest = shorter;
    }
  }

  static #join(singles: Delegate[]): Delegate | null {
    const last = singles.pop();
    if (!last || singles.length === 0) return last ?? null;
    const joined = last.#alone();
    joined.#earlier = singles;
    return joined;
  }

  #alone(): this {
    return new (this.constructor as typeof Delegate)(this.#target, this.#method) as this;
  }

  /** The object on which the last method is called. Null for a function or a static method. */
  get Target(): object | null {
    return this.#target;
  }

  /** The last method itself, unbound. */
  get method(): (...args: Args) => Result {
    return this.#method;
  }

  /** Calls each method in order, and returns what the last returns. An exception skips the rest. */
  Invoke(...args: Args): Result {
    for (const single of this.#earlier) single.Invoke(...args);
    return this.#method.apply(this.#target, args);
  }

  /** `Invoke`, with arguments that are not checked. As in .NET, one array holds them all. What a method throws is not wrapped. */
  DynamicInvoke(...args: unknown[]): unknown {
    const [only] = args;
    return (
      this.Invoke(...((args.length === 1 && (only === null || Array.isArray(only)) ? (only ?? []) : args) as Args)) ??
      null
    );
  }

  /** A delegate for each method, in the order of calling. */
  GetInvocationList(): this[] {
    return this.#earlier.length === 0 ? [this] : [...(this.#earlier as this[]), this.#alone()];
  }

  /** Whether `obj` has the same type, and calls the same methods on the same targets in the same order. */
  Equals(obj: unknown): boolean {
    if (!(obj instanceof Delegate) || obj.constructor !== this.constructor) return false;
    if (obj.#method !== this.#method || obj.#target !== this.#target) return false;
    const others = obj.#earlier;
    return others.length === this.#earlier.length && this.#earlier.every((single, i) => single.Equals(others[i]));
  }

  /** A hash code that equal delegates share. */
  GetHashCode(): number {
    return combineHashes(hashIdentity(this.#method), this.#target ? hashIdentity(this.#target) : 0);
  }

  /** The delegate type. */
  GetType(): Type {
    return typeOf(this.constructor);
  }

  /** The full name of the delegate type. */
  ToString(): string {
    return this.GetType().FullName;
  }

  /** The full name of the delegate type. */
  override toString(): string {
    return this.ToString();
  }

  [inspect](): string {
    const names = this.GetInvocationList().map((single) => single.#method.name || "(anonymous)");
    return `[${this.GetType().Name}: ${names.join(", ")}]`;
  }
}

/** The delegate type that the parts share. Plain functions fit any. */
function commonType(parts: unknown[]): typeof Delegate {
  const types = new Set(
    parts.map((part) => (part instanceof Delegate ? (part.constructor as typeof Delegate) : Delegate)),
  );
  types.delete(Delegate);
  const [type = Delegate, other] = types;
  if (other) throw new ArgumentException(`Cannot mix delegates of the types ${type.name} and ${other.name}.`);
  return type;
}

function listOf(part: unknown, type: typeof Delegate): Delegate[] {
  if (!(part instanceof Delegate)) return [new type(part as () => void)];
  const singles = (part as Delegate).GetInvocationList();
  return part.constructor === type ? singles : singles.map((single) => new type(single.Target, single.method));
}
