// Pens, brushes and fonts hold nothing that needs releasing, but GDI+ refuses to use a disposed one, and so do we.
import { ArgumentException } from "../../../ArgumentException.js";
import { wrongType } from "../../../internal/runtime/guards.js";

const sharedObjects = new WeakSet<object>();
const disposedObjects = new WeakSet<object>();

/** Marks a stock object, such as `Pens.Black`, which nobody may change. */
export function shared<T extends object>(resource: T): T {
  sharedObjects.add(resource);
  return resource;
}

export function checkChangeable(resource: object): void {
  if (sharedObjects.has(resource))
    throw new ArgumentException(`Cannot change a stock ${resource.constructor.name}: change a Clone() of it.`);
}

export function dispose(resource: object): void {
  if (!sharedObjects.has(resource)) disposedObjects.add(resource);
}

export function checkNotDisposed(resource: object, name?: string): void {
  if (disposedObjects.has(resource))
    throw new ArgumentException(`The ${resource.constructor.name} has been disposed.`, name);
}

/** Requires an instance of the type that has not been disposed. */
export function usable<T extends object>(
  value: unknown,
  type: { readonly prototype: T; readonly name: string },
  name: string,
): T {
  if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object))
    throw wrongType(value, name, `a ${type.name}`);
  checkNotDisposed(value as T, name);
  return value as T;
}

export const isDisposed = (resource: object): boolean => disposedObjects.has(resource);
