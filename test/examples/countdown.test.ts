// Runs the example from the package as it is installed, under each way of compiling it.
import { buildSync } from "esbuild";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../programs.js";
import { folder, launch } from "../System/Threading/programs.js";

const project = join(folder, "project");
const source = readFileSync(join(ROOT, "examples/countdown.ts"), "utf8");

beforeAll(() => {
  for (const part of ["package.json", "dist/node", "dist/modules"])
    cpSync(join(ROOT, part), join(project, "node_modules/tscorlib", part), { recursive: true });
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const [installed, link] = [ROOT, project].map((base) => join(base, "node_modules", name));
    mkdirSync(dirname(link), { recursive: true });
    if (existsSync(installed)) symlinkSync(realpathSync(installed), link, "junction");
  }
});

function save(name: string, text = source): string {
  writeFileSync(join(project, name), text);
  return join(project, name);
}

const tsc = (name: string, module: ts.ModuleKind) => [
  save(name, ts.transpileModule(source, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } }).outputText),
];

const tsx = (name: string) => [join(ROOT, "node_modules/tsx/dist/cli.mjs"), save(name)];

function bundle(name: string, format: "esm" | "cjs") {
  const outfile = join(project, name);
  buildSync({
    entryPoints: [save("entry.ts")],
    outfile,
    format,
    bundle: true,
    minify: true,
    platform: "node",
    logLevel: "error",
  });
  return [outfile];
}

test.each(
  Object.entries({
    "tsc to ESM": () => tsc("tsc.mjs", ts.ModuleKind.ES2022),
    "tsc to CommonJS": () => tsc("tsc.cjs", ts.ModuleKind.CommonJS),
    "tsx as ESM": () => tsx("countdown.mts"),
    "tsx as CommonJS": () => tsx("countdown.ts"),
    "an esbuild bundle as ESM": () => bundle("bundle.mjs", "esm"),
    "an esbuild bundle as CommonJS": () => bundle("bundle.cjs", "cjs"),
  }),
)("both threads count down under %s", async (_, compile) => {
  const { child, ended } = launch(compile(), { cwd: project });
  child.stdin.end("200\n");
  const { stdout, stderr, status } = await ended;
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  const lines = stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(400);
  for (const name of ["Main Thread", "Secondary Thread"]) {
    const expected = Array.from({ length: 200 }, (_, index) => `${name} is at ${200 - index}.`);
    expect(lines.filter((line) => line.startsWith(name))).toEqual(expected);
  }
});
