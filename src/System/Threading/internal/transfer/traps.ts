// Makes the use of a field or a collection throw, until the trap is removed.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { Object as SystemObject } from "../../../Object.js";
import type { Key } from "./wire.js";

let isBypassed = false;

/** Runs the library's own code, which copies and compares objects whether or not they are out of date. */
export function withoutTraps<T>(action: () => T): T {
  const before = isBypassed;
  isBypassed = true;
  try {
    return action();
  } finally {
    isBypassed = before;
  }
}

function spring(place: string): void {
  if (isBypassed) return;
  throw new InvalidOperationException(
    `Another thread has changed ${place}, and this thread has only a copy, which cannot show the change before Join. ` +
      "Either run the threads on one heap, by making their code generators (function*), or pass the data through a " +
      "BlockingCollection or a ConcurrentQueue.",
  );
}

/** Traps reads of a field or an array element. A write replaces the trap. Returns the function that removes it. */
export function trapField(owner: object, key: Key, place: string): () => void {
  const field = Object.getOwnPropertyDescriptor(owner, key);
  if (!field?.writable || !field.configurable) return () => undefined;
  const get = (): unknown => {
    spring(place);
    return field.value;
  };
  const set = (value: unknown): void => {
    Object.defineProperty(owner, key, { ...field, value });
  };
  Object.defineProperty(owner, key, { get, set });
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, key)?.get === get) set(field.value);
  };
}

/** Traps every method and property that an object has from its class. Returns the function that removes the traps. */
export function trapMembers(object: object, place: string): () => void {
  const prototype = Object.getPrototypeOf(object) as object;
  const keys = new Set<PropertyKey>();
  for (let each = prototype; !isRoot(each); each = Object.getPrototypeOf(each) as object)
    for (const key of Reflect.ownKeys(each)) if (key !== "constructor" && !Object.hasOwn(object, key)) keys.add(key);
  for (const key of keys) {
    Reflect.defineProperty(object, key, {
      configurable: true,
      get(): unknown {
        spring(place);
        return Reflect.get(prototype, key, object);
      },
      set(value: unknown) {
        spring(place);
        Reflect.set(prototype, key, value, object);
      },
    });
  }
  return () => {
    for (const key of keys) Reflect.deleteProperty(object, key);
  };
}

const isRoot = (prototype: object): boolean => prototype === Object.prototype || prototype === SystemObject.prototype;
