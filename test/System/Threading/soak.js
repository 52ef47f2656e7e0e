// node test/System/Threading/soak.js [repeats] [busy threads]: repeats the tests of threads while the cores are kept
// busy, and stops at the first failure. Build first.
import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";

const [repeats = 50, busyThreads = availableParallelism()] = process.argv.slice(2).map(Number);
const root = join(import.meta.dirname, "../../..");
const vitest = [
  join(root, "node_modules/vitest/vitest.mjs"),
  "run",
  "test/System/Threading",
  "test/examples/countdown",
];

for (let i = 0; i < busyThreads; i++) new Worker("for (;;);", { eval: true }).unref();

for (let repeat = 1; repeat <= repeats; repeat++) {
  const { status, stdout, stderr } = spawnSync(process.execPath, vitest, { cwd: root, encoding: "utf8" });
  console.log(`Run ${repeat} of ${repeats} ${status === 0 ? "passed" : `failed:\n${stdout}${stderr}`}`);
  if (status !== 0) process.exit(1);
}
