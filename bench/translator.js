// Times the translator itself: `node bench/translator.js`, after a build. Each figure is the median of whole processes.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const command = join(root, "bin/tscorlib.js");
const sourceOf = (name) => join(root, "test/translator/programs", name, "main.cpp");
const PROGRAMS = [
  "17-seat-booking",
  "19-order-intake",
  "21-ledger-transactions",
  "23-recipe-scaler",
  "25-sensor-smoothing",
  "27-till-macro-engine",
];
const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

function timed(args) {
  const start = performance.now();
  // Reading extra certificates would add the same delay to every program, and so flatter the ratios.
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stdout.slice(0, 2000)}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

/** The contenders take turns, so that a busy moment does not fall on one alone. */
function medians(rounds, ...contenders) {
  const runs = Array.from({ length: rounds }, () => contenders.map(timed));
  return contenders.map((_, i) => runs.map((run) => run[i]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

/** The test programs again and again, each in a file and a namespace of its own. */
function writeProject(folder, lines) {
  mkdirSync(folder);
  for (let count = 0, written = 0; written < lines; count++) {
    const text = readFileSync(sourceOf(PROGRAMS[count % PROGRAMS.length]), "utf8").replace("int main(", "int Run(");
    writeFileSync(join(folder, `Part${count}.cpp`), `namespace Part${count} {\n${text}\n}\n`);
    written += text.split("\n").length;
  }
}

const scratch = mkdtempSync(join(tmpdir(), "tscorlib-bench-"));
try {
  mkdirSync(join(scratch, "node_modules"));
  symlinkSync(root, join(scratch, "node_modules/tscorlib"), "junction");
  symlinkSync(join(root, "node_modules/@types"), join(scratch, "node_modules/@types"), "junction");
  for (const lines of [10_000, 100_000]) {
    const [input, out] = [join(scratch, `input-${lines}`), join(scratch, `output-${lines}`)];
    writeProject(input, lines);
    const [ours, tsc] = medians(
      3,
      ["--import", REPORT_MEMORY, command, "translate", input, "--out", out, "--force"],
      [join(root, "node_modules/typescript/lib/tsc.js"), "-p", out],
    );
    console.log(
      `${lines} lines: ${ours.seconds.toFixed(1)} s and ${ours.megabytes.toFixed(0)} MB, ${(ours.seconds / tsc.seconds).toFixed(2)} times tsc`,
    );
  }
  const [run, bare] = medians(21, [command, "run", join(root, "examples/payroll")], ["--eval", ""]);
  console.log(`run: ${(run.seconds * 1000).toFixed(0)} ms, ${(run.seconds / bare.seconds).toFixed(1)} times bare Node`);
} finally {
  rmSync(scratch, { recursive: true });
}
