// node bench/read-memory.js: reads a 1 GB file line by line, in a process of its own, and prints its memory as it goes.
import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statfsSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { File, StreamReader } from "tscorlib/System/IO";

const [SIZE, LIMIT_MB, MB] = [2 ** 30, 150, 2 ** 20];

const READERS = {
  *ReadLine(path) {
    const reader = new StreamReader(path);
    for (let line; (line = reader.ReadLine()) !== null;) yield line;
    reader.Close();
  },
  "File.ReadLines": (path) => File.ReadLines(path),
};

/** The peak megabytes after each quarter of the lines. */
function measure(name, path, lineCount) {
  const peaks = [];
  let [seen, peak] = [0, 0];
  for (const _ of READERS[name](path)) {
    if (++seen % 10_000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    if (seen % (lineCount / 4) === 0) peaks.push(Math.round(peak / MB));
  }
  return peaks;
}

/** Returns the number of lines. */
async function writeSample(path) {
  const { LINE_COUNT, textLines } = await import("./text-lines.js");
  const block = Buffer.from(`${textLines().join("\r\n")}\r\n`);
  const [file, copies] = [openSync(path, "w"), Math.ceil(SIZE / block.length)];
  for (let copy = 0; copy < copies; copy++) writeSync(file, block);
  closeSync(file);
  return copies * LINE_COUNT;
}

async function report() {
  const { bavail, bsize } = statfsSync(tmpdir());
  if (bavail * bsize < 2 * SIZE) throw new Error(`This needs 2 GB free in ${tmpdir()}.`);
  const folder = mkdtempSync(join(tmpdir(), "tscorlib-"));
  try {
    const path = join(folder, "large.txt");
    const lineCount = await writeSample(path);
    console.log("| Reader | Peak MB after each quarter | Last / first | Limit |\n|---|---|---|---|");
    for (const name of Object.keys(READERS)) {
      const peaks = JSON.parse(execFileSync(process.execPath, [import.meta.filename, name, path, String(lineCount)]));
      console.log(`| ${name} | ${peaks.join(", ")} | ${(peaks.at(-1) / peaks[0]).toFixed(2)} | ${LIMIT_MB} MB |`);
      if (peaks.length !== 4 || peaks.at(-1) > LIMIT_MB) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [name, path, lineCount] = process.argv.slice(2);
if (name === undefined) await report();
else console.log(JSON.stringify(measure(name, path, Number(lineCount))));
