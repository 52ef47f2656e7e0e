/**
 * Returns a function that gives an object an own, enumerable getter. Test runners compare own properties and cannot see
 * `#private` ones, so without it any two such objects would be deeply equal.
 */
export function stateForTests<T extends object>(key: PropertyKey, read: (target: T) => unknown): (target: T) => void {
  const descriptor = {
    enumerable: true,
    configurable: true,
    get(this: T): unknown {
      return read(this);
    },
  };
  return (target) => void Object.defineProperty(target, key, descriptor);
}
