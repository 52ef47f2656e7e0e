import { configure } from "tscorlib/language";
import { ArgumentException } from "tscorlib/System";
import { afterEach, expect, test } from "vitest";
import { runScript } from "../programs.js";

const defaults = configure();
afterEach(() => configure(defaults));

test("it changes the given settings alone", () => {
  expect(configure({ drives: { "c:": "/srv" } })).toEqual({
    profile: "modern",
    drives: { C: "/srv" },
    regexMatchTimeout: Infinity,
  });
  configure({ profile: "framework" });
  expect(new ArgumentException("Bad.", "x").Message).toBe("Bad.\r\nParameter name: x");
});

test.each([
  { profle: "framework" },
  { profile: "mono" },
  { profile: "framework", drives: { CD: "/" } },
  { regexMatchTimeout: 0 },
])("%j is refused whole", (changes) => {
  expect(() => configure(changes)).toThrow(ArgumentException);
  expect(configure()).toEqual(defaults);
});

test("the environment chooses the profile and the culture", () => {
  const script = 'import { Double } from "tscorlib/System"; console.log(Double.ToString(0.1 + 0.2));';
  expect(runScript(script, { env: { TSCORLIB_PROFILE: "framework", LC_ALL: "de_DE.UTF-8@euro" } }).stdout).toBe(
    "0,3\n",
  );
  expect(runScript(script, { env: { LC_ALL: "", LANG: "POSIX" } }).stdout).toBe("0.30000000000000004\n");
  expect(runScript(script, { env: { TSCORLIB_PROFILE: "mono" } }).stderr).toContain('TSCORLIB_PROFILE is "mono"');
});
