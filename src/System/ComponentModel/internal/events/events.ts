// The add_ and remove_ methods of events, and the lists of handlers behind them.
import { Delegate } from "../../../Delegate.js";
import { EventArgs } from "../../../EventArgs.js";
import { checkFunction } from "../../../internal/runtime/guards.js";

type Handler = (sender: object, e: object) => unknown;

const lists = new WeakMap<object, Map<string, Handler | null>>();

/** An optional method of an event's owner, called when a handler comes or goes. */
export const handlersChanged = Symbol("handlersChanged");

/** Gives a class `add_Name` and `remove_Name` for each name. An interface that merges with the class declares them. */
export function defineEvents<Owner extends object>(
  type: { readonly prototype: Owner },
  ...names: { [Key in keyof Owner]: Key extends `add_${infer Name}` ? Name : never }[keyof Owner][]
): void {
  for (const name of names as string[]) {
    const method = (change: (list: Handler | null, handler: Handler) => Handler | null): PropertyDescriptor => ({
      value(this: { [handlersChanged]?: () => void }, handler: Handler | null | undefined): void {
        if (handler == null) return;
        checkFunction(handler, "value");
        const own = lists.get(this) ?? new Map<string, Handler | null>();
        lists.set(this, own.set(name, change(own.get(name) ?? null, handler)));
        this[handlersChanged]?.();
      },
      writable: true,
      configurable: true,
    });
    Object.defineProperty(
      type.prototype,
      `add_${name}`,
      method((list, handler) => Delegate.Combine(list, handler)),
    );
    Object.defineProperty(
      type.prototype,
      `remove_${name}`,
      method((list, handler) => Delegate.Remove(list, handler)),
    );
  }
}

export function handlersOf(owner: object, name: string): Handler | null {
  return lists.get(owner)?.get(name) ?? null;
}

export function hasHandlers(owner: object, name: string): boolean {
  return lists.get(owner)?.get(name) != null;
}

/** What becomes of the rejection of an async handler. Without a message loop, it stays an unhandled one. */
export const asyncHandlers: { onRejection: ((error: unknown) => void) | null } = { onRejection: null };

/** Calls the handlers in the order in which they were added. */
export function raise(owner: object, name: string, e: object): void {
  const list = lists.get(owner)?.get(name);
  if (list == null) return;
  for (const handler of list instanceof Delegate ? (list.GetInvocationList() as Handler[]) : [list]) {
    const result = handler(owner, e);
    if (result instanceof Promise && asyncHandlers.onRejection) result.catch(asyncHandlers.onRejection);
  }
}

/** Raises an event through its protected method, where the class has one, so that an override sees it. Returns `e`. */
export function fire<Args extends object = EventArgs>(owner: object, name: string, e = EventArgs.Empty as Args): Args {
  const method: unknown = Reflect.get(owner, `On${name}`);
  if (typeof method === "function") method.call(owner, e);
  else raise(owner, name, e);
  return e;
}
