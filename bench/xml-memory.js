// node bench/xml-memory.js: reads a 1 GB document with XmlReader, in a process of its own, and prints its peak memory.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XmlReader } from "tscorlib/System/Xml";

const [SIZE, LIMIT_MB, MB] = [2 ** 30, 150, 2 ** 20];

function measure(path) {
  let [nodes, peak] = [0, 0];
  for (const reader = XmlReader.Create(path); reader.Read();)
    if (++nodes % 10_000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
  console.log(`${nodes} nodes, with a peak of ${Math.round(peak / MB)} MB. The limit is ${LIMIT_MB} MB.`);
  if (peak > LIMIT_MB * MB) process.exitCode = 1;
}

async function report() {
  const { xmlOrders } = await import("./xml-orders.js");
  const folder = mkdtempSync(join(tmpdir(), "tscorlib-"));
  try {
    const [path, block] = [join(folder, "large.xml"), Buffer.from(xmlOrders(100_000))];
    for (const part of ["<orders>", ...Array(Math.ceil(SIZE / block.length)).fill(block), "</orders>"])
      appendFileSync(path, part);
    execFileSync(process.execPath, [import.meta.filename, path], { stdio: "inherit" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2] === undefined) await report();
else measure(process.argv[2]);
