// Times translated pointer and char buffer code against the same written by hand: `node bench/pointers.js`, after a
// build. Each contender runs in a process of its own, and each figure is a ratio of median passes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const KERNELS = ["walk", "sort", "tidy", "strings", "links"];
const PASSES = 41;
const ROUNDS = 3;

async function measure(file, kernel) {
  const run = (await import(pathToFileURL(file).href))[kernel];
  const result = run();
  const times = Array.from({ length: PASSES }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  console.log(JSON.stringify({ result, median: times.sort((a, b) => a - b)[PASSES >> 1] }));
}

const measured = (file, kernel) => JSON.parse(execFileSync(process.execPath, [import.meta.filename, file, kernel]));

async function compare() {
  const [{ translate }, { build }] = await Promise.all([import("tscorlib/translator"), import("esbuild")]);
  // Inside the package, the translation finds tscorlib by its name.
  const folder = mkdtempSync(join(import.meta.dirname, "../dist/pointers-"));
  try {
    const [out, translated] = [join(folder, "project"), join(folder, "kernels.js")];
    await translate(join(import.meta.dirname, "pointers/kernels.cpp"), { out });
    await build({ entryPoints: [join(out, "src/kernels.ts")], outfile: translated, format: "esm" });
    for (const kernel of KERNELS) {
      const files = [translated, join(import.meta.dirname, "pointers/by-hand.js")];
      // They take turns, so that other work on the machine slows both alike.
      const rounds = Array.from({ length: ROUNDS }, () => files.map((file) => measured(file, kernel)));
      const [ours, baseline] = files.map(
        (_, i) => rounds.map((round) => round[i]).sort((a, b) => a.median - b.median)[ROUNDS >> 1],
      );
      if (ours.result !== baseline.result) throw new Error(`${kernel} gives ${ours.result}, not ${baseline.result}.`);
      console.log(
        `${kernel.padEnd(8)} ${(ours.median / baseline.median).toFixed(2)} times ${baseline.median.toFixed(2)} ms`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [file, kernel] = process.argv.slice(2);
await (file ? measure(file, kernel) : compare());
