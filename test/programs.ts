// Runs programs in a process of their own, from the root of the project, where "tscorlib" resolves to the build.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");

export function runNode(args: string[], { input = "", env = {}, cwd = ROOT } = {}) {
  return spawnSync(process.execPath, args, {
    input,
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: 100_000,
  });
}

/** Runs the text of an ES module. */
export const runScript = (script: string, options = {}) => runNode(["--input-type=module", "--eval", script], options);

/** Runs examples/NAME.ts, and returns its output. It must succeed, and write no error. */
export function runExample(name: string, options = {}): string {
  const { status, stdout, stderr } = runNode(
    ["--import", import.meta.resolve("tsx"), join(ROOT, "examples", `${name}.ts`)],
    options,
  );
  if (status !== 0 || stderr !== "") throw new Error(`The example ${name} ended with status ${status}:\n${stderr}`);
  return stdout;
}
