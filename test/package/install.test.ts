// Installs the package into an empty folder, as users do.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, runNode } from "../programs.js";

const scratch = mkdtempSync(join(tmpdir(), "tscorlib-package-"));
const run = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const entries = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports).filter(
  (path) => !path.endsWith(".json"),
);
let tarball;

beforeAll(() => {
  tarball = join(
    scratch,
    run(`npm pack --silent --ignore-scripts --pack-destination "${scratch}"`, ROOT).trim().split("\n").at(-1),
  );
});
afterAll(() => rmSync(scratch, { recursive: true }));

const PROGRAM = `
  const culture = new CultureInfo("de-DE");
  const third = System.Decimal.Divide(System.Decimal.MaxValue, System.Decimal.Parse("3.0000000000000000001"));
  Console.WriteLine(System.String.Format(culture, "{0:N1} {1:D} {2:E2}", 1234.56, new System.DateTime(2003, 9, 28), third));
  Console.WriteLine(System.Console === Console);`;
const OUTPUT = "1.234,6 Sonntag, 28. September 2003 2,64E+028\nTrue\n";
const IMPORTS = { System: "tscorlib", Console: "tscorlib/System", CultureInfo: "tscorlib/System/Globalization" };
const header = (line) => Object.entries(IMPORTS).map(line).join("\n");
const ESM = header(([name, from]) => `import { ${name} } from "${from}";`) + PROGRAM;
const COMMONJS = header(([name, from]) => `const { ${name} } = require("${from}");`) + PROGRAM;

const HELLO = 'using namespace System;\nvoid main() { Console::WriteLine(S"{0} and {1}", __box(7 / 2), __box(true)); }';
const GREETING = "3 and True\r\n";

const sources = { "npm pack": () => tarball, "a git URL": () => `git+${pathToFileURL(ROOT)}` };

/** A user's folder, in which the package is installed on first use. */
function installedFrom(source: string): string {
  const cwd = join(scratch, source);
  if (existsSync(cwd)) return cwd;
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  run(`npm install --no-audit --no-fund --prefer-offline "${sources[source]()}"`, cwd);
  return cwd;
}

test.each(Object.keys(sources))("from %s, it works in ESM, CommonJS and TypeScript", (source) => {
  const cwd = installedFrom(source);
  const files = {
    "esm.mjs": ESM,
    "commonjs.cjs": COMMONJS,
    "typed-esm.mts": ESM,
    "typed-commonjs.cts": ESM,
    // ATL is left out, since its signatures name Node's own types.
    "entries.mts": entries
      .filter((path) => path !== "./ATL" && !path.includes("*"))
      .map((path) => `import "tscorlib${path.slice(1)}";`)
      .join("\n"),
    "draw.mjs":
      'import { Bitmap, Point } from "tscorlib/System/Drawing"; console.log(`${new Point(1, 2)}`); new Bitmap(1, 1);',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

  // With no skipLibCheck and no types of Node's, so that the declarations must stand on their own.
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(runNode([...tsc, "typed-esm.mts", "typed-commonjs.cts", "entries.mts"], { cwd }).stdout).toBe("");
  for (const file of ["esm.mjs", "commonjs.cjs", "typed-esm.mjs", "typed-commonjs.cjs"]) {
    expect(runNode([file], { cwd }), file).toMatchObject({ stdout: OUTPUT, stderr: "" });
  }
  expect(runNode(["entries.mjs"], { cwd })).toMatchObject({ status: 0, stderr: "" });

  expect(existsSync(join(cwd, "node_modules/@napi-rs/canvas"))).toBe(false);
  expect(runNode(["draw.mjs"], { cwd })).toMatchObject({
    stdout: "{X=1,Y=2}\n",
    stderr: expect.stringContaining("npm install @napi-rs/canvas"),
  });
});

test.each(Object.keys(sources))("from %s, the command runs a program, and writes a project that starts", (source) => {
  const cwd = installedFrom(source);
  writeFileSync(join(cwd, "Hello.cpp"), HELLO);
  expect(run("npx --no tscorlib run Hello.cpp", cwd)).toBe(GREETING);
  const project = join(mkdtempSync(join(scratch, "project-")), "hello");
  expect(run(`npx --no -- tscorlib translate Hello.cpp --out "${project}"`, cwd)).toContain("no gaps");
  run("npm install --no-audit --no-fund --prefer-offline", project);
  expect(run("npm start --silent", project)).toBe(GREETING);
  expect(run("npm run --silent check", project)).toBe("");
});

test("publint and arethetypeswrong find nothing", () => {
  expect(run(`npx publint run "${tarball}" --strict`, ROOT)).toContain("All good!");
  // Since Node 20.19, require() loads an ES module, which is what this rule warns against.
  // Every entry is generated from one pattern, and attw takes minutes for them all.
  const sample = "--entrypoints ./System/Text ./language";
  expect(run(`npx attw "${tarball}" ${sample} --ignore-rules cjs-resolves-to-esm --format ascii`, ROOT)).toContain(
    "No problems found",
  );
});
