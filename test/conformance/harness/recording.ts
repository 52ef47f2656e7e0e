// A recording is a file of JSON lines: a probe's name, then a line for each of its cases.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "./area.js";

const pathOf = (area: string) => join(import.meta.dirname, "../recorded", `${area}.jsonl`);

export function writeRecording(area: string, probes: Map<string, Case[]>): void {
  const lines = [...probes].flatMap(([name, cases]) => [name, ...cases]);
  writeFileSync(pathOf(area), lines.map((line) => JSON.stringify(line) + "\n").join(""));
}

export function readRecording(area: string): Map<string, Case[]> {
  const probes = new Map<string, Case[]>();
  let cases: Case[] = [];
  for (const text of readFileSync(pathOf(area), "utf8").trimEnd().split("\n")) {
    const line = JSON.parse(text);
    if (typeof line === "string") probes.set(line, (cases = []));
    else cases.push(line);
  }
  return probes;
}
