// In .NET a subclass overrides one overload, and the others end in it. In JavaScript its method would replace them all,
// so the base class puts a method on the instance that sorts the overloads out first.

type Method = (...args: unknown[]) => unknown;

/** Routes calls of a method through `route`, which is given the subclass's own method, bound. */
export function intercept(instance: object, name: string, route: (override: Method) => Method): void {
  const value = route((Reflect.get(instance, name) as Method).bind(instance));
  Object.defineProperty(instance, name, { value, writable: true, configurable: true });
}

/** Makes `Dispose()` reach an override of `Dispose(disposing)` with true. */
export function interceptDispose(instance: { Dispose(disposing?: boolean): void }): void {
  if (instance.Dispose.length === 0) return;
  intercept(instance, "Dispose", (dispose) => (disposing) => dispose(disposing ?? true));
}
