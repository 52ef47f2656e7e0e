import { ArgumentException, Exception, FormatException, Int32, SystemException } from "tscorlib/System";
import { expect, test } from "vitest";
import { System } from "tscorlib";

test("an exception is an Error with the name of its type", () => {
  class PortedException extends Exception {}
  const error = new PortedException("Oh.");
  expect(error).toBeInstanceOf(Error);
  expect([error.name, error.message, String(error)]).toEqual(["PortedException", "Oh.", "PortedException: Oh."]);
  expect(error.stack).toMatch(/^PortedException: Oh\.\n/);
});

test("the stack trace holds frames alone, whatever the message holds", () => {
  for (const message of ["", "a", "two\n    at lines"]) {
    expect(new Exception(message).StackTrace).toMatch(/^ +at .*Exception\.test\.ts/);
  }
});

test("a JavaScript error can be the cause", () => {
  const cause = new TypeError("x is null");
  const error = new SystemException("Failed.", cause);
  expect(error.cause).toBe(cause);
  expect(error.InnerException.Message).toBe("TypeError: x is null");
  expect(error.GetBaseException().cause).toBe(cause);
});

test("ToString lists the chain", () => {
  const text = new ArgumentException("Outer.", "x", new FormatException("Inner.")).ToString();
  expect(text).toMatch(
    /^System\.ArgumentException: Outer\. \(Parameter 'x'\)\n ---> System\.FormatException: Inner\.\n/,
  );
});

test("a message names the bad value, but not a megabyte of it", () => {
  expect(() => Int32.Parse("12abc")).toThrow(/"12abc"/);
  expect(() => Int32.Parse("9".repeat(1e6))).toThrow(/^.{0,200}$/);
});

test("without a message, an exception says what its type means", () => {
  class Own extends System.ApplicationException {}
  expect(new System.DivideByZeroException().Message).toBe("A number was divided by zero.");
  expect(new System.ArgumentException(null, "x").Message).toBe("The argument is not valid. (Parameter 'x')");
  expect(new Own().Message).toBe("The application met an error.");
  expect(new System.Exception().Message).toBe("An exception of the type System.Exception was thrown.");
});

test("a chain of 20,000 has a text and a base, and an override in it is heeded", () => {
  class Terse extends System.Exception {
    override ToString = () => "terse";
  }
  const first = new Terse();
  let last = first as System.Exception;
  for (let i = 0; i < 20_000; i++) last = Object.assign(new System.Exception("m", last), { stack: "" });
  expect(last.GetBaseException()).toBe(first);
  expect(last.ToString().split("\n ---> ").at(-1)).toMatch(/^terse\n {3}--- End of inner/);
});
