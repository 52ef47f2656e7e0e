// What the build promises: one copy of each class under its own name, however a program loads the package.
import { buildSync } from "esbuild";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { System } from "tscorlib";
import { afterAll, expect, test } from "vitest";
import { ROOT, runNode, runScript } from "./programs.js";

const folder = mkdtempSync(join(tmpdir(), "tscorlib-loading-"));

afterAll(() => rmSync(folder, { recursive: true }));

test("classes keep their names", () => {
  const { Collections, Text, IO } = System;
  const classes = [System, Collections, Collections.Generic, Text, IO]
    .flatMap((namespace) => Object.entries(namespace))
    .filter(([, value]) => typeof value === "function");
  expect(classes.map(([name]) => name)).toEqual(expect.arrayContaining(["Object", "String", "Array", "Math"]));
  expect(classes.map(([, value]) => value.name)).toEqual(classes.map(([name]) => name));
});

test("import and require give the same classes", () => {
  const library = join(folder, "library.cjs");
  writeFileSync(
    library,
    `module.exports = require("node:module").createRequire(${JSON.stringify(join(ROOT, "x"))})("tscorlib/System/Text");`,
  );
  const { stdout, stderr } = runScript(`import required from ${JSON.stringify(library)};
    import { StringBuilder } from "tscorlib/System/Text";
    console.log(required.StringBuilder === StringBuilder);`);
  expect({ stdout, stderr }).toEqual({ stdout: "true\n", stderr: "" });
});

// Only `npm run build` makes the files that this needs.
test("a loader that cannot require an ES module, as Jest's cannot, gets CommonJS", () => {
  const script = `const { System } = require("tscorlib");
    require("tscorlib/extensions");
    require("tscorlib/language").includeCultures(require("tscorlib/cultures/de"));
    console.log(require("tscorlib/System").Decimal === System.Decimal, new System.DateTime(2003, 1, 31).AddMonths(1).Day.ToString("D3"));`;
  const { stdout, stderr } = runNode(["--no-experimental-require-module", "--input-type=commonjs", "--eval", script]);
  expect({ stdout, stderr }).toEqual({ stdout: "true 028\n", stderr: "" });
});

test("the library works where reading the environment throws, as it does in Deno", () => {
  const { stdout, stderr } = runScript(`const [{ env }, ours] = [process, /^(TSCORLIB_|LC_|LANG|TZ)/];
    process.env = new Proxy(env, { get: (_, name) => ours.test(String(name)) ? null.refused : env[name] });
    const { Console, DateTime } = await import("tscorlib/System");
    Console.WriteLine("{0:F1} {1}", 1.5, DateTime.UnixEpoch.ToLocalTime().Kind);`);
  expect({ stdout, stderr }).toEqual({ stdout: "1.5 Local\n", stderr: "" });
});

test("Decimal shares decimal.js with the program", () => {
  const { stdout } = runScript(`import { Decimal as DecimalJs } from "decimal.js";
    import { Decimal } from "tscorlib/System";
    console.log(Decimal.One.toDecimalJs() instanceof DecimalJs);`);
  expect(stdout).toBe("true\n");
});

test.each([
  ["esm", undefined],
  ["cjs", undefined],
  ["esm", ["production"]],
  ["cjs", ["production"]],
] as const)("a %s bundle for Node, with the conditions %j, runs away from the package", (format, conditions) => {
  const contents = `import "tscorlib/extensions";
    import { Console, DateTime } from "tscorlib/System";
    import { CultureInfo } from "tscorlib/System/Globalization";
    import { html } from "tscorlib/ATL";
    Console.WriteLine(new DateTime(2003, 9, 28).ToString("D", new CultureInfo("de-DE")).PadLeft(30, "."));
    Console.WriteLine(typeof html);`;
  const outfile = join(folder, format === "esm" ? "bundle.mjs" : "bundle.cjs");
  const stdin = { contents, resolveDir: ROOT };
  buildSync({ stdin, outfile, format, conditions, bundle: true, platform: "node", logLevel: "error" });
  const { stdout, stderr } = runNode([outfile], { cwd: folder });
  expect({ stdout, stderr }).toEqual({ stdout: "...Sonntag, 28. September 2003\nfunction\n", stderr: "" });
});

test("a token has its WaitHandle in a program that imports only System", () => {
  const { stdout, stderr } = runScript(`import { OperationCanceledException } from "tscorlib/System";
    console.log(new OperationCanceledException().CancellationToken.WaitHandle.WaitOne(0));`);
  expect({ stdout, stderr }).toEqual({ stdout: "false\n", stderr: "" });
});

// A bundler may start at any module. If this fails, one of the circle uses another as it loads, such as by `extends`.
test("modules that import each other load in any order", () => {
  const modules = join(ROOT, "dist/modules");
  const files = readdirSync(modules, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".js"));
  const importsOf = (file) =>
    Array.from(readFileSync(join(modules, file), "utf8").matchAll(/^import .*"(\.[^"]+)";$/gm), ([, path]) =>
      join(file, "..", path),
    );
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  const isInCircle = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each)) reached.add(next);
    return reached.has(file);
  };
  // The translator is only ever entered at its index.
  const starts = files.filter((file) => !file.startsWith("translator") && isInCircle(file));
  expect(starts).toContain(join("System/internal/exceptions/base.js"));
  const { stderr } = runScript(`import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    for (const file of ${JSON.stringify(starts.map((file) => join(modules, file)))})
      await once(new Worker(file, { execArgv: [] }), "exit");`);
  expect(stderr).toBe("");
});
