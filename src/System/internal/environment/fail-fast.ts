import { writeOutput } from "../console/output.js";
import { threadHooks } from "../console/thread-hooks.js";
import { nodeModule } from "../runtime/platform.js";

/** What a shell reports for a process that aborted. */
const ABORTED = 134;

/** Reports to standard error and ends the process, with no `finally` block and no exit listener run. */
export function failFast(lines: readonly (string | null | undefined)[]): never {
  const report = ["The program has stopped itself.", ...lines].filter(Boolean).join("\n");
  const node = nodeModule("node:process");
  writeOutput(2, `${report}\n`);
  node.removeAllListeners("exit");
  return threadHooks.exit(ABORTED);
}
