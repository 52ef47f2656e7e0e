// Starts a program that has windows, in a process of its own and with no browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { ROOT } from "../../../programs.js";

export async function launch(file: string, { args = [], env = {} } = {}) {
  const child = spawn(process.execPath, ["--import", import.meta.resolve("tsx"), join(ROOT, file), ...args], {
    cwd: ROOT,
    env: { ...process.env, BROWSER: "none", ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const status = once(child, "close").then(([code]) => code);
  const until = (find) => vi.waitUntil(find, { timeout: 60_000, interval: 10 });
  const address = await until(
    () =>
      /http:\S+(?=\n)/.exec(output.stderr)?.[0] ??
      (child.exitCode !== null && Promise.reject(new Error(output.stderr))),
  );
  return {
    address,
    output,
    status,
    /** Waits until the program has printed the line, and returns all lines so far. */
    printed: (line: string) =>
      until(() => output.stdout.split("\n").includes(line) && output.stdout.trimEnd().split("\n")),
  };
}
