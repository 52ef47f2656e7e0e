import { existsSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../programs.js";
import { hasShell, inShell, run, shown } from "./processes.js";

/** Several times what a pipe holds. */
const LINES = 3000;
const LINE = `String(i).padEnd(99, ".")`;
const ALL = Array.from({ length: LINES }, (_, i) => `${String(i).padEnd(99, ".")}\n`).join("");
const eachLine = (write: string) => `for (let i = 0; i < ${LINES}; i++) (${write})(${LINE});`;

/** Reads one line, and then leaves the pipe to fill. */
const SLOW_READER = `{ read -r first; echo "$first"; sleep 0.4; cat; }`;

test("a string with no arguments is not a format", () => {
  const script = `Console.WriteLine("{"); Console.Write("{0}}"); Console.WriteLine(); Console.WriteLine("{{{0}}}", true);`;
  expect(run(script).stdout).toBe("{\n{0}}\n{True}\n");
});

test("values, characters and null are written as in .NET", () => {
  const script = `for (const value of [1e21, 5n, null, ["a", "b"], [1], ConsoleKey.F1]) Console.WriteLine(value);
    Console.WriteLine([..."abcd"], 1, 2); Console.Write("\\ud83d"); Console.Write("\\ude00"); Console.Error.Write("{0:X}", 255);`;
  expect(run(script)).toMatchObject({ stdout: "1E+21\n5\n\nab\nSystem.Int32[]\nF1\nbc\n\u{1f600}", stderr: "FF" });
});

test("the framework profile ends lines in CR LF", () => {
  expect(run(`Console.WriteLine("a");`, { env: { TSCORLIB_PROFILE: "framework" } }).stdout).toBe("a\r\n");
});

test("In, Out and Error can be replaced, and put back", () => {
  const script = `import { StringReader, StringWriter } from "tscorlib/System/IO";
    const [original, captured] = [Console.Out, new StringWriter()];
    Console.SetOut(captured); Console.SetError(captured); Console.SetIn(new StringReader("in"));
    Console.Write(Console.ReadLine()); Console.Error.WriteLine(1); Console.SetOut(original);
    show(captured.ToString(), thrown(() => Console.SetOut(null)));`;
  expect(shown(script)).toEqual(["in1\n", "ArgumentNullException"]);
});

test("printing loads none of Node's streams", () => {
  const script = `Console.Write(""); Console.Write(" "); show(process.moduleLoadList.filter((name) => / (net|tty)$/.test(name)));`;
  expect(shown(script)).toEqual([[]]);
});

test("a worker writes while the main thread is blocked", () => {
  const script = `import { Worker } from "node:worker_threads";
    const done = new Int32Array(new SharedArrayBuffer(4));
    const body = \`const { Console } = require("tscorlib/System"), { workerData } = require("node:worker_threads");
      Console.WriteLine("worker"); Atomics.store(workerData, 0, 1); Atomics.notify(workerData, 0);\`;
    new Worker(body, { eval: true, workerData: done, execArgv: [] });
    Atomics.wait(done, 0, 0); Console.WriteLine("main");`;
  expect(run(script).stdout).toBe("worker\nmain\n");
});

describe.runIf(hasShell)("on a pipe", () => {
  test.each([
    ["taking turns with console.log", eachLine("i % 2 ? console.log : Console.WriteLine")],
    ["when console.log comes first", eachLine("i % 2 ? Console.WriteLine : console.log")],
    ["when console.log has already filled it", eachLine("i < 2000 || i % 2 ? console.log : Console.WriteLine")],
    ["with standard error on it too", eachLine("[Console.WriteLine, console.error, console.log][i % 3]")],
    ["at process.exit", `${eachLine("i % 2 ? console.log : Console.WriteLine")} process.exit();`],
    ["in one write", `let all = ""; ${eachLine(`(line) => all += line + "\\n"`)} Console.Write(all); process.exit();`],
  ])("all arrives in order %s", (_, script) => {
    expect(inShell(`program 2>&1 | ${SLOW_READER}`, script).stdout === ALL).toBe(true);
  });

  test("all arrives before an uncaught exception", () => {
    const { stdout, stderr } = inShell(`program | ${SLOW_READER}`, `${eachLine("Console.WriteLine")} null.x;`);
    expect([stdout === ALL, stderr]).toEqual([true, expect.stringContaining("TypeError")]);
  });

  test("what waits behind console.log's backlog is written at process.exit", () => {
    const script = `${eachLine("i < 2000 ? console.log : Console.WriteLine")} process.exit();`;
    expect(inShell(`program | ${SLOW_READER}`, script).stdout.endsWith(ALL.slice(2000 * 100))).toBe(true);
  });

  test("a program finishes quietly after its reader has left", () => {
    const script = `${eachLine("Console.WriteLine")} Environment.ExitCode = 3;`;
    const result = inShell(`{ program; echo $? >&2; } | head -n 1`, script);
    expect(result).toMatchObject({ stdout: ALL.slice(0, 100), stderr: "3\n" });
  });

  test("a program that would print for ever ends quietly", () => {
    const result = inShell(`{ program; echo $? >&2; } | head -n 2`, `for (;;) Console.WriteLine("y");`);
    expect(result).toMatchObject({ stdout: "y\ny\n", stderr: "0\n" });
  });

  test("OutputEncoding and the raw stream give their bytes, with no preamble", () => {
    const script = `Console.OutputEncoding = Encoding.Unicode; Console.Write("a");
      Console.OutputEncoding = Encoding.GetEncoding(437); Console.Write("\\u00e9");
      const stream = Console.OpenStandardOutput(); stream.Write(Uint8Array.of(1, 2, 3), 1, 1); stream.Close(); Console.Write("b");`;
    expect(inShell("program | od -An -tx1", script).stdout.trim().split(/\s+/)).toEqual(["61", "00", "82", "02", "62"]);
  });

  test.runIf(existsSync("/dev/full"))("a full disk throws IOException", () => {
    expect(inShell("program >/dev/full", `Console.Error.Write(thrown(() => Console.Write("a")));`).stderr).toBe(
      "IOException",
    );
  });
});

test("in a browser, lines go to the console, and the Unicode encodings work", async () => {
  const contents = `import { Console } from "tscorlib/System"; import { Encoding } from "tscorlib/System/Text";
    Console.Write("a"); Console.WriteLine("b\\r\\n{0}", Console.ReadLine() === null); Console.ResetColor(); Console.Error.WriteLine("bad");
    for (const name of ["UTF8", "Unicode", "UTF32", "ASCII", "Latin1"]) Console.Write(Encoding[name].GetString(Encoding[name].GetBytes("\\u0100")));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    logLevel: "error",
  });
  const lines: string[] = [];
  const console = { log: (line) => lines.push(line), error: (line) => lines.push(`error: ${line}`) };
  const TextEncoder = `class { encode(text) { return Uint8Array.from(new HostEncoder().encode(text)); } }`;
  const globals = { console, queueMicrotask, TextDecoder, HostEncoder: globalThis.TextEncoder };
  runInNewContext(`globalThis.TextEncoder = ${TextEncoder}; ${outputFiles[0].text}`, globals);
  await Promise.resolve();
  expect(lines).toEqual(["ab", "True", "error: bad", "\u0100\u0100\u0100?A"]);
});
