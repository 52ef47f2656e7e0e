// Code crosses by name: the other thread evaluates the same module, and looks it up.
import { NotSupportedException } from "../../../NotSupportedException.js";
import { threadableByKey, threadables, type Threadable } from "../sharing/registry.js";
import { libraryType, nameInLibrary } from "./library-types.js";

export interface CodeName {
  /** A key of the registry or, without a file, a name in the library. */
  readonly key: string;
  readonly file?: string;
  /** Which method of that class is meant, if it is not the class itself. */
  readonly method?: string;
  readonly isStatic?: boolean;
}

const known = new WeakMap<object, CodeName>();

/** The name of a threadable function or class, of one of its methods, or of a type of the library's. */
export function nameOfCode(code: object): CodeName | undefined {
  const name = known.get(code) ?? search(code);
  if (name) known.set(code, name);
  return name;
}

function search(code: object): CodeName | undefined {
  const registered = threadables.get(code);
  if (registered) return { key: registered.key, file: registered.file };
  for (const entry of threadables.values()) {
    const found = methodOf(entry, code);
    if (found) return found;
  }
  const key = nameInLibrary(code);
  return key === undefined ? undefined : { key };
}

function methodOf({ value, key, file, staticFunctions }: Threadable, code: object): CodeName | undefined {
  const methodIn = (holder: object | undefined): string | undefined =>
    Object.entries(Object.getOwnPropertyDescriptors(holder ?? {})).find(
      ([, member]) => member.value === code && !member.enumerable,
    )?.[0];
  const staticMethod = staticFunctions.get(code) ?? methodIn(value);
  const method = staticMethod ?? methodIn((value as { prototype?: object }).prototype);
  return method === undefined ? undefined : { key, file, method, isStatic: staticMethod !== undefined };
}

export function codeNamed({ key, file, method, isStatic }: CodeName): object {
  const entry = file === undefined ? undefined : threadableByKey(key);
  const value = file === undefined ? libraryType(key) : entry?.value;
  if (!value) {
    throw new NotSupportedException(
      `This thread does not know ${key}. Pass it to threadable() unconditionally, above main(), in a module that both ` +
        "threads import.",
    );
  }
  if (method === undefined) return value;
  const [original] = [...(entry?.staticFunctions ?? [])].find(([, name]) => isStatic && name === method) ?? [];
  return (original ?? Reflect.get(isStatic ? value : (value as { prototype: object }).prototype, method)) as object;
}
