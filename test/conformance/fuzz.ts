// npm run fuzz [-- area… --count N --seed S --probe REGEX --show N]: compares fresh cases with .NET, live.
import { parseArgs } from "node:util";
import { ENVIRONMENT } from "./harness/dotnet.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: String(Date.now()) },
    probe: { type: "string", default: "" },
    show: { type: "string", default: "5" },
  },
});

// The library reads its surroundings as it loads.
Object.assign(process.env, ENVIRONMENT, { TSCORLIB_PROFILE: "modern" });
const { differences, loadAreas, sample } = await import("./harness/area.js");

let [total, different] = [0, 0];
for (const [areaName, area] of await loadAreas(positionals)) {
  const chosen = Object.fromEntries(Object.entries(area).filter(([name]) => new RegExp(values.probe).test(name)));
  for (const [name, cases] of sample(chosen, values.seed, () => Number(values.count))) {
    const found = differences(area[name], cases);
    total += cases.length;
    different += found.length;
    if (found.length > 0) console.log(`${areaName}, ${name}: ${found.length} of ${cases.length} differ`);
    for (const difference of found.slice(0, Number(values.show))) console.log(`  ${difference}`);
  }
}
console.log(`${total - different} of ${total} answers match .NET (seed ${values.seed})`);
process.exitCode = total > 0 && different === 0 ? 0 : 1;
