import { DateTime, DateTimeOffset, TimeSpan, TimeZoneInfo } from "tscorlib/System";
import { anyOffset, dateTime, dateTimeOffset, DAY, MINUTE, ticksIn, tried } from "../harness/dates.js";
import { Try, type Area, type Chance } from "../harness/index.js";

const find = TimeZoneInfo.FindSystemTimeZoneById;

const WELL_KNOWN = [
  ...["America/New_York", "Australia/Lord_Howe", "Europe/London", "Europe/Dublin", "Europe/Moscow", "Europe/Istanbul"],
  ...["America/Sao_Paulo", "Asia/Kolkata", "Pacific/Apia", "Africa/Casablanca", "Eastern Standard Time", "UTC"],
  ...["W. Europe Standard Time", "AUS Eastern Standard Time", "US/Pacific", "Etc/GMT+5"],
];

let listed: string[] | undefined;

function anyZone(chance: Chance): string {
  listed ??= Array.from(TimeZoneInfo.GetSystemTimeZones(), ({ Id }) => Id);
  return chance.pick(chance.odds(0.4) ? WELL_KNOWN : listed);
}

/**
 * Mostly within hours of a change of the zone's offset, both as a clock reading and in UTC. It avoids the very last tick
 * before a round time, which .NET puts on the wrong side of a change.
 */
function nearChange(chance: Chance, zone: TimeZoneInfo, firstYear: number, lastYear: number): bigint {
  const offsetAt = (ticks: bigint) => zone.GetUtcOffset(dateTime(ticks, 1)).Ticks;
  let early = ticksIn(chance, firstYear, lastYear);
  let late = early + 180n * DAY;
  if (chance.odds(0.15) || offsetAt(early) === offsetAt(late)) return early;
  while (late - early > 1n) {
    const middle = (early + late) / 2n;
    if (offsetAt(middle) === offsetAt(early)) early = middle;
    else late = middle;
  }
  return (
    late + chance.pick([0n, offsetAt(early)]) + BigInt(chance.int(-8, 8) * 15) * MINUTE - chance.pick([0n, 0n, 0n, 2n])
  );
}

const QUESTIONS = ["GetUtcOffset", "IsDaylightSavingTime", "IsAmbiguousTime", "GetAmbiguousTimeOffsets"];
const FACTS = [
  "Id",
  "DisplayName",
  "StandardName",
  "DaylightName",
  "BaseUtcOffset",
  "SupportsDaylightSavingTime",
  "HasIanaId",
];

// Builds and versions of the tz database differ about earlier years, and about the future.
const [FIRST_YEAR, LAST_YEAR] = [1977, 2023];

export default {
  "offsets and daylight time": {
    dotnet: `(string id, long ticks, DateTimeKind kind) => {
      var (z, d, o) = (TimeZoneInfo.FindSystemTimeZoneById(id), new DateTime(ticks, kind), new DateTimeOffset(ticks, TimeSpan.Zero));
      return Seq(z.IsInvalidTime(d), ${QUESTIONS.flatMap((name) => [`Try(() => z.${name}(d))`, `Try(() => z.${name}(o))`]).join(", ")});
    }`,
    tscorlib(id, ticks, kind) {
      const [z, d, o] = [find(id), dateTime(ticks, kind), dateTimeOffset(ticks, 0)];
      return [z.IsInvalidTime(d), ...QUESTIONS.flatMap((name) => [Try(() => z[name](d)), Try(() => z[name](o))])];
    },
    cases: [
      ["Africa/Monrovia", 621355968000000000n, 1],
      ["America/New_York", 0n, 0],
      ["Asia/Tokyo", 3155378975999999999n, 1],
    ],
    generate(chance) {
      const id = anyZone(chance);
      return [id, nearChange(chance, find(id), FIRST_YEAR, LAST_YEAR), chance.pick([0, 0, 0, 1, 2])];
    },
    // Apia then lay a whole day from its present base offset, which .NET's model cannot hold.
    except: ([id, ticks]: [string, bigint]) => id === "Pacific/Apia" && dateTime(ticks).Year < 2012,
    recorded: 100,
  },
  conversion: {
    dotnet: `(string from, string to, long ticks, DateTimeKind kind, int offset) => {
      TimeZoneInfo Find(string id) => id == "" ? TimeZoneInfo.Local : TimeZoneInfo.FindSystemTimeZoneById(id);
      var (a, b, d) = (Find(from), Find(to), new DateTime(ticks, kind));
      return Seq(Try(() => TimeZoneInfo.ConvertTime(d, a, b)), Try(() => TimeZoneInfo.ConvertTime(d, b)),
        Try(() => TimeZoneInfo.ConvertTimeToUtc(d, a)), Try(() => TimeZoneInfo.ConvertTimeToUtc(d)), Try(() => TimeZoneInfo.ConvertTimeFromUtc(d, a)),
        Try(() => TimeZoneInfo.ConvertTime(new DateTimeOffset(ticks, TimeSpan.FromMinutes(offset)), a)),
        Try(() => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(d, a.Id, b.Id)));
    }`,
    tscorlib(from, to, ticks, kind, offset) {
      const [a, b] = [from, to].map((id) => (id === "" ? TimeZoneInfo.Local : find(id)));
      const d = dateTime(ticks, kind);
      return [
        Try(() => TimeZoneInfo.ConvertTime(d, a, b)),
        Try(() => TimeZoneInfo.ConvertTime(d, b)),
        Try(() => TimeZoneInfo.ConvertTimeToUtc(d, a)),
        Try(() => TimeZoneInfo.ConvertTimeToUtc(d)),
        Try(() => TimeZoneInfo.ConvertTimeFromUtc(d, a)),
        Try(() => TimeZoneInfo.ConvertTime(new DateTimeOffset(ticks, TimeSpan.FromMinutes(offset)), a)),
        Try(() => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(d, a.Id, b.Id)),
      ];
    },
    cases: [1n, DateTime.MaxValue.Ticks].flatMap((ticks) => [
      ["Asia/Tokyo", "", ticks, 0, 0],
      ["", "Asia/Tokyo", ticks, 0, 0],
    ]),
    generate(chance) {
      const [from, to] = chance.list(2, 2, () => (chance.odds(0.2) ? "" : anyZone(chance)));
      const ticks = nearChange(chance, from ? find(from) : TimeZoneInfo.Local, FIRST_YEAR, LAST_YEAR);
      return [from, to, ticks, chance.pick([0, 0, 0, 1, 2]), anyOffset(chance)];
    },
    except: (args) => args.includes("Pacific/Apia"),
    recorded: 60,
  },
  "local time": {
    dotnet: `(long ticks, DateTimeKind kind) => {
      var d = new DateTime(ticks, kind);
      var local = d.ToLocalTime();
      return Seq(local, local.ToUniversalTime(), local.IsDaylightSavingTime(), local.ToString("o"), d.ToUniversalTime(), d.IsDaylightSavingTime(),
        d.ToString("zzz"), new DateTimeOffset(d), DateTime.FromBinary(local.ToBinary()).ToUniversalTime(), d.ToFileTime(),
        DateTime.Parse(d.ToString("u")).ToUniversalTime(), DateTimeOffset.Parse(d.ToString("s")), TimeZoneInfo.Local.GetUtcOffset(d),
        TimeZoneInfo.Local.IsAmbiguousTime(d), TimeZoneInfo.Local.BaseUtcOffset);
    }`,
    tscorlib(ticks, kind) {
      const d = dateTime(ticks, kind);
      const local = d.ToLocalTime();
      return [
        ...[
          local,
          local.ToUniversalTime(),
          local.IsDaylightSavingTime(),
          local.ToString("o"),
          d.ToUniversalTime(),
          d.IsDaylightSavingTime(),
        ],
        ...[
          d.ToString("zzz"),
          new DateTimeOffset(d),
          DateTime.FromBinary(local.ToBinary()).ToUniversalTime(),
          d.ToFileTime(),
        ],
        ...[
          DateTime.Parse(d.ToString("u")).ToUniversalTime(),
          DateTimeOffset.Parse(d.ToString("s")),
          TimeZoneInfo.Local.GetUtcOffset(d),
        ],
        ...[TimeZoneInfo.Local.IsAmbiguousTime(d), TimeZoneInfo.Local.BaseUtcOffset],
      ];
    },
    generate: (chance) => [nearChange(chance, TimeZoneInfo.Local, FIRST_YEAR, LAST_YEAR), chance.int(0, 2)],
    recorded: 60,
  },
  "ids and names": {
    dotnet: `(string id, string region) => Seq(
      Try(() => { var z = TimeZoneInfo.FindSystemTimeZoneById(id); return Seq(${FACTS.map((name) => `z.${name}`).join(", ")}); }),
      Seq(TimeZoneInfo.TryConvertIanaIdToWindowsId(id, out var windows), windows),
      Seq(TimeZoneInfo.TryConvertWindowsIdToIanaId(windows ?? id, region, out var iana), iana))`,
    tscorlib(id, region) {
      const windows = tried(TimeZoneInfo.TryConvertIanaIdToWindowsId, id);
      const iana = tried(TimeZoneInfo.TryConvertWindowsIdToIanaId, windows[1] ?? id, region);
      return [Try(() => FACTS.map((name) => find(id)[name])), windows, iana];
    },
    cases: [null, "", "Mars/Olympus", "+05:00", "Etc/UTC", "../UTC", "Asia/Tokyo "].map((id) => [id, null]),
    generate: (chance) => [anyZone(chance), chance.pick([null, "CA", "us", "DE", "RU", "XX"])],
    recorded: 40,
  },
} satisfies Area;
