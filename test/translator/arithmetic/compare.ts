// npm run fuzz:arithmetic -- [--seed N] [--count N] [--record]: compares translated arithmetic with what g++ computes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../../programs.js";
import { differences, generate, SAMPLE } from "./generate.js";

const BATCH = 5000;

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: String(Date.now() % 1e6) },
    count: { type: "string", default: "100000" },
    record: { type: "boolean" },
  },
});
const folder = mkdtempSync(join(tmpdir(), "tscorlib-arithmetic-"));
const [file, program] = [join(folder, "main.cpp"), join(folder, "main")];
const output = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });

function answersOf(source: string): string {
  writeFileSync(file, source);
  output("g++", "-w", "-fwrapv", "-fsigned-char", "-ffp-contract=off", "-o", program, file);
  return output(program);
}

try {
  if (values.record)
    writeFileSync(join(import.meta.dirname, "recorded.txt"), answersOf(generate(SAMPLE.seed, SAMPLE.count).source));
  const [seed, count] = [Number(values.seed), values.record ? 0 : Number(values.count)];
  const found: string[] = [];
  for (let done = 0; done < count; done += BATCH) {
    const { source, cases } = generate(seed + done, Math.min(BATCH, count - done));
    const want = answersOf(source);
    found.push(...differences(cases, output(process.execPath, join(ROOT, "bin/tscorlib.js"), "run", file), want));
  }
  console.log(
    found
      .toSorted((a, b) => a.length - b.length)
      .slice(0, 10)
      .join("\n"),
  );
  console.log(`Seed ${seed}: ${found.length} differences in ${count} cases.`);
  process.exitCode = found.length === 0 ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
