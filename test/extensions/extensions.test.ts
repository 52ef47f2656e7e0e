import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, runNode, runScript } from "../programs.js";

function evaluate(expression) {
  const { stdout, stderr } = runScript(`import "tscorlib/extensions"; console.log(JSON.stringify(${expression}));`);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("strings, numbers, booleans and arrays gain their members", () => {
  expect(
    evaluate(
      '["abc".PadLeft(5), "abc".Length, " a b".Trim().Split(" "), "abc".get_Chars(1), "a".Equals("a"), "a".GetType().Name]',
    ),
  ).toEqual(["  abc", 3, ["a", "b"], "b", true, "String"]);
  expect(
    evaluate(
      '[(1.5).ToString("F2"), (-1).ToString("X"), (-1n).ToString("X"), (5).CompareTo(7), 5n.Equals(5), NaN.Equals(NaN), true.ToString()]',
    ),
  ).toEqual(["1.50", "FFFFFFFF", "FFFFFFFFFFFFFFFF", -1, true, true, "True"]);
  expect(evaluate("[[1, 2].Length, [1, 2].GetUpperBound(0), [1, 2].Clone(), new Uint8Array(3).Length]")).toEqual([
    2,
    1,
    [1, 2],
    3,
  ]);
});

test("none of them shows in for…in", () => {
  expect(
    evaluate(
      '[[], "", 1, 1n, true, new Uint8Array()].flatMap((value) => { const keys = []; for (const key in value) keys.push(key); return keys; })',
    ),
  ).toEqual([]);
});

test("no other entry changes a global", () => {
  const { stdout } = runScript(`
    const holders = [globalThis, Object.prototype, String.prototype, Number.prototype, Array.prototype, Function.prototype, Error, Symbol, Math];
    const keys = () => holders.flatMap((holder) => Reflect.ownKeys(holder).map(String)).join();
    const before = keys();
    await import("tscorlib");
    await import("tscorlib/language");
    console.log(keys() === before);`);
  expect(stdout).toBe("true\n");
});

test.each(["node", "browser"])("a bundle for the platform %s keeps them", async (platform) => {
  const stdin = {
    contents: 'import "tscorlib/extensions"; console.log([1, 2].Where((n) => n > 1).Sum().ToString("D2").PadLeft(3));',
    resolveDir: ROOT,
  };
  const { outputFiles } = await build({
    stdin,
    platform,
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  expect(runNode(["--input-type=module"], { input: outputFiles[0].text }).stdout).toBe(" 02\n");
});
