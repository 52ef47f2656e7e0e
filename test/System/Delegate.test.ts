import { inspect } from "node:util";
import {
  ArgumentException,
  ArgumentNullException,
  Delegate,
  EventArgs,
  EventHandler,
  Object as SystemObject,
  Type,
} from "tscorlib/System";
import { expect, test } from "vitest";

class Step extends Delegate<[log: string[]], string> {}

const step = (name) => new Step((log) => (log.push(name), name));
const [a, b, c] = ["a", "b", "c"].map(step);

function calls(delegate) {
  const log = [];
  delegate?.(log);
  return log.join("");
}

test("a delegate calls its method on its target", () => {
  const button = {
    clicks: 0,
    OnClick() {
      this.clicks++;
    },
  };
  const handler = new EventHandler(button, button.OnClick);
  handler(null, EventArgs.Empty);
  handler.Invoke(null, EventArgs.Empty);
  expect(button.clicks).toBe(2);
  expect(handler.Target).toBe(button);
  expect(inspect(handler)).toBe("[EventHandler: OnClick]");
  expect(Delegate.Remove(handler, new EventHandler(button, button.OnClick))).toBeNull();
});

test("a combination calls in order, and returns the last result", () => {
  const all = Delegate.Combine(a, null, Delegate.Combine([b, c]));
  expect(calls(all)).toBe("abc");
  expect(all([])).toBe("c");
  expect(all.GetInvocationList().map(calls)).toEqual(["a", "b", "c"]);
  expect(all.GetType().BaseType.BaseType).toBe(Type.of(SystemObject));
  expect(calls(a)).toBe("a");
});

test("Remove takes out the last matching run, and RemoveAll every one", () => {
  const list = Delegate.Combine(a, b, c, a, b);
  expect(calls(Delegate.Remove(list, Delegate.Combine(a, b)))).toBe("abc");
  expect(Delegate.Remove(list, Delegate.Combine(a, c))).toBe(list);
  expect(calls(Delegate.RemoveAll(list, a))).toBe("bcb");
});

test("plain functions combine with any delegate, and can be removed again", () => {
  const plain = (log) => log.push("p");
  const mixed = Delegate.Combine(plain, a);
  expect(mixed).toBeInstanceOf(Step);
  expect(calls(Delegate.Remove(mixed, plain))).toBe("a");
  expect(Delegate.Remove(plain, plain)).toBeNull();
});

test("equal lists are equal", () => {
  expect(Delegate.Combine(a, b).Equals(Delegate.Combine(a, b))).toBe(true);
  expect(Delegate.Combine(a, b).Equals(Delegate.Combine(c, b))).toBe(false);
});

test("bad input is refused", () => {
  expect(() => Delegate.Combine(a, new EventHandler(() => {}))).toThrow(ArgumentException);
  expect(() => new EventHandler({}, undefined)).toThrow(ArgumentNullException);
});

test("removing from what is no function is refused", () => {
  expect(() => Delegate.RemoveAll(NaN, null)).toThrow(ArgumentException);
});
