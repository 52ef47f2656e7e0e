import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { File, FileAccess, FileMode, FileShare, FileStream, IOException } from "tscorlib/System/IO";
import { describe, expect, test } from "vitest";
import { ROOT, runNode } from "../../programs.js";
import { program, runProgram, textOf, useFolder } from "./fixtures.js";

const at = useFolder();

const open = (access: FileAccess, share: FileShare) => new FileStream(at("a"), FileMode.OpenOrCreate, access, share);

function hasLocks(): boolean {
  try {
    return Boolean(createRequire(import.meta.url)("fs-native-extensions"));
  } catch {
    return false;
  }
}

/** Opens the file to read and to write, first sharing it and then not. */
const TRY_EACH_OPEN = `console.log([FileShare.ReadWrite, FileShare.None].flatMap((share) =>
  [FileAccess.Read, FileAccess.Write].map((access) =>
    outcome(() => new FileStream(folder + "/a", FileMode.Open, access, share).Close()))).join(" "));`;
const ALL_REFUSED = "IOException IOException IOException IOException\n";

test("FileShare.None holds in this process, under any name of the file, and a refused open leaves it whole", () => {
  fs.writeFileSync(at("a"), "precious");
  fs.symlinkSync("a", at("symbolic"));
  fs.linkSync(at("a"), at("hard"));
  const held = open(FileAccess.Read, FileShare.None);
  for (const path of ["a", "symbolic", "hard"].map(at)) {
    expect(() => File.Create(path)).toThrow(/another stream of this program has it open/);
    expect(() => File.WriteAllText(path, "")).toThrow(IOException);
    expect(() => File.Open(path, FileMode.Truncate)).toThrow(IOException);
  }
  held.Close();
  expect(File.ReadAllText(at("a"))).toBe("precious");
});

describe.runIf(hasLocks())("with fs-native-extensions", () => {
  test.each([
    [FileAccess.Read, FileShare.None, ALL_REFUSED],
    [FileAccess.Write, FileShare.None, ALL_REFUSED],
    [FileAccess.Read, FileShare.Read, "ok ok IOException IOException\n"],
    [FileAccess.Write, FileShare.Read, "ok ok IOException IOException\n"],
  ])("another process meets a stream with access %i and share %i", (access, share, expected) => {
    const held = open(access, share);
    expect(runProgram(at(), TRY_EACH_OPEN).stdout).toBe(expected);
    held.Close();
  });

  test("another process cannot empty the file, and can open it once it is closed", () => {
    fs.writeFileSync(at("a"), "precious");
    const held = open(FileAccess.ReadWrite, FileShare.None);
    expect(runProgram(at(), `console.log(outcome(() => File.Create(folder + "/a")))`).stdout).toBe("IOException\n");
    held.Close();
    expect(textOf(at("a"))).toBe("precious");
    expect(runProgram(at(), TRY_EACH_OPEN).stdout).toBe("ok ok ok ok\n");
  });

  test("another thread is kept out", () => {
    const worker = JSON.stringify(program(at(), TRY_EACH_OPEN));
    const body = `import { Worker } from "node:worker_threads";
      globalThis.held = File.Create(folder + "/a");
      new Worker(${worker}, { eval: true });`;
    expect(runProgram(at(), body).stdout).toBe(ALL_REFUSED);
  });

  test.each(["esm", "cjs"] as const)("a user's %s bundle finds the package", (format) => {
    fs.symlinkSync(join(ROOT, "node_modules"), at("node_modules"));
    const outfile = at(format === "esm" ? "bundle.mjs" : "bundle.cjs");
    const stdin = { contents: program(at(), TRY_EACH_OPEN), resolveDir: ROOT };
    buildSync({ stdin, outfile, format, bundle: true, platform: "node", logLevel: "error" });
    const held = open(FileAccess.Write, FileShare.None);
    expect(runNode([outfile]).stdout).toBe(ALL_REFUSED);
    held.Close();
  });

  test.runIf(process.platform === "linux")("Lock keeps other streams from the same range", () => {
    const [first, second] = [0, 1].map(() => open(FileAccess.ReadWrite, FileShare.ReadWrite));
    first.Lock(0, 10);
    expect(() => second.Lock(9, 1)).toThrow(IOException);
    second.Lock(10, 2n ** 63n - 1n);
    first.Unlock(0, 10);
    second.Lock(9, 1);
    expect(() => first.Lock(2 ** 40, 1)).toThrow(IOException);
    open(FileAccess.Read, FileShare.ReadWrite).Close();
    first.Close();
    second.Close();
  });
});

test("without the package, FileShare.None still holds in the process, and Lock says what to install", () => {
  const contents = program(at(), `const held = File.Create(folder + "/a"); ${TRY_EACH_OPEN} held.Lock(0, 1);`);
  const outfile = at("bundle.mjs");
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    format: "esm",
    bundle: true,
    platform: "node",
    logLevel: "error",
  });
  const { stdout, stderr } = runNode([outfile], { env: { NODE_PATH: "" } });
  expect(stdout).toBe(ALL_REFUSED);
  expect(stderr).toMatch(/PlatformNotSupportedException: .*(fs-native-extensions is not installed|on macOS)/);
});

test("disposing an enumerator of lines that never moved closes the file", () => {
  fs.writeFileSync(at("a"), "one");
  File.ReadLines(at("a")).GetEnumerator().Dispose();
  File.Create(at("a")).Close();
  expect(textOf(at("a"))).toBe("");
});
