// npm run record [-- area…]: writes .NET's answers to recorded/. The seed is fixed, so an unchanged probe records the same.
import { loadAreas, sample } from "./harness/area.js";
import { writeRecording } from "./harness/recording.js";

for (const [name, area] of await loadAreas(process.argv.slice(2))) {
  const probes = sample(area, "recorded", (probe) => probe.recorded ?? 100);
  writeRecording(name, probes);
  console.log(`${name}: ${[...probes.values()].flat().length} cases`);
}
