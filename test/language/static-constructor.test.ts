import { runStaticConstructor, staticConstructor } from "tscorlib/language";
import { TypeInitializationException } from "tscorlib/System";
import { expect, test, vi } from "vitest";
import { runScript } from "../programs.js";

function declare(body = () => 42) {
  const run = vi.fn(body);
  class U {
    static x = 0;
    static get doubled() {
      return U.x * 2;
    }
    static Describe() {
      return "U";
    }
    static {
      staticConstructor(this, () => {
        U.x += run();
      });
    }
    constructor() {
      runStaticConstructor(U);
    }
  }
  return { U, run };
}

test.each([
  ["reading a field", (U) => U.x],
  ["reading a property", (U) => U.doubled],
  ["calling a method", (U) => U.Describe()],
  ["reading through a subclass", (U) => class extends U {}.x],
  ["making an instance", (U) => new U()],
])("%s runs it, once", (_, use) => {
  const { U, run } = declare();
  expect(run).not.toHaveBeenCalled();
  use(U);
  expect(run).toHaveBeenCalledOnce();
  use(U);
  expect([U.x, run.mock.calls.length]).toEqual([42, 1]);
});

test("a write comes after it", () => {
  const { U } = declare();
  U.x = 1;
  expect(U.x).toBe(1);
});

test("afterwards the members are plain again", () => {
  const { U } = declare();
  U.Describe();
  expect(Object.getOwnPropertyDescriptor(U, "x")).toEqual({
    value: 42,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});

test("after a failure, every use throws", () => {
  const cause = new RangeError("no");
  const { U, run } = declare(() => {
    throw cause;
  });
  for (const use of [() => U.x, () => U.Describe(), () => new U(), () => (U.x = 1)]) {
    expect(use).toThrow(expect.objectContaining({ constructor: TypeInitializationException, TypeName: "U", cause }));
  }
  expect(run).toHaveBeenCalledOnce();
});

test("a field below the block draws a warning", () => {
  const { stderr } = runScript(`import { staticConstructor } from "tscorlib/language";
    class U { static { staticConstructor(this, () => {}); } static late = 0; }`);
  expect(stderr).toContain("U declares late below its staticConstructor block");
});
