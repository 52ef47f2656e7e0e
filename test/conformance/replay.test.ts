import { describe, expect, test } from "vitest";
import { differences, loadAreas } from "./harness/area.js";
import { readRecording } from "./harness/recording.js";
import { decode, encode } from "./harness/values.js";

for (const [areaName, area] of await loadAreas()) {
  describe(areaName, () => {
    const recording = readRecording(areaName);

    test("the recording is up to date", () => {
      expect([...recording.keys()]).toEqual(Object.keys(area));
      for (const [name, probe] of Object.entries(area)) {
        const recorded = new Set(recording.get(name).map(([args]) => JSON.stringify(args)));
        const fixed = probe.except ? [] : (probe.cases ?? []).map(encode);
        expect(fixed.filter((args) => !recorded.has(JSON.stringify(args))).map(decode), name).toEqual([]);
      }
    });

    test.each([...recording])("%s answers as .NET does", (name, cases) => {
      expect(cases.length).toBeGreaterThan(0);
      expect(differences(area[name], cases).slice(0, 10).join("\n")).toBe("");
    });
  });
}
