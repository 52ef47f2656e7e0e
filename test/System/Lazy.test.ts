import { InvalidOperationException, Lazy } from "tscorlib/System";
import { expect, test, vi } from "vitest";

test("the factory runs once, on the first read", () => {
  const factory = vi.fn(() => true);
  const lazy = new Lazy(factory);
  expect([lazy.IsValueCreated, lazy.ToString(), factory.mock.calls.length]).toEqual([
    false,
    "Value is not created.",
    0,
  ]);
  expect([lazy.Value, lazy.Value, lazy.IsValueCreated, lazy.ToString()]).toEqual([true, true, true, "True"]);
  expect(factory).toHaveBeenCalledOnce();
});

test("a failure is remembered", () => {
  const factory = vi.fn(() => {
    throw new Error("no");
  });
  const lazy = new Lazy(factory);
  expect(() => lazy.Value).toThrow("no");
  expect(() => lazy.Value).toThrow("no");
  expect(factory).toHaveBeenCalledOnce();
});

test("a factory that reads its own value is refused", () => {
  const lazy = new Lazy(() => lazy.Value);
  expect(() => lazy.Value).toThrow(InvalidOperationException);
});
