// What Intl does not tell of each time zone. It reads the list of ids from the system's tzdata, as .NET does.
import { readFileSync } from "node:fs";
import { askDotnet } from "../../test/conformance/harness/dotnet.js";
import { writeGenerated, writeRows } from "./generated.js";

const tzdata = readFileSync("/usr/share/zoneinfo/tzdata.zi", "utf8");
const ids = [...tzdata.matchAll(/^(?:Z|L \S+) (\S+)/gm)]
  .map((match) => match[1] ?? "")
  .filter((id) => id !== "Factory")
  .sort();

// A flip is an offset and the minute, counted from 1970, from which that offset is daylight time or ceases to be.
const declarations = `
  static IEnumerable<object> Flips(TimeZoneInfo zone) {
    var daylight = new Dictionary<TimeSpan, bool>();
    (TimeSpan, bool) At(DateTime t) => (zone.GetUtcOffset(t), zone.IsDaylightSavingTime(t));
    for (var t = new DateTime(1900, 1, 1, 0, 0, 0, DateTimeKind.Utc); t.Year < 2037; t = t.AddDays(3)) {
      var (offset, isDaylight) = At(t);
      var isNew = daylight.TryAdd(offset, false);
      if (daylight[offset] == isDaylight) continue;
      daylight[offset] = isDaylight;
      var start = t;
      while (!isNew && At(start.AddMinutes(-1)) == At(t)) start = start.AddMinutes(-1);
      yield return isNew ? Seq(offset.TotalMinutes) : Seq(offset.TotalMinutes, (start - DateTime.UnixEpoch).TotalMinutes);
    }
  }
  static readonly HashSet<string> Listed = TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id).ToHashSet();
  static object Describe(string id) {
    var isListed = Listed.Contains(id);
    var zone = TimeZoneInfo.FindSystemTimeZoneById(id);
    TimeZoneInfo.TryConvertIanaIdToWindowsId(id, out var windowsId);
    return Seq(isListed, zone.BaseUtcOffset.TotalMinutes, Flips(zone), zone.SupportsDaylightSavingTime,
      zone.DisplayName[(zone.DisplayName.IndexOf(' ') + 1)..], zone.StandardName, zone.DaylightName, windowsId ?? "");
  }`;

type Facts = [isListed: boolean, base: number, flips: number[][], supportsDaylight: boolean, ...names: string[]];

const [facts] = askDotnet([{ lambda: "(string id) => Describe(id)", declarations, cases: ids.map((id) => [id]) }]) as [
  Facts[],
];

const windowsIds = [...new Set(facts.map((row) => row[7] ?? ""))].filter(Boolean);
const [ianaIds] = askDotnet([
  {
    lambda: `(string id) => {
      string In(string region) => TimeZoneInfo.TryConvertWindowsIdToIanaId(id, region, out var iana) ? iana : null;
      var regions = Enumerable.Range(0, 26 * 26).Select(n => $"{(char)('A' + n / 26)}{(char)('A' + n % 26)}");
      return regions.Where(region => In(region) != In(null)).Prepend("").Select(region => Seq(region, In(region == "" ? null : region)));
    }`,
    cases: windowsIds.map((id) => [id]),
  },
]) as [[region: string, id: string][][]];

const phrases: string[] = [];
const phrase = (text: string): number => (phrases.includes(text) ? phrases.indexOf(text) : phrases.push(text) - 1);
const withoutCity = (name: string, id: string): string =>
  name.replace(`(${id.replace(/.*\//, "").replaceAll("_", " ")})`, "(*)");

const rules = facts.map(
  ([, base, flips], i) => `${ids[i] ?? ""} ${[base, ...flips.map((flip) => flip.join("@"))].join(" ")}`,
);
const names = facts.map(([isListed, , , supportsDaylight, ...texts], i) => [
  Number(isListed) + 2 * Number(supportsDaylight),
  ...texts.map((text) => phrase(withoutCity(text, ids[i] ?? ""))),
]);
const windows = windowsIds.map((id, i) => [
  phrase(id),
  ...(ianaIds[i] ?? []).flatMap(([region, iana]) => [region, ids.indexOf(iana)]),
]);

writeGenerated(
  "src/System/internal/time/zone-rules.generated.ts",
  `export default \`\n${rules.join("\n")}\n\` as string;`,
  "the tz database",
);
writeRows("src/System/internal/time/zone-names.generated.ts", [phrases, names, windows]);
