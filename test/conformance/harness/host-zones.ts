// The areas are recorded in America/New_York. Those about time are also recorded in these zones.
import { loadAreas, type Area } from "./area.js";

/** Lord Howe Island is far east, and moves its clocks by half an hour. */
export const OTHER_HOST_ZONES = ["UTC", "Australia/Lord_Howe"];

export const recordingName = (zone: string) => `time-in-${zone.replace(/.*\//, "").toLowerCase().replace("_", "-")}`;

/** The probes that could notice the host's zone, named `area: probe`. */
export async function timeProbes(): Promise<Area> {
  const areas = await loadAreas(["date-format", "date-math", "date-parse", "time-zones"]);
  const probes = areas.flatMap(([area, probes]) =>
    Object.entries(probes).map(([name, probe]) => [`${area}: ${name}`, probe] as const),
  );
  return Object.fromEntries(probes.filter(([name]) => !/settings|overloads|names|on parts/.test(name)));
}
