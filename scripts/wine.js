// Runs the examples and the translator on Node for Windows, under Wine, and compares what they print with this
// machine's. It is not a part of CI. After a build: node scripts/wine.js PATH/TO/node.exe
import { spawnSync } from "node:child_process";
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

const [nodeForWindows] = process.argv.slice(2);
if (!nodeForWindows) {
  console.error("Name a node.exe, such as that of conda-forge's nodejs for win-64.");
  process.exit(2);
}

const root = resolve(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "tscorlib-wine-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const env = {
  ...process.env,
  WINEDEBUG: "-all",
  LANG: "en_US.UTF-8",
  LC_ALL: "en_US.UTF-8",
  TZ: "UTC",
  NODE_SKIP_PLATFORM_CHECK: "1",
};

/**
 * Node cannot open Wine's pipes, so the standard streams are files.
 * @param {string[]} command
 * @param {string} input
 */
function outputOf([program = "", ...args], input) {
  const cwd = mkdtempSync(join(scratch, "run-"));
  writeFileSync(`${cwd}.in`, input);
  const stdio = [openSync(`${cwd}.in`, "r"), openSync(`${cwd}.out`, "w"), openSync(`${cwd}.err`, "w")];
  const { status } = spawnSync(program, args, { cwd, env, stdio, timeout: 120_000 });
  stdio.forEach((descriptor) => closeSync(descriptor));
  return {
    status,
    text: readFileSync(`${cwd}.out`, "utf8").replaceAll("\r\n", "\n"),
    errors: readFileSync(`${cwd}.err`, "utf8"),
  };
}

/** @param {string} path */
const onDriveZ = (path) => (path.startsWith("/") ? `Z:${path.replaceAll("/", "\\")}` : path);

/**
 * @param {string} name
 * @param {string[]} args
 */
function compare(name, args, input = "") {
  const here = outputOf([process.execPath, ...args], input);
  const there = outputOf(["wine", /** @type {string} */ (nodeForWindows), ...args.map(onDriveZ)], input);
  const lines = here.text.split("\n");
  const differing = there.text.split("\n").find((line, index) => line !== lines[index]);
  if (there.status === here.status && there.text === here.text)
    return console.log(`same       ${name}: status ${here.status}, ${lines.length - 1} lines`);
  console.log(`DIFFERENT  ${name}: status ${there.status}, ${JSON.stringify(differing)} ${there.errors.slice(0, 400)}`);
  process.exitCode = 1;
}

const examples = [
  "dates",
  "loan-schedule",
  "static-constructor",
  "text-file",
  "three-integers",
  "value-type",
  "word-ranking",
  "zip-code",
];

// tsx needs a native build for the platform, so the examples are compiled first. They import tscorlib from its build.
const compiled = join(root, "dist/examples");
process.on("exit", () => rmSync(compiled, { recursive: true, force: true }));
mkdirSync(compiled, { recursive: true });
for (const name of examples) {
  const outfile = join(compiled, `${name}.mjs`);
  buildSync({
    entryPoints: [join(root, "examples", `${name}.ts`)],
    outfile,
    platform: "node",
    format: "esm",
    target: "node20",
  });
  compare(`examples/${name}.ts`, [outfile], "3 1 2\n");
}

const programs = join(root, "test/translator/programs");
for (const name of readdirSync(programs).filter((folder) => /^\d/.test(folder))) {
  const input = join(programs, name, "stdin.txt");
  compare(
    `tscorlib run ${name}`,
    [join(root, "bin/tscorlib.js"), "run", join(programs, name)],
    existsSync(input) ? readFileSync(input, "utf8") : "",
  );
}
