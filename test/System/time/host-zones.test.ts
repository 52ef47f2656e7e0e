import { DateOnly, DateTime, DateTimeKind, DateTimeOffset, TimeSpan, TimeZoneInfo } from "tscorlib/System";
import { ISOWeek } from "tscorlib/System/Globalization";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { differences, loadAreas } from "../../conformance/harness/area.js";
import { OTHER_HOST_ZONES, recordingName, timeProbes } from "../../conformance/harness/host-zones.js";
import { readRecording } from "../../conformance/harness/recording.js";

const probes = await timeProbes();
const areas = Object.fromEntries(await loadAreas(["date-math", "time-span"]));

const JULY_OFFSETS = { UTC: 0, "America/New_York": -240, "Australia/Lord_Howe": 630 };

describe.each(Object.entries(JULY_OFFSETS))("on a host in %s", (zone, julyOffset) => {
  beforeAll(() => void vi.stubEnv("TZ", zone));
  afterAll(() => void vi.unstubAllEnvs());

  test("local time is that zone's", () => {
    expect(TimeZoneInfo.Local.Id).toBe(zone);
    expect(new DateTimeOffset(new DateTime(2020, 7, 1)).TotalOffsetMinutes).toBe(julyOffset);
  });

  test.each([
    ["time-span", /./],
    ["date-math", /Calendar|arithmetic|Only/],
  ])("%s gives the answers that were recorded in New York", (area, names) => {
    const recorded = [...readRecording(area)].filter(([name]) => names.test(name));
    expect(recorded.length).toBeGreaterThan(5);
    expect(recorded.flatMap(([name, cases]) => differences(areas[area][name], cases))).toEqual([]);
  });

  test.each(["2021-03-14T02:30:00", "2021-11-07T01:30:00", "2021-10-03T02:15:00", "2021-04-04T01:45:00"])(
    "%s, which one of the zones skips or repeats, is an ordinary reading",
    (text) => {
      const time = DateTime.Parse(text);
      expect(time.ToString("s")).toBe(text);
      expect(time.AddMonths(-1).AddMonths(1)).toEqual(time);
      expect(time.AddDays(1).Subtract(time.AddDays(-1))).toEqual(TimeSpan.FromHours(48));
      expect(ISOWeek.ToDateOnly(2021, ISOWeek.GetWeekOfYear(time), time.DayOfWeek)).toEqual(
        DateOnly.FromDateTime(time),
      );
    },
  );

  test("every instant of a year survives the way through local time and through Date", () => {
    const start = new DateTime(2021, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    const instants = Array.from({ length: 365 * 48 }, (_, i) => start.AddMinutes(i * 30));
    expect(instants.filter((utc) => !utc.ToLocalTime().ToUniversalTime().Equals(utc))).toEqual([]);
    expect(instants.filter((utc) => !DateTime.fromDate(utc.ToLocalTime().toDate()).Equals(utc))).toEqual([]);
  });

  if (OTHER_HOST_ZONES.includes(zone)) {
    test.each(Object.keys(probes))("%s answers as .NET does there", (name) => {
      const cases = readRecording(recordingName(zone)).get(name);
      expect(cases.length).toBeGreaterThan(0);
      expect(differences(probes[name], cases).join("\n")).toBe("");
    });
  }
});
