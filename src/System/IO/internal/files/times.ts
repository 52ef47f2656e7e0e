// A file's three times, as DateTime values.
import type { BigIntStats } from "node:fs";
import { DateTime } from "../../../DateTime.js";
import { DateTimeKind } from "../../../DateTimeKind.js";
import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { locate, type Place } from "../paths/place.js";
import { attempt, cannot } from "./errors.js";
import { requireStatus, statusOf, type Status } from "./status.js";

export type FileTime = "creation" | "lastAccess" | "lastWrite";

const TICKS_AT_1601 = 504_911_232_000_000_000n;
const TICKS_AT_1970 = 621_355_968_000_000_000n;
const NANOSECONDS_PER_TICK = 100n;

const keepsCreationTime = (): boolean => process.platform !== "linux";

/** The time in UTC. An entry that is missing dates from 1601. */
export function timeOf(status: Status | undefined, which: FileTime): DateTime {
  // Whole microseconds, since Node cannot set a time more exactly, and a time that was set must read back the same.
  const ticks = status ? TICKS_AT_1970 + (nanosecondsOf(status.own, which) / 1000n) * 10n : TICKS_AT_1601;
  return new DateTime(ticks, DateTimeKind.Utc);
}

export const timeAt = (path: string, which: FileTime): DateTime => timeOf(statusOf(locate(path, "path")), which);

function nanosecondsOf({ atimeNs, birthtimeNs, ctimeNs, mtimeNs }: BigIntStats, which: FileTime): bigint {
  if (which !== "creation") return which === "lastAccess" ? atimeNs : mtimeNs;
  if (keepsCreationTime()) return birthtimeNs;
  return ctimeNs < mtimeNs ? ctimeNs : mtimeNs;
}

/** Sets a time. One whose kind is unspecified counts as UTC or as local, by `zone`. */
export function setTime(place: Place, which: FileTime, time: DateTime, zone: "local" | "utc"): void {
  if (!(time instanceof DateTime)) throw wrongType(time, `${which}Time${zone === "utc" ? "Utc" : ""}`, "a DateTime");
  const action = "set the times of";
  if (which === "creation" && keepsCreationTime()) {
    throw new PlatformNotSupportedException(cannot(action, place, "Node cannot set a creation time"));
  }
  const utc = zone === "utc" && time.Kind === DateTimeKind.Unspecified ? time : time.ToUniversalTime();
  const nanoseconds = (utc.Ticks - TICKS_AT_1970) * NANOSECONDS_PER_TICK;
  const { atimeNs, mtimeNs } = requireStatus(action, place).own;
  // As in .NET on Linux, the time of the last write stands in for that of creation.
  const [accessed, written] = which === "lastAccess" ? [nanoseconds, mtimeNs] : [atimeNs, nanoseconds];
  attempt(action, place, () => {
    nodeModule("node:fs").lutimesSync(place.host, asSeconds(accessed), asSeconds(written));
  });
}

/** A time for Node's `utimes`. It is text, because Node reads a negative number as "now". */
export function asSeconds(nanoseconds: bigint): string {
  const microseconds = nanoseconds / 1000n;
  // The fraction is cut down to microseconds, by Node or on reading, so aim at the middle of the one that is meant.
  const nudge = microseconds % 1_000_000n === 0n ? 0 : Math.sign(Number(microseconds)) / 2;
  return String((Number(microseconds) + nudge) / 1e6);
}
