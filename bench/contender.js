// Times one contender of one row. run.js starts it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest, PASSES } from "./passes.js";

const [name, contender, folder] = process.argv.slice(2);
const { default: row } = await import(`./rows/${name}.js`);
const work = await row.contenders[contender](...JSON.parse(readFileSync(join(folder, "data.json"), "utf8")));

let [milliseconds, answer] = [Infinity, undefined];
for (
  let pass = 0, end = performance.now() + PASSES.milliseconds;
  pass < PASSES.least || performance.now() < end;
  pass++
) {
  const start = performance.now();
  answer = await work();
  milliseconds = Math.min(milliseconds, performance.now() - start);
}
writeFileSync(join(folder, "result.json"), JSON.stringify({ milliseconds, answer: digest(answer) }));
process.exit(); // A pool or a server may still be open.
