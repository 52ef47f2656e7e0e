// Times translated code against the same written by hand, and on Mono where that is installed:
// `node bench/kernels.js [managed] [pointers]`, after a build. Each contender runs in a process of its own, and each
// figure is a ratio of median passes.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PASSES = 21;
const ROUNDS = 5;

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

/** The contenders take turns, so that other work on the machine slows all alike. */
function measured(commands) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map(([command, ...args]) => JSON.parse(execFileSync(command, args))),
  );
  return commands.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a.median - b.median)[ROUNDS >> 1]);
}

async function compare(set, folder) {
  const [{ translate }, { build }] = await Promise.all([import("tscorlib/translator"), import("esbuild")]);
  const [source, byHand, twin] = ["kernels.cpp", "by-hand.js", "Kernels.cs"].map((name) =>
    join(import.meta.dirname, "kernels", set, name),
  );
  const [out, translated, assembly] = ["project", "kernels.js", "kernels.exe"].map((name) => join(folder, name));
  await translate(source, { out });
  await build({
    entryPoints: [join(out, "src/index.ts")],
    outfile: translated,
    bundle: true,
    packages: "external",
    format: "esm",
  });
  const hasMono = existsSync(twin) && spawnSync("mcs", ["-optimize", `-out:${assembly}`, twin]).status === 0;

  for (const kernel of Object.keys(await import(pathToFileURL(byHand).href))) {
    const [baseline, ours, mono] = measured([
      ...[byHand, translated].map((file) => [process.execPath, import.meta.filename, "--measure", file, kernel]),
      ...(hasMono ? [["mono", assembly, kernel, PASSES]] : []),
    ]);
    const wrong = [ours, mono].find((each) => each && each.result !== baseline.result);
    if (wrong) throw new Error(`${kernel} gives ${wrong.result}, not ${baseline.result}.`);
    const ratio = ({ median }) => (median / baseline.median).toFixed(2);
    console.log(
      `${set} ${kernel}: ${ratio(ours)} times ${baseline.median.toFixed(2)} ms${mono ? `; Mono ${ratio(mono)}` : ""}`,
    );
  }
}

const args = process.argv.slice(2);
if (args[0] === "--measure") await measure(args[1], args[2]);
else {
  for (const set of args.length > 0 ? args : readdirSync(join(import.meta.dirname, "kernels"))) {
    // Inside the package, the translation finds tscorlib by its name.
    const folder = mkdtempSync(join(import.meta.dirname, "../dist/kernels-"));
    await compare(set, folder).finally(() => rmSync(folder, { recursive: true }));
  }
}
