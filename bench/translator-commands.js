// Times `tscorlib run` against bare Node, and `tscorlib translate` against tsc's check of what it wrote.
// After `npm run build`: node bench/translator-commands.js [LINES…]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const command = join(root, "bin/tscorlib.js");
const sample = join(root, "test/translator/programs/19-order-intake/main.cpp");
const passes = Number(process.env.PASSES ?? 5);

const scratch = mkdtempSync(join(tmpdir(), "tscorlib-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(root, join(scratch, "node_modules/tscorlib"), "junction");
symlinkSync(join(root, "node_modules/@types"), join(scratch, "node_modules/@types"), "junction");

function milliseconds(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}:\n${(stderr || stdout).slice(0, 2000)}`);
  return performance.now() - start;
}

/** The two take turns, so that a busy machine slows both. */
function compare(name, ours, baseline) {
  const times = Array.from({ length: passes }, () => [milliseconds(ours), milliseconds(baseline)]);
  const [a, b] = [0, 1].map((side) => times.map((pair) => pair[side]).sort((x, y) => x - y)[passes >> 1]);
  console.log(`${name}: ${a.toFixed(0)} ms against ${b.toFixed(0)} ms, ${(a / b).toFixed(2)} times`);
}

const text = readFileSync(sample, "utf8");
const length = text.split("\n").length;
compare(`run, ${length} lines`, [command, "run", sample], ["--eval", ""]);

for (const lines of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000]) {
  const [source, out] = [join(scratch, `source-${lines}`), join(scratch, `out-${lines}`)];
  mkdirSync(source);
  for (let copy = 0; copy * length < lines; copy++) {
    writeFileSync(join(source, `Part${copy}.cpp`), `#define main Main${copy}\nnamespace Part${copy} {\n${text}\n}\n`);
  }
  writeFileSync(join(source, "main.cpp"), "int main() { return 0; }\n");
  const tsc = [join(root, "node_modules/typescript/lib/tsc.js"), "-p", out];
  compare(`translate, ${lines} lines`, [command, "translate", source, "--out", out, "--force"], tsc);
}
