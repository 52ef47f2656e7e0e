import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { ArgumentException, ArgumentNullException, Environment, EnvironmentVariableTarget, GC } from "tscorlib/System";
import { afterAll, expect, test } from "vitest";
import { run, shown } from "./console/processes.js";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "tscorlib-")));
afterAll(() => rmSync(folder, { recursive: true }));

test("a variable is set, listed and removed", () => {
  Environment.SetEnvironmentVariable("TSCORLIB_TEST", "a\0b");
  expect([process.env.TSCORLIB_TEST, Environment.GetEnvironmentVariables().get_Item("TSCORLIB_TEST")]).toEqual([
    "a",
    "a",
  ]);
  expect(Environment.GetEnvironmentVariable("TSCORLIB_TEST", EnvironmentVariableTarget.User)).toBeNull();
  Environment.SetEnvironmentVariable("TSCORLIB_TEST", null);
  expect(["TSCORLIB_TEST", "toString", ""].map((name) => Environment.GetEnvironmentVariable(name))).toEqual([
    null,
    null,
    null,
  ]);
});

test.each(["", "a=b", "\0a"])("%j cannot name a variable", (name) => {
  expect(() => Environment.SetEnvironmentVariable(name, "x")).toThrow(ArgumentException);
});

test("Exit ends the process at once, with its code", () => {
  const script = `try { Console.Write("a"); Environment.Exit(7); } finally { Console.Write("b"); }`;
  expect(run(script)).toMatchObject({ stdout: "a", status: 7 });
});

test("FailFast reports, and runs no exit listener", () => {
  const result = run(
    `process.on("exit", () => Console.Write("listener")); Environment.FailFast("Broken.", new Error("why"));`,
  );
  expect(result).toMatchObject({ stdout: "", status: 134, stderr: expect.stringMatching(/Broken\.[^]*why/) });
});

test("the command line starts with the script", () => {
  const script = `process.argv.push("main.js", "a b", 'c"', ""); show(Environment.GetCommandLineArgs(), Environment.CommandLine);`;
  expect(shown(script)).toEqual([["main.js", "a b", 'c"', ""], 'main.js "a b" "c\\"" ""']);
});

test("CurrentDirectory is the process's", () => {
  const script = `Environment.CurrentDirectory = process.env.FOLDER;
    show(process.cwd(), Environment.CurrentDirectory, thrown(() => Environment.CurrentDirectory = "missing"));`;
  expect(shown(script, { env: { FOLDER: folder } })).toEqual([folder, folder, "DirectoryNotFoundException"]);
});

test.runIf(process.platform === "linux")("special folders follow the home and the user's settings", () => {
  writeFileSync(join(folder, "user-dirs.dirs"), 'XDG_MUSIC_DIR="$HOME/Musik"\n');
  const script = `const { SpecialFolder: F, SpecialFolderOption: O, GetFolderPath: path } = Environment;
    show(path(F.UserProfile), path(F.Personal), path(F.Personal, O.Create), path(F.Personal), path(F.MyMusic, O.DoNotVerify), path(F.Windows));`;
  const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DOCUMENTS_DIR: "", XDG_MUSIC_DIR: "" };
  expect(shown(script, { env })).toEqual([
    folder,
    "",
    `${folder}/Documents`,
    `${folder}/Documents`,
    `${folder}/Musik`,
    "",
  ]);
});

test("it describes the process", () => {
  const { ProcessId, ProcessPath, ProcessorCount, CurrentManagedThreadId } = Environment;
  expect([ProcessId, ProcessPath, ProcessorCount, CurrentManagedThreadId]).toEqual([
    process.pid,
    process.execPath,
    availableParallelism(),
    1,
  ]);
  expect(Environment.StackTrace).toContain("Environment.test.ts");
  expect(Environment.TickCount64).toBeGreaterThan(process.uptime() * 1000);
});

test("GC.Collect frees what nothing refers to", () => {
  const script = `const weak = new WeakRef({}); await new Promise(setImmediate); GC.Collect();
    show(weak.deref() === undefined, GC.GetTotalMemory(true) > 0, typeof globalThis.gc);`;
  expect(shown(script)).toEqual([true, true, "undefined"]);
  expect(() => GC.SuppressFinalize(null)).toThrow(ArgumentNullException);
});
