import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { ReadOnlyCollection } from "./Collections/ObjectModel/ReadOnlyCollection.js";
import { DateTime, dateTimeOf, instantOfTime, localTimeAt } from "./DateTime.js";
import { DateTimeKind } from "./DateTimeKind.js";
import { DateTimeOffset, dateTimeOffsetOf } from "./DateTimeOffset.js";
import { IEquatable } from "./IEquatable.js";
import { NotSupportedException } from "./NotSupportedException.js";
import { Object as SystemObject } from "./Object.js";
import { describe } from "./internal/runtime/describe.js";
import { checkRef, checkString, wrongType } from "./internal/runtime/guards.js";
import { hashString } from "./internal/runtime/hashing.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { daylightKey, ticksKey } from "./internal/time/keys.js";
import { forgetLocalZone, localZone, localZoneId } from "./internal/time/local-time.js";
import {
  ianaIdOf,
  isIanaId,
  listedZoneIds,
  namedZone,
  namesOf,
  properId,
  windowsIdOf,
  type ZoneNames,
} from "./internal/time/named-zones.js";
import { offsetArgument, offsetSpan } from "./internal/time/offsets.js";
import { operand } from "./internal/time/operands.js";
import { clampToRange, isInRange } from "./internal/time/parts.js";
import { addMinutes, type Ticks } from "./internal/time/ticks.js";
import {
  fixedZone,
  isDaylightAt,
  keepSameOffsets,
  offsetAt,
  readClock,
  type ClockTime,
  type Zone,
} from "./internal/time/zone.js";
import type { TimeSpan } from "./TimeSpan.js";
import { TimeZoneNotFoundException } from "./TimeZoneNotFoundException.js";

let utc: TimeZoneInfo | undefined;
let local: TimeZoneInfo | undefined;

/** By id in lower case. */
const found = new Map<string, TimeZoneInfo>();

/**
 * A time zone, by IANA or Windows id. Its offsets come from the JavaScript engine's time zone data.
 *
 * Where a method takes a DateTime, an unspecified kind is a reading of this zone's clock, and any other is an instant. A
 * reading that the clocks skip or repeat counts as standard time.
 *
 * @example
 * ```ts
 * import { Console, DateTime, TimeZoneInfo } from "tscorlib/System";
 *
 * const eastern = TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time");
 * const tokyo = TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo");
 * Console.WriteLine("{0:s}", TimeZoneInfo.ConvertTime(new DateTime(2024, 7, 4, 12, 0, 0), eastern, tokyo)); // 2024-07-05T01:00:00
 * Console.WriteLine(eastern.IsInvalidTime(new DateTime(2024, 3, 10, 2, 30, 0))); // True
 * ```
 */
export class TimeZoneInfo extends SystemObject implements IEquatable<TimeZoneInfo> {
  static override [fullName] = "System.TimeZoneInfo";

  static {
    implement(this, IEquatable);
  }

  readonly #id: string;
  /** Null for a custom zone. */
  readonly #ianaId: string | null;
  readonly #zone: Zone;
  readonly #names: ZoneNames;
  /** The kind of the times in this zone. */
  #kind = DateTimeKind.Unspecified;

  private constructor(id: string, ianaId: string | null, zone: Zone, names?: ZoneNames) {
    super();
    if ((zone as Zone | undefined) === undefined)
      throw new NotSupportedException("Cannot construct a TimeZoneInfo: call FindSystemTimeZoneById instead.");
    this.#id = id;
    this.#ianaId = ianaId;
    this.#zone = zone;
    this.#names = names ?? namesOf(ianaId ?? id, zone.rules());
  }

  /**
   * Reads what `toJSON` writes: the id.
   * @throws {@link TimeZoneNotFoundException} when it is no system zone's.
   */
  static fromJSON(this: void, json: unknown): TimeZoneInfo {
    checkString(json, "json");
    return TimeZoneInfo.FindSystemTimeZoneById(json);
  }

  /** Coordinated Universal Time. */
  static get Utc(): TimeZoneInfo {
    return (utc ??= new TimeZoneInfo("UTC", "UTC", fixedZone(0)).#withKind(DateTimeKind.Utc));
  }

  /** The host's zone. In Node, the variable `TZ` chooses it. */
  static get Local(): TimeZoneInfo {
    const id = localZoneId();
    return local?.Id === id ? local : (local = new TimeZoneInfo(id, id, localZone).#withKind(DateTimeKind.Local));
  }

  /** Forgets the zones that have been looked up, and which one is local. */
  static ClearCachedData(): void {
    forgetLocalZone();
    local = undefined;
    found.clear();
  }

  /**
   * A zone by IANA id, such as `America/New_York`, or by Windows id, such as `Eastern Standard Time`, in any case.
   * @throws {@link TimeZoneNotFoundException} when there is none.
   */
  static FindSystemTimeZoneById(id: string): TimeZoneInfo {
    const zone = TimeZoneInfo.#find(id);
    if (zone) return zone;
    throw new TimeZoneNotFoundException(`${describe(id)} is neither the IANA id nor the Windows id of a time zone.`);
  }

  /** Like `FindSystemTimeZoneById`, but returns false for an unknown id, and then sets `timeZoneInfo` to null. */
  static TryFindSystemTimeZoneById(id: string, timeZoneInfo: Ref<TimeZoneInfo | null>): boolean {
    return give(TimeZoneInfo.#find(id), timeZoneInfo, "timeZoneInfo");
  }

  /** The zones of the world's regions under their IANA ids, by base offset and then by display name. */
  static GetSystemTimeZones(): ReadOnlyCollection<TimeZoneInfo> {
    const zones = listedZoneIds().flatMap((id) => TimeZoneInfo.#find(id) ?? []);
    const byName = (a: string, b: string): number => Number(a > b) - Number(a < b);
    zones.sort((a, b) => a.BaseUtcOffset.CompareTo(b.BaseUtcOffset) || byName(a.DisplayName, b.DisplayName));
    return new ReadOnlyCollection(zones);
  }

  /** A zone whose offset never changes. */
  static CreateCustomTimeZone(
    id: string,
    baseUtcOffset: TimeSpan,
    displayName: string | null,
    standardDisplayName: string | null,
  ): TimeZoneInfo {
    ArgumentException.ThrowIfNullOrEmpty(id, "id");
    const zone = fixedZone(offsetArgument(baseUtcOffset, "baseUtcOffset"));
    const names = { displayName: displayName ?? "", standardName: standardDisplayName ?? "", daylightName: "" };
    return new TimeZoneInfo(id, null, zone, { ...names, supportsDaylight: false });
  }

  /** Finds the Windows id for an IANA id, or else returns false and gives null. */
  static TryConvertIanaIdToWindowsId(ianaId: string | null, windowsId: Ref<string | null>): boolean {
    return give(windowsIdOf(ianaId ?? ""), windowsId, "windowsId");
  }

  /** Finds the usual IANA id for a Windows id, or else returns false and gives null. */
  static TryConvertWindowsIdToIanaId(windowsId: string | null, ianaId: Ref<string | null>): boolean;
  /** Finds the IANA id for a Windows id in a region, such as `CA`. */
  static TryConvertWindowsIdToIanaId(
    windowsId: string | null,
    region: string | null,
    ianaId: Ref<string | null>,
  ): boolean;
  static TryConvertWindowsIdToIanaId(windowsId: string | null, ...rest: unknown[]): boolean {
    const [result, region] = [rest.pop(), rest[0] ?? ""];
    checkString(region, "region");
    return give(ianaIdOf(windowsId ?? "", region), result, "ianaId");
  }

  /** A time on another zone's clock. An unspecified kind counts as local. */
  static ConvertTime(dateTime: DateTime, destinationTimeZone: TimeZoneInfo): DateTime;
  /**
   * A time on one zone's clock, on another's. The kind is Utc for `Utc`, Local for `Local`, and else unspecified.
   * @throws {@link ArgumentException} when the source's clocks skip the time, or its kind contradicts the source.
   */
  static ConvertTime(dateTime: DateTime, sourceTimeZone: TimeZoneInfo, destinationTimeZone: TimeZoneInfo): DateTime;
  /** The same instant, at the offset that a zone then has. */
  static ConvertTime(dateTimeOffset: DateTimeOffset, destinationTimeZone: TimeZoneInfo): DateTimeOffset;
  static ConvertTime(time: DateTime | DateTimeOffset, ...zones: TimeZoneInfo[]): DateTime | DateTimeOffset {
    const source = zones.length > 1 ? checkZone(zones[0], "sourceTimeZone") : undefined;
    const destination = checkZone(zones.at(-1), "destinationTimeZone");
    if (time instanceof DateTimeOffset) {
      const offset = offsetAt(destination.#zone, time[ticksKey]);
      const clock = addMinutes(time[ticksKey], offset);
      return isInRange(clock) ? dateTimeOffsetOf(time[ticksKey], offset) : dateTimeOffsetOf(clampToRange(clock), 0);
    }
    operand(time, DateTime, "dateTime");
    const from = source ?? (time.Kind === DateTimeKind.Utc ? TimeZoneInfo.Utc : TimeZoneInfo.Local);
    return from.#convert(time, destination);
  }

  /** Like `ConvertTime`, to the zone with this id. */
  static ConvertTimeBySystemTimeZoneId(dateTime: DateTime, destinationTimeZoneId: string): DateTime;
  /** Like `ConvertTime`, between the zones with these ids. */
  static ConvertTimeBySystemTimeZoneId(
    dateTime: DateTime,
    sourceTimeZoneId: string,
    destinationTimeZoneId: string,
  ): DateTime;
  /** Like `ConvertTime`, to the zone with this id. */
  static ConvertTimeBySystemTimeZoneId(dateTimeOffset: DateTimeOffset, destinationTimeZoneId: string): DateTimeOffset;
  static ConvertTimeBySystemTimeZoneId(time: DateTime | DateTimeOffset, ...ids: string[]): DateTime | DateTimeOffset {
    const zones = ids.map((id) => TimeZoneInfo.FindSystemTimeZoneById(id));
    const isLocal = time instanceof DateTime && time.Kind === DateTimeKind.Local;
    if (isLocal && zones.length > 1 && zones[0]?.Id === TimeZoneInfo.Local.Id) zones[0] = TimeZoneInfo.Local;
    return TimeZoneInfo.ConvertTime(time as DateTime, ...(zones as [TimeZoneInfo]));
  }

  /** A UTC time on a zone's clock. Its kind must not be Local. */
  static ConvertTimeFromUtc(dateTime: DateTime, destinationTimeZone: TimeZoneInfo): DateTime {
    return TimeZoneInfo.ConvertTime(dateTime, TimeZoneInfo.Utc, destinationTimeZone);
  }

  /** A time on a zone's clock, or without one on the host's, in UTC. */
  static ConvertTimeToUtc(dateTime: DateTime, sourceTimeZone?: TimeZoneInfo): DateTime {
    if (sourceTimeZone === undefined) return TimeZoneInfo.ConvertTime(dateTime, TimeZoneInfo.Utc);
    return TimeZoneInfo.ConvertTime(dateTime, sourceTimeZone, TimeZoneInfo.Utc);
  }

  static #find(id: string): TimeZoneInfo | null {
    checkString(id, "id");
    const key = id.toLowerCase();
    let zone = key === "utc" ? TimeZoneInfo.Utc : found.get(key);
    if (zone) return zone;
    const proper = properId(id);
    const ianaId = ianaIdOf(proper) ?? proper;
    if (!isIanaId(ianaId)) return null;
    found.set(key, (zone = new TimeZoneInfo(proper, ianaId, namedZone(ianaId))));
    return zone;
  }

  /** The id by which it was found. */
  get Id(): string {
    return this.#id;
  }

  /** Whether `Id` is an IANA id. */
  get HasIanaId(): boolean {
    return this.#id === this.#ianaId;
  }

  /** The base offset and the name in English, as in `(UTC-05:00) Eastern Time (New York)`. */
  get DisplayName(): string {
    return this.#names.displayName;
  }

  /** The English name of its standard time. */
  get StandardName(): string {
    return this.#names.standardName;
  }

  /** The English name of its daylight time. */
  get DaylightName(): string {
    return this.#names.daylightName;
  }

  /** The present offset of its standard time. */
  get BaseUtcOffset(): TimeSpan {
    return offsetSpan(this.#zone.rules().baseOffset);
  }

  /** Whether it has ever had daylight time. */
  get SupportsDaylightSavingTime(): boolean {
    return this.#names.supportsDaylight;
  }

  /** How far its clock is ahead of UTC at that time. */
  GetUtcOffset(dateTime: DateTime | DateTimeOffset): TimeSpan {
    const instant = this.#instantOf(dateTime);
    return offsetSpan(instant ? offsetAt(this.#zone, instant) : this.#read(dateTime).offset);
  }

  /** Whether it is in daylight time at that time. */
  IsDaylightSavingTime(dateTime: DateTime | DateTimeOffset): boolean {
    const isLocal = dateTime instanceof DateTime && dateTime.Kind === DateTimeKind.Local;
    const instant = isLocal ? null : this.#instantOf(dateTime);
    return instant ? isDaylightAt(this.#zone, instant) : this.#read(dateTime).isDaylight;
  }

  /** Whether its clocks skip this reading when daylight time starts. */
  IsInvalidTime(dateTime: DateTime): boolean {
    return this.#instantOf(dateTime) === null && this.#read(dateTime).status === "skipped";
  }

  /** Whether its clocks show this time twice when daylight time ends. */
  IsAmbiguousTime(dateTime: DateTime | DateTimeOffset): boolean {
    return this.#read(dateTime).status === "repeated";
  }

  /**
   * The standard and then the daylight offset that a repeated time can have.
   * @throws {@link ArgumentException} when the time is not repeated.
   */
  GetAmbiguousTimeOffsets(dateTime: DateTime | DateTimeOffset): TimeSpan[] {
    const { status, offset } = this.#read(dateTime, true);
    if (status === "repeated") return [this.BaseUtcOffset, offsetSpan(offset)];
    const name = dateTime instanceof DateTime ? "dateTime" : "dateTimeOffset";
    throw new ArgumentException(`${dateTime.toJSON()} is not ambiguous in ${this.#id}.`, name);
  }

  /** Whether the two keep the same offsets and daylight time, from 1900 to 2037. */
  HasSameRules(other: TimeZoneInfo): boolean {
    const [ours, theirs] = [this.#zone, checkZone(other, "other").#zone];
    if (JSON.stringify(ours.rules()) !== JSON.stringify(theirs.rules())) return false;
    return this.#ianaId === other.#ianaId || keepSameOffsets(ours, theirs);
  }

  /** Whether `other` is a zone with the same id, in any case, and the same rules. */
  override Equals(other: unknown): boolean {
    return (
      other instanceof TimeZoneInfo && other.#id.toLowerCase() === this.#id.toLowerCase() && this.HasSameRules(other)
    );
  }

  /** A hash code of the id. */
  override GetHashCode(): number {
    return hashString(this.#id.toLowerCase());
  }

  /** The display name. */
  override ToString(): string {
    return this.DisplayName;
  }

  /** The id. */
  toJSON(): string {
    return this.#id;
  }

  [inspect](): string {
    return `TimeZoneInfo ${JSON.stringify(this.#id)}`;
  }

  #withKind(kind: DateTimeKind): this {
    this.#kind = kind;
    return this;
  }

  /** Null when the time is a reading of this zone's own clock. */
  #instantOf(time: DateTime | DateTimeOffset): Ticks | null {
    if (time instanceof DateTimeOffset) return time[ticksKey];
    if (!(time instanceof DateTime)) throw wrongType(time, "dateTime", "a DateTime or a DateTimeOffset");
    return time.Kind === DateTimeKind.Unspecified || time.Kind === this.#kind
      ? null
      : clampToRange(instantOfTime(time));
  }

  #read(time: DateTime | DateTimeOffset, prefersDaylight = false): ClockTime {
    const instant = this.#instantOf(time);
    if (instant) return readClock(this.#zone, this.#clockAt(instant), prefersDaylight);
    return readClock(this.#zone, time[ticksKey], prefersDaylight || (time as DateTime)[daylightKey]);
  }

  #clockAt(instant: Ticks): Ticks {
    return clampToRange(addMinutes(instant, offsetAt(this.#zone, instant)));
  }

  #convert(time: DateTime, destination: TimeZoneInfo): DateTime {
    if (time.Kind !== DateTimeKind.Unspecified && time.Kind !== this.#kind) {
      const cause = `its kind is ${time.Kind.ToString()}, so the source must be TimeZoneInfo.${time.Kind.ToString()}`;
      throw new ArgumentException(`Cannot convert ${time.toJSON()} from ${this.#id}: ${cause}.`, "sourceTimeZone");
    }
    const { status, offset } = this.#read(time);
    if (status === "skipped")
      throw new ArgumentException(
        `Cannot convert ${time.ToString("s")}: the clocks of ${this.#id} skip it.`,
        "dateTime",
      );
    if (time.Kind !== DateTimeKind.Unspecified && time.Kind === destination.#kind) return time;
    const instant = addMinutes(time[ticksKey], -offset);
    if (destination.#kind === DateTimeKind.Local) return localTimeAt(instant);
    return dateTimeOf(destination.#clockAt(instant), destination.#kind);
  }
}

function checkZone(zone: unknown, name: string): TimeZoneInfo {
  if (!(zone instanceof TimeZoneInfo)) throw wrongType(zone, name, "a TimeZoneInfo");
  return zone;
}

function give(value: unknown, result: unknown, name: string): boolean {
  checkRef(result, name);
  result.value = value;
  return value !== null;
}
