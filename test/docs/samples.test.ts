import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../programs.js";
import { samples } from "./samples.js";

const project = mkdtempSync(join(tmpdir(), "tscorlib-samples-"));
const numbered = samples.map((sample, number) => ({ ...sample, folder: join(project, String(number)) }));
let program: ts.Program;

beforeAll(() => {
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules"));
  symlinkSync(ROOT, join(project, "node_modules/tscorlib"), "junction");
  for (const name of ["@types", "decimal.js", "express"])
    symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name), "junction");
  for (const { folder, code } of numbered) {
    mkdirSync(folder);
    writeFileSync(join(folder, "sample.ts"), code);
  }
  program = ts.createProgram(
    numbered.map(({ folder }) => join(folder, "sample.ts")),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules/@types")],
    },
  );
});

afterAll(() => rmSync(project, { recursive: true }));

test("there are samples", () => {
  expect(samples.length).toBeGreaterThan(10);
});

test.concurrent.for(numbered)(
  "$place compiles, and prints what it says",
  async ({ folder, runs, output }, { expect }) => {
    const file = program.getSourceFile(join(folder, "sample.ts"));
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"))).toEqual([]);
    if (!runs) return;
    program.emit(file);
    const running = promisify(execFile)(process.execPath, ["sample.js"], { cwd: folder, timeout: 100_000 });
    running.child.stdin.end();
    expect((await running).stdout.replaceAll("\r\n", "\n")).toBe(output);
  },
);
