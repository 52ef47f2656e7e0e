// Inputs that once took minutes, or all the memory. The test's timeout is the only clock.
import { DateTime, Double, FormatException, String, TimeSpan } from "tscorlib/System";
import { expect, test } from "vitest";

test("a letter with thousands of accents can be searched", () => {
  const text = `a${"\u0301\u0323".repeat(4000)}`;
  expect([String.IndexOf(`${text}ab`, "ab"), String.LastIndexOf(text, "ab")]).toEqual([text.length, -1]);
  expect([String.StartsWith(text, "ab"), String.EndsWith(text, "ab")]).toEqual([false, false]);
});

test("a format of megabytes is refused", () => {
  expect(() => DateTime.Now.ToString("d ".repeat(5e6))).toThrow(FormatException);
  expect(() => TimeSpan.Zero.ToString("d\\ ".repeat(5e6))).toThrow(FormatException);
  expect(() => Double.ToString(1, "0 ".repeat(5e6))).toThrow("the limit is 100000");
});
