import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerOf } from "./comparison/answers.js";

const recorded = readFileSync(new URL("comparison/recorded.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line) as string[]);

test.each(["print", "convert", "scan", "write", "read"])("the %s cases get the answers of g++", (kind) => {
  const cases = recorded.filter((line) => line[1] === kind);
  expect(cases.length).toBeGreaterThan(100);
  expect(cases.map(([, ...fields]) => [answerOf(fields), ...fields])).toEqual(cases);
});
