// npm run bench [-- row…]: times each contender of each row in rows/, in a process of its own, and prints the ratios.
import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { askDotnet, ENVIRONMENT, hasDotnet } from "../test/conformance/harness/dotnet.js";
import { digest } from "./digest.js";

/**
 * A row's default export:
 * - `target`: the most that tscorlib's time may be, as a multiple of the baseline's.
 * - `operations`: how many the work holds, for the time of one.
 * - `data(folder)`: optional. The input, as a JSON array of arguments. Files go in the folder.
 * - `contenders`: `baseline`, `tscorlib` and any peers. Each is `async (...data) => work`, and `work()` is what is timed.
 *   It returns a string or a number, on which all must agree.
 * - `dotnet`: optional. A C# lambda of the same shape, which returns a `Func<object>`.
 * - `baseline`: optional. `".NET"` for a row that is measured against that, and so is skipped without it.
 * - `programs`: in place of `contenders`, to time whole processes. Each is the path of a script, whose output is compared.
 */
const known = readdirSync(join(import.meta.dirname, "rows")).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2);
// Reading extra certificates would add the same delay to every program, and so flatter the ratios.
const environment = { ...process.env, ...ENVIRONMENT, NODE_EXTRA_CA_CERTS: undefined };
const withDotnet = hasDotnet();

/** The contenders take turns, so that a busy moment does not fall on one alone. */
const ROUNDS = 8;

/** Whole programs take turns for this long, since a busy spell can outlast dozens of short runs. */
const PROGRAMS_MILLISECONDS = 45_000;

/** .NET recompiles hot code in stages, and needs longer than V8 to reach its best. */
const DOTNET_MILLISECONDS = 4000;

function runNode(args, stdout) {
  const { status } = spawnSync(process.execPath, args, { env: environment, stdio: ["ignore", stdout, "inherit"] });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed.`);
}

/** Starts a contender's process, which stays warm between its turns. */
async function startContender(row, contender, folder) {
  const child = fork(join(import.meta.dirname, "contender.js"), [row, contender, folder], {
    env: environment,
    execArgv: [],
  });
  const ended = once(child, "exit");
  const failure = () => Promise.reject(new Error(`${row}: ${contender} failed.`));
  const reply = async () => (await Promise.race([once(child, "message"), ended.then(() => null)]))?.[0] ?? failure();
  await reply();
  return {
    takeTurn() {
      child.send("go");
      return reply();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}

function timeProgram(script, folder) {
  const output = openSync(join(folder, "output"), "w");
  const start = performance.now();
  runNode([join(import.meta.dirname, script)], output);
  const milliseconds = performance.now() - start;
  closeSync(output);
  return { milliseconds, answer: digest(readFileSync(join(folder, "output"), "utf8")) };
}

function timeDotnet(lambda, data) {
  const parameters = /^\s*\(([^)]*)\)/.exec(lambda)[1];
  const timed = `(${parameters}) => {
    var prepare = ${lambda};
    Func<object> work = prepare(${parameters.match(/\w+(?=\s*(,|$))/g) ?? ""});
    var (best, answer) = (double.MaxValue, (object)null);
    for (var (pass, total) = (0, Stopwatch.StartNew()); pass < 5 || total.ElapsedMilliseconds < ${DOTNET_MILLISECONDS}; pass++) {
      var watch = Stopwatch.StartNew();
      answer = work();
      best = Math.Min(best, watch.Elapsed.TotalMilliseconds);
    }
    return Seq(best, answer.ToString());
  }`;
  const [[outcome]] = askDotnet([{ lambda: timed, cases: [data] }]);
  if (!Array.isArray(outcome)) throw new Error(`.NET answered ${JSON.stringify(outcome)}.`);
  return { milliseconds: outcome[0], answer: digest(outcome[1]) };
}

/** The best time of each contender. */
async function measure(name, row, folder) {
  const data = row.data?.(folder) ?? [];
  writeFileSync(join(folder, "data.json"), JSON.stringify(data));
  const best = new Map();
  let expected;
  const record = (contender, { milliseconds, answer }) => {
    if (answer !== (expected ??= answer))
      throw new Error(`${name}: ${contender} answers ${answer}, and the others ${expected}.`);
    best.set(contender, Math.min(milliseconds, best.get(contender) ?? Infinity));
  };
  const contenders = new Map();
  try {
    for (const contender of Object.keys(row.contenders ?? {}))
      contenders.set(contender, await startContender(name, contender, folder));
    const end = performance.now() + (row.programs ? PROGRAMS_MILLISECONDS : 0);
    for (let round = 0; round < ROUNDS || performance.now() < end; round++) {
      for (const [contender, script] of Object.entries(row.programs ?? {}))
        record(contender, timeProgram(script, folder));
      for (const [contender, { takeTurn }] of contenders) record(contender, await takeTurn());
    }
  } finally {
    for (const { stop } of contenders.values()) await stop();
  }
  if (row.dotnet && withDotnet) record(".NET", timeDotnet(row.dotnet, data));
  return best;
}

const duration = (ns) => (ns < 1e6 ? `${Math.round(ns).toLocaleString("en-US")} ns` : `${(ns / 1e6).toFixed(1)} ms`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Row | Baseline | tscorlib | Target | Peers | .NET |\n|---|---|---|---|---|---|");
for (const name of asked.length > 0 ? asked : known) {
  const { default: row } = await import(`./rows/${name}.js`);
  if (row.baseline === ".NET" && !withDotnet) continue;
  const folder = mkdtempSync(join(tmpdir(), "tscorlib-bench-"));
  try {
    const best = await measure(name, row, folder);
    const ratio = (contender) =>
      best.has(contender) ? Number((best.get(contender) / best.get(row.baseline ?? "baseline")).toPrecision(3)) : "";
    const peers = [...best.keys()].filter((contender) => !["baseline", "tscorlib", ".NET"].includes(contender));
    const ours = `${ratio("tscorlib")}${ratio("tscorlib") > row.target ? " (missed)" : ""}`;
    const baseline = duration((best.get(row.baseline ?? "baseline") * 1e6) / row.operations);
    console.log(
      `| ${[`\`${name}\``, baseline, ours, row.target, peers.map((peer) => `${peer} ${ratio(peer)}`).join(", "), ratio(".NET")].join(" | ")} |`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
