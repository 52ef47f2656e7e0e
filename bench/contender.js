// Times one contender of one row, in the turns that run.js gives it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./digest.js";

const TURN_MILLISECONDS = 400;

const [name, contender, folder] = process.argv.slice(2);
const { default: row } = await import(`./rows/${name}.js`);
const work = await row.contenders[contender](...JSON.parse(readFileSync(join(folder, "data.json"), "utf8")));

async function takeTurn() {
  const end = performance.now() + TURN_MILLISECONDS;
  // The first pass does not count: it is cold, or it gains by what was done in the background since the last turn.
  let answer = await work();
  let milliseconds = Infinity;
  while (milliseconds === Infinity || performance.now() < end) {
    const start = performance.now();
    answer = await work();
    milliseconds = Math.min(milliseconds, performance.now() - start);
  }
  process.send({ milliseconds, answer: digest(answer) });
}

process.on("message", takeTurn);
process.on("disconnect", () => process.exit()); // A pool or a server may still be open.
process.send("ready");
