// Finds the code samples of the README, the docs and the doc comments.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../programs.js";

export interface Sample {
  /** The file and line where it starts. */
  place: string;
  code: string;
  /** False for a block marked `no-run`, which needs a person or never ends. It is still compiled. */
  runs: boolean;
  /** The `text` block that follows it, or else its trailing comments, a line for each. */
  output: string;
}

const BLOCK = /^```ts( no-run)?\n(.*?)^```\n(?:\n?```text\n(.*?)^```$)?/gms;

const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).flatMap((file) =>
    file.endsWith(ending) ? join(folder, file) : [],
  );

function samplesIn(file: string): Sample[] {
  const source = readFileSync(join(ROOT, file), "utf8");
  const text = file.endsWith(".ts") ? source.replace(/^ +\*( |$)/gm, "") : source;
  return [...text.matchAll(BLOCK)].map(({ 1: noRun, 2: code, 3: shown, index }) => ({
    place: `${file}:${text.slice(0, index).split("\n").length}`,
    code,
    runs: noRun === undefined,
    output: shown ?? [...code.matchAll(/[;{})] \/\/ (.*\n)/g)].map((comment) => comment[1]).join(""),
  }));
}

export const samples = ["README.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")].flatMap(samplesIn);
