// The functions and classes that were passed to `threadable`, under names that mean the same in every thread.
import { fullName } from "../../../internal/runtime/symbols.js";
import { moduleName } from "./constants.js";

export interface Threadable {
  readonly value: object;
  /** The path or URL from which another thread loads it. */
  readonly file: string;
  readonly key: string;
  /** Its static fields that held a function from the start, and so hold that function in every thread. */
  readonly staticFunctions: ReadonlyMap<unknown, string>;
}

const byKey = new Map<string, Threadable>();

/** In order of registration. It only grows. */
export const threadables = new Map<unknown, Threadable>();

export const threadableByKey = (key: string): Threadable | undefined => byKey.get(key);

/** Whether the class is the program's own, rather than the library's or JavaScript's. */
export const isProgramClass = (type: object): boolean =>
  !Object.hasOwn(type, fullName) && Reflect.get(globalThis, Reflect.get(type, "name") as string) !== type;

/** Registers a function, or a class and the program's own classes that it extends. */
export function register(value: { readonly name: string }, file: string): void {
  const stem = `${moduleName(file)} ${value.name}`;
  let key = stem;
  for (let namesake = 2; byKey.has(key); namesake++) key = `${stem} ${namesake}`;
  const functions = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, member]) => member.enumerable === true && typeof member.value === "function")
    .map(([name, member]) => [member.value as unknown, name] as const);
  const entry = { value, file, key, staticFunctions: new Map(functions) };
  byKey.set(key, entry);
  if (!threadables.has(value)) threadables.set(value, entry);
  const base: unknown = Object.getPrototypeOf(value);
  if (typeof base === "function" && isProgramClass(base)) register(base, file);
}
