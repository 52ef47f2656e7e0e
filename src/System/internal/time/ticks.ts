// A count of 100 ns ticks needs 64 bits. Split into days and the rest, it is exact in doubles, and needs no slow bigint.

export const MICROSECOND = 10;
export const MILLISECOND = 10_000;
export const SECOND = 10_000_000;
export const MINUTE = 600_000_000;
export const HOUR = 36_000_000_000;
export const DAY = 864_000_000_000;

/** A length of time or, counted from 0001-01-01, a point in it. */
export interface Ticks {
  /** Whole days, rounded down. */
  readonly days: number;
  /** From 0 to one tick short of a day. */
  readonly rest: number;
}

export const ZERO: Ticks = { days: 0, rest: 0 };

/** Carries whole days out of `rest`, which may be any integer up to 2^64: days times DAY is exact that far. */
export function ticksOf(days: number, rest: number): Ticks {
  if (rest >= 0 && rest < DAY) return { days: days + 0, rest: rest + 0 }; // Adding 0 turns -0 into 0.
  const carried = Math.floor(rest / DAY);
  return ticksOf(days + carried, rest - carried * DAY);
}

/** A whole number of units that divide a day, plus some ticks. */
export function ticksOfUnits(count: number, unit: number, extra = 0): Ticks {
  const perDay = DAY / unit;
  const left = count % perDay;
  return ticksOf(Math.round((count - left) / perDay), left * unit + extra);
}

export function fromBigInt(ticks: bigint): Ticks {
  return ticksOf(Number(ticks / 864_000_000_000n), Number(ticks % 864_000_000_000n));
}

export function toBigInt({ days, rest }: Ticks): bigint {
  return BigInt(days) * 864_000_000_000n + BigInt(rest);
}

/** The nearest double, as a cast from `long` gives it. */
export function toNumber({ days, rest }: Ticks): number {
  return days * DAY + rest;
}

export function add(a: Ticks, b: Ticks): Ticks {
  return ticksOf(a.days + b.days, a.rest + b.rest);
}

export function subtract(a: Ticks, b: Ticks): Ticks {
  return ticksOf(a.days - b.days, a.rest - b.rest);
}

export function addMinutes({ days, rest }: Ticks, minutes: number): Ticks {
  return ticksOf(days, rest + minutes * MINUTE);
}

export function magnitude(ticks: Ticks): Ticks {
  return ticks.days < 0 ? subtract(ZERO, ticks) : ticks;
}

export function compare(a: Ticks, b: Ticks): number {
  return Math.sign(a.days - b.days || a.rest - b.rest);
}

/** One field of a clock: how many whole `unit`s `rest` holds, modulo `count`. */
export function field(rest: number, unit: number, count: number): number {
  return Math.floor(rest / unit) - Math.floor(rest / (unit * count)) * count;
}
