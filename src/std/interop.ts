// The library that Visual C++ gave for mixing native and managed code.
import { textOf, type CString } from "../crt/text.js";
import type { IDisposable } from "../System/IDisposable.js";

/** Converts between `String^`, `std::string` and `const char*`, which here are all strings. Null stays null. */
export function marshal_as(text: string): string;
export function marshal_as(text: CString): string | null;
export function marshal_as(text: CString): string | null {
  return typeof text === "string" || text === null ? text : textOf(text);
}

/** Holds a managed object in a native class. The translator writes the plain reference instead. */
export class gcroot<T> {
  constructor(
    /** The managed object, or null. */
    public value: T | null = null,
  ) {}

  /** Stands in for assignment. */
  copy(): gcroot<T> {
    return new gcroot(this.value);
  }
}

/** Owns a managed object, and disposes of it. It is also `auto_handle`. */
export class auto_gcroot<T> implements Disposable {
  constructor(private owned: T | null = null) {}

  /** The object that it owns, or null. */
  get(): T | null {
    return this.owned;
  }

  /** Gives the object up, undisposed. */
  release(): T | null {
    const { owned } = this;
    this.owned = null;
    return owned;
  }

  /** Disposes of the object, and takes another. */
  reset(other: T | null = null): void {
    if (other !== this.owned) (this.release() as Partial<IDisposable> | null)?.Dispose?.();
    this.owned = other;
  }

  /** The destructor. */
  Dispose(): void {
    this.reset();
  }

  /** Calls `reset` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.reset();
  }
}
