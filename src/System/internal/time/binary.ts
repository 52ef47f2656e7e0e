// A DateTime in 64 bits: the kind in the top two, and ticks in the rest. A local time is kept as its instant in UTC.
import { ArgumentException } from "../../ArgumentException.js";
import { DateTimeKind } from "../../DateTimeKind.js";
import { longArgument } from "../runtime/guards.js";
import { isRepeatedDaylight, localOffsetAt } from "./local-time.js";
import { clampToRange, isInRange } from "./parts.js";
import { addMinutes, fromBigInt, toBigInt, type Ticks } from "./ticks.js";

export function toBinary(ticks: Ticks, kind: DateTimeKind): bigint {
  return BigInt.asIntN(64, BigInt.asUintN(62, toBigInt(ticks)) | (BigInt(kind.value) << 62n));
}

export function fromBinary<T>(
  dateData: unknown,
  make: (clock: Ticks, kind: DateTimeKind, isDaylight?: boolean) => T,
): T {
  const data = longArgument(dateData, "dateData");
  // East of Greenwich, the instant of an early local time is negative.
  const signed = fromBigInt(BigInt.asIntN(62, data));
  const ticks = data < 0n && signed.days === -1 ? signed : fromBigInt(BigInt.asUintN(62, data));
  if (data >= 0n && isInRange(ticks)) return make(ticks, data >> 62n ? DateTimeKind.Utc : DateTimeKind.Unspecified);
  const offset = localOffsetAt(clampToRange(ticks));
  const { days, rest } = addMinutes(ticks, offset);
  const clock = { days: days === -1 ? 0 : days, rest };
  if (data < 0n && isInRange(clock)) return make(clock, DateTimeKind.Local, isRepeatedDaylight(clock, offset));
  throw new ArgumentException(`${data} is not a number that ToBinary gives.`, "dateData");
}
