// Compares seeded cases with g++: `npm run compare:crt -- --count 100000 --seed 1`. `--record` keeps them for `npm test`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { answerOf } from "./answers.js";
import { casesOf } from "./cases.js";

const SHOWN_OF_EACH_KIND = 8;

const { values } = parseArgs({
  options: {
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
  },
});

function askJudge(lines: string[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), "judge-"));
  try {
    execFileSync("g++", ["-w", "-o", join(folder, "judge"), join(import.meta.dirname, "judge.cpp")]);
    const input = `${lines.join("\n")}\n`;
    return execFileSync(join(folder, "judge"), { input, encoding: "utf8", maxBuffer: Infinity }).split("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const cases = casesOf(Number(values.seed), Number(values.count));
const expected = askJudge(cases.map((fields) => fields.join("\t")));
const results = cases.map((fields, i) => ({ fields, expected: expected[i], actual: answerOf(fields) }));
const misses = results.filter(({ expected, actual }) => expected !== actual);

for (const kind of new Set(misses.map(({ fields }) => fields[0]))) {
  const ofKind = misses.filter(({ fields }) => fields[0] === kind);
  console.log(`${kind}: ${ofKind.length} differ`);
  for (const miss of ofKind.slice(0, SHOWN_OF_EACH_KIND)) console.log(JSON.stringify(miss));
}
console.log(`${cases.length - misses.length} of ${cases.length} cases agree with g++`);
if (values.record) {
  const lines = results.map(({ fields, expected }) => `${JSON.stringify([expected, ...fields])}\n`);
  writeFileSync(join(import.meta.dirname, "recorded.jsonl"), lines.join(""));
}
process.exitCode = misses.length === 0 ? 0 : 1;
