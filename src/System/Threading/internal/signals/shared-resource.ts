import { IDisposable } from "../../../IDisposable.js";
import { implement } from "../../../internal/types/declarations.js";
import { Object as SystemObject } from "../../../Object.js";
import { ObjectDisposedException } from "../../../ObjectDisposedException.js";
import { fullName, inspect } from "../../../internal/runtime/symbols.js";
import type { Block } from "../memory/block.js";
import { Header } from "../memory/layout.js";
import { sharedParts, type SharedObject } from "../sharing/identity.js";

/** The properties that `console.log` shows for a shared resource. */
export const shown = Symbol("shown");

/** An object that is the same in every thread, and that any of them can dispose of. */
export abstract class SharedResource extends SystemObject implements IDisposable {
  // In .NET, these types derive straight from Object.
  static override [fullName] = "System.Object";

  static {
    implement(this, IDisposable);
  }

  /** @internal */
  abstract get [sharedParts](): SharedObject[typeof sharedParts];

  /** @internal */
  get [shown](): readonly string[] {
    return [];
  }

  /** Ends the use of this object, in every thread. Its memory is freed with or without this call. */
  Dispose(): void {
    this[sharedParts][0].store(Header.isDisposed, 1);
  }

  /** Calls `Dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  [inspect](): string {
    const { Name } = this.GetType();
    if (isDisposed(this[sharedParts][0])) return `${Name} { disposed }`;
    const properties = this[shown].map((key) => `${key}: ${String(Reflect.get(this, key))}`);
    return properties.length === 0 ? `${Name} {}` : `${Name} { ${properties.join(", ")} }`;
  }
}

export const isDisposed = (block: Block): boolean => block.load(Header.isDisposed) !== 0;

export function checkOpen(resource: SharedResource, block: Block = resource[sharedParts][0]): void {
  ObjectDisposedException.ThrowIf(isDisposed(block), resource);
}
