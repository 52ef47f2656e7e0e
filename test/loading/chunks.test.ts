// The chunks of dist/node load each other on first use. These tests guard what that must not change, and what it saves.
import { buildSync } from "esbuild";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { compileFunction } from "node:vm";
import { afterAll, expect, test } from "vitest";
import { ROOT, runNode, runScript } from "../programs.js";

const CHUNKS = join(ROOT, "dist/node/chunks");
const folder = mkdtempSync(join(tmpdir(), "tscorlib-loading-"));

afterAll(() => rmSync(folder, { recursive: true }));

function chunksLoadedBy(script: string): string[] {
  const report = `const { cache } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    console.error(JSON.stringify(Object.keys(cache)));`;
  return JSON.parse(runScript(`${script}\n${report}`).stderr).map((file) => basename(file, ".cjs"));
}

test("printing a line loads one chunk, and printing a number one more", () => {
  const printing = (value) => `import { Console } from "tscorlib/System"; Console.WriteLine(${value});`;
  expect(chunksLoadedBy(printing('"Hello"'))).toEqual(["System"]);
  expect(chunksLoadedBy(printing('"{0:N2}", 1.5'))).toEqual(["System", "cultures"]);
});

test("a program that starts no thread does not load Threading for main, lock or shared", () => {
  const loaded = chunksLoadedBy(`import { Int32 } from "tscorlib/System";
    import { lock, main, shared } from "tscorlib/language";
    main(() => lock({}, () => shared(Int32, 0).value));`);
  expect(loaded).toContain("language");
  expect(loaded).not.toContain("Threading");
});

// If this fails, move one of the modules in scripts/build/chunks.ts, or put its work off with `once`.
test("whichever chunk loads first, none needs another that is still loading", () => {
  const files = readdirSync(CHUNKS).filter((file) => file.endsWith(".cjs") && file !== "extensions.cjs");
  const bodies = new Map(
    files.map((file) => [file, compileFunction(readFileSync(join(CHUNKS, file), "utf8"), ["require", "module"])]),
  );
  expect(files).toContain("System.cjs");
  for (const first of files) {
    const [loaded, loading] = [new Map(), [] as string[]];
    const load = (path) => {
      const file = basename(path);
      expect(loading, [...loading, file].join(" needs ")).not.toContain(file);
      if (!loaded.has(file)) {
        const module = { exports: undefined };
        loading.push(file);
        bodies.get(file)(load, module);
        loaded.set(loading.pop(), module.exports);
      }
      return loaded.get(file);
    };
    load(first);
  }
});

test.each([
  ['System.Threading.CancellationToken.None.WaitHandle.WaitOne(0) + ""', "false"],
  ['((e) => (e.Data.Add("a", 1), [...e.Data][0].GetType().Name))(new System.Exception())', "DictionaryEntry"],
  ["System.Decimal.Divide(System.Decimal.MaxValue, new System.Decimal(5)).ToString()", "15845632502852867518708790067"],
  ['System.DateTime.Parse("28.9.2003", new System.Globalization.CultureInfo("de-DE")).DayOfWeek + ""', "Sunday"],
])("%s works as a program's first call", (expression, expected) => {
  const { stdout, stderr } = runScript(`import { System } from "tscorlib"; console.log(${expression});`);
  expect({ stdout, stderr }).toEqual({ stdout: `${expected}\n`, stderr: "" });
});

// Node 20 fails to require an ES module that shares one with an import() that is under way.
test("no entry imports another file", () => {
  const built = join(ROOT, "dist/node");
  const indexes = readdirSync(built, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith("index.js"));
  const imported = indexes.flatMap((path) => readFileSync(join(built, path), "utf8").match(/\bfrom "[^"]+"/g));
  expect(new Set(imported)).toEqual(new Set(['from "node:module"']));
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
