// The first chunk's compiled code is kept in a file. Whatever becomes of that file, a program must do the same.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeEach, expect, test } from "vitest";
import { ROOT, runNode } from "../programs.js";

const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tscorlib-cache-")));
const CHUNK = join(cwd, "dist/node/chunks/System.cjs");
const CACHE = `${CHUNK}.${process.version}-${process.arch}.cache`;
const LONG_AGO = new Date("2003-09-28");

// The exception comes from another chunk, so a second copy of the first would show.
const PROGRAM = `import { Console, DayOfWeek, FormatException, Int32 } from "tscorlib/System";
  try { Int32.Parse("x"); } catch (error) { Console.WriteLine("{0} {1}", error instanceof FormatException, DayOfWeek.Friday); }`;
const SUCCESS = { status: 0, stdout: "True Friday\n", stderr: "" };

for (const path of ["package.json", "dist/node"])
  fs.cpSync(join(ROOT, path), join(cwd, path), { recursive: true, filter: (file) => !file.endsWith(".cache") });
fs.writeFileSync(join(cwd, "program.js"), PROGRAM);
const source = fs.readFileSync(CHUNK, "utf8");

beforeEach(() => {
  fs.rmSync(CACHE, { recursive: true, force: true });
  fs.writeFileSync(CHUNK, source);
});
afterAll(() => fs.rmSync(cwd, { recursive: true }));

const run = (flags: string[] = [], env = {}) => runNode([...flags, "program.js"], { cwd, env });

/** A run writes the cache unless V8 has accepted it. */
function expectCacheInUse(flags: string[] = []): void {
  fs.utimesSync(CACHE, LONG_AGO, LONG_AGO);
  expect(run(flags)).toMatchObject(SUCCESS);
  expect(fs.statSync(CACHE).mtime).toEqual(LONG_AGO);
}

test("the first run writes the cache, and the next uses it", () => {
  expect(run()).toMatchObject(SUCCESS);
  expectCacheInUse();
});

test("other flags of V8 replace the cache", () => {
  run();
  const before = fs.readFileSync(CACHE);
  expect(run(["--no-lazy"])).toMatchObject(SUCCESS);
  expect(fs.readFileSync(CACHE).equals(before)).toBe(false);
  expectCacheInUse(["--no-lazy"]);
});

test("a patch to the chunk takes effect, though it keeps the length", () => {
  run();
  fs.writeFileSync(CHUNK, source.replace("Friday = new DayOfWeek(5)", "Friday = new DayOfWeek(1)"));
  expect(run()).toMatchObject({ ...SUCCESS, stdout: "True Monday\n" });
});

test.each([
  ["empty", (bytes) => bytes.subarray(0, 0)],
  ["cut short", (bytes) => bytes.subarray(0, 100_000)],
  ["without its code", (bytes) => bytes.subarray(-source.length)],
  ["with a block of zeros", (bytes) => bytes.fill(0, 4096, 8192)],
  ["with one bit changed", (bytes) => bytes.fill(bytes[50_000] ^ 1, 50_000, 50_001)],
])("a cache that is %s is replaced", (_, damage) => {
  run();
  const damaged = damage(fs.readFileSync(CACHE));
  fs.writeFileSync(CACHE, damaged);
  expect(run()).toMatchObject(SUCCESS);
  expect(fs.readFileSync(CACHE).equals(damaged)).toBe(false);
  expectCacheInUse();
});

test("programs that start together, with no cache yet, all run", async () => {
  const start = () => promisify(execFile)(process.execPath, ["program.js"], { cwd });
  for (const { stdout } of await Promise.all(Array.from({ length: 8 }, start))) expect(stdout).toBe(SUCCESS.stdout);
});

test("a cache that cannot be read or written is done without", () => {
  fs.mkdirSync(CACHE);
  expect(run()).toMatchObject(SUCCESS);
});

test.each([
  ["NODE_DISABLE_COMPILE_CACHE", [], { NODE_DISABLE_COMPILE_CACHE: "1" }],
  ["source maps", ["--enable-source-maps"], {}],
  ["coverage", [], { NODE_V8_COVERAGE: join(cwd, "coverage") }],
])("with %s, nothing is written", (_, flags, env) => {
  expect(run(flags, env)).toMatchObject(SUCCESS);
  expect(fs.existsSync(CACHE)).toBe(false);
});

test.each([[[]], [["--preserve-symlinks"]]])("a linked package has one copy of each class, with %j", (flags) => {
  const user = fs.mkdtempSync(join(cwd, "user-"));
  fs.mkdirSync(join(user, "node_modules"));
  fs.symlinkSync(cwd, join(user, "node_modules/tscorlib"), "junction");
  fs.writeFileSync(join(user, "package.json"), "{}");
  fs.writeFileSync(join(user, "program.mjs"), PROGRAM);
  expect(runNode([...flags, "program.mjs"], { cwd: user })).toMatchObject(SUCCESS);
});

test("a stack names the same place in the chunk, with the cache or without", () => {
  fs.writeFileSync(join(cwd, "throws.js"), 'import { Math } from "tscorlib/System"; Math.Sign(NaN);');
  const places = (env = {}) => runNode(["throws.js"], { cwd, env }).stderr.match(/System\.cjs:\d+:\d+/g);
  const expected = places({ NODE_DISABLE_COMPILE_CACHE: "1" });
  expect(expected).not.toBeNull();
  expect([places(), places()]).toEqual([expected, expected]);
});
