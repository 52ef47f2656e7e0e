// npx tsx test/conformance/host-zones.ts [--fuzz COUNT] [zone…]: puts the probes about time to .NET in other host zones
// than the usual one. It records the answers, or compares fresh cases live.
import { parseArgs } from "node:util";
import { differences, sample } from "./harness/area.js";
import { ENVIRONMENT } from "./harness/dotnet.js";
import { OTHER_HOST_ZONES, recordingName, timeProbes } from "./harness/host-zones.js";
import { writeRecording } from "./harness/recording.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { fuzz: { type: "string" } } });
const probes = await timeProbes();

for (const zone of positionals.length > 0 ? positionals : OTHER_HOST_ZONES) {
  Object.assign(process.env, Object.assign(ENVIRONMENT, { TZ: zone }));
  if (values.fuzz === undefined) {
    writeRecording(
      recordingName(zone),
      sample(probes, zone, (probe) => (probe === probes["time-zones: local time"] ? 50 : 5)),
    );
    continue;
  }
  const answers = [...sample(probes, String(Date.now()), () => Number(values.fuzz))];
  const found = answers.flatMap(([name, cases]) => differences(probes[name], cases).map((text) => `${name} ${text}`));
  console.log(
    [...found.slice(0, 10), `${zone}: ${found.length} of ${answers.flatMap(([, cases]) => cases).length} differ`].join(
      "\n",
    ),
  );
  if (found.length > 0) process.exitCode = 1;
}
