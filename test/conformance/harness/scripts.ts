// Probes that run a list of operations on one object or folder, and compare the outcome of each.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Act, Try } from "./values.js";

/** By name: a C# expression, and the same call on tscorlib. A name that ends in `!` returns nothing. */
export type Operations = Record<string, [dotnet: string, tscorlib: (...args) => unknown]>;

/** A C# expression that runs the operation whose name is in the variable `op`. */
export function dotnetSwitch(operations: Operations): string {
  const arms = Object.entries(operations).map(
    ([name, [code]]) => `"${name}" => ${name.endsWith("!") ? "Act" : "Try"}(() => ${code})`,
  );
  return `op switch { ${arms.join(",\n")} }`;
}

export function runOperation(operations: Operations, name: string, ...args: unknown[]) {
  return (name.endsWith("!") ? Act : Try)(() => operations[name][1](...args));
}

/** C# for `Do(() => { … })`, and for `InTemp(folder => …)`, which mirrors `inTemp`. */
export const SCRIPT_DECLARATIONS = `
  static object Do(Func<object> body) => body();
  static object InTemp(Func<string, object> body) {
    var folder = Directory.CreateTempSubdirectory().FullName;
    try { return new Outcome(Try(() => body(folder)).Json.Replace(folder, "~")); }
    finally { Directory.Delete(folder, true); }
  }`;

/** Runs `body` with a new folder, whose path is spelled `~` in the outcome. */
export function inTemp(body: (folder: string) => unknown) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tscorlib-")));
  try {
    const outcome = Try(() => body(folder));
    return Object.assign(outcome, { json: JSON.parse(JSON.stringify(outcome.json).replaceAll(folder, "~")) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
