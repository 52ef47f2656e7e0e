import { fullName } from "./symbols.js";

/** A base class whose instances are functions. Calling one calls its `Invoke`. */
export const Callable = /* @__PURE__ */ Object.assign(
  function Callable(): object {
    const self = ((...args: unknown[]) => self.Invoke(...args)) as { Invoke(...args: unknown[]): unknown } & object;
    return Object.setPrototypeOf(self, new.target.prototype as object) as object;
  } as unknown as new () => object,
  { prototype: Object.create(Function.prototype) as object, [fullName]: "System.Object" },
);
