/** A function that takes the value first, as the statics of String and Array do. */
type ValueFirst = (value: never, ...args: never[]) => unknown;

/** Puts each function on a prototype as a method that `for…in` does not see. */
export function defineMethods(prototype: object, functions: Readonly<Record<string, ValueFirst>>): void {
  for (const [name, call] of Object.entries(functions)) {
    const methods = {
      [name](this: unknown, ...args: never[]): unknown {
        return call(unboxed(this) as never, ...args);
      },
    };
    Object.defineProperty(prototype, name, { value: methods[name], writable: true, configurable: true });
  }
}

/** Puts a function on a prototype as a read-only property that `for…in` does not see. */
export function defineGetter(prototype: object, name: string, read: ValueFirst): void {
  Object.defineProperty(prototype, name, {
    get(this: never): unknown {
      return read(this);
    },
    configurable: true,
  });
}

export function pick<Name extends string>(
  owner: Record<NoInfer<Name>, ValueFirst>,
  names: readonly Name[],
): Record<string, ValueFirst> {
  return Object.fromEntries(names.map((name) => [name, owner[name]]));
}

/** A bundle that is not in strict mode gets a wrapper object for `this`, where strict code gets the primitive. */
function unboxed(self: unknown): unknown {
  return typeof self === "object" ? self?.valueOf() : self;
}
