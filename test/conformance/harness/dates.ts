// Generators and bridges that the areas about time share.
import { ref } from "tscorlib/language";
import { DateTime, DateTimeKind, DateTimeOffset, Enum, TimeSpan } from "tscorlib/System";
import { CultureInfo, CultureTypes } from "tscorlib/System/Globalization";
import type { Chance } from "./chance.js";
import { CULTURES } from "./index.js";

export const DAY = 864_000_000_000n;
export const MINUTE = 600_000_000n;

export const dateTime = (ticks: bigint, kind = 0) => new DateTime(ticks, Enum.ToObject(DateTimeKind, kind));

export const dateTimeOffset = (ticks: bigint, minutes: number) =>
  new DateTimeOffset(ticks, TimeSpan.FromMinutes(minutes));

/** What a Try… method returns, and what it leaves in its last argument. */
export function tried(method, ...args) {
  const result = ref();
  return [method(...args, result), result.value];
}

export function ticksIn(chance: Chance, firstYear: number, lastYear: number): bigint {
  const [first, last] = [new DateTime(firstYear, 1, 1), new DateTime(lastYear, 12, 31)].map((d) =>
    Number(d.Ticks / DAY),
  );
  const seconds = chance.odds(0.2) ? chance.pick([0, 3600, 43_200, 86_399]) : chance.int(0, 86_399);
  const fraction = chance.pick([0, 0, chance.int(0, 999) * 10_000, chance.int(0, 9_999_999), 9_999_999]);
  return BigInt(chance.int(first, last)) * DAY + BigInt(seconds * 1e7 + fraction);
}

/** Mostly recent, but also anywhere, and next to either end. */
export function anyTicks(chance: Chance): bigint {
  if (chance.odds(0.08)) return chance.pick([0n, 1n, 3_652_057n, 3_652_058n]) * DAY + (ticksIn(chance, 1, 1) % DAY);
  return chance.odds(0.7) ? ticksIn(chance, 1950, 2060) : ticksIn(chance, 1, 9999);
}

export const anyOffset = (chance: Chance) =>
  chance.pick([0, -300, 60, 330, -210, 840, -840, -30, chance.int(-840, 840)]);

export const anySpan = (chance: Chance): bigint =>
  chance.odds(0.5) ? chance.integer(64, true) : BigInt(chance.int(-200_000, 200_000)) * 10n ** BigInt(chance.int(0, 9));

let allCultures: string[] | undefined;

export function everyCulture(): string[] {
  return (allCultures ??= CultureInfo.GetCultures(CultureTypes.AllCultures).map(({ Name }) => Name));
}

const ODD_WITH_DATES = "th-TH fi-FI da-DK ko-KR zh-CN zh-TW hu-HU bg-BG es-ES fr-CA ky-KG eu-ES mn-MN sq-AL vi-VN";

export function anyCulture(chance: Chance): string {
  return chance.pick(chance.pick([["", "en-US"], CULTURES, ODD_WITH_DATES.split(" "), everyCulture()]));
}

export const STANDARD_FORMATS = [..."dDfFgGmMoOrRstTuUyY"];

const SPECIFIERS =
  "d dd ddd dddd M MM MMM MMMM y yy yyy yyyy yyyyy H HH h hh m mm s ss t tt f fff fffffff F FF FFFFFFF g z zz zzz K";
const ODDITIES =
  "hhh ddddd MMMMM ffffffff zzzz ttt gg % %d %M \\ \\d ' \" 'd' 'a\\'b' \"at\" '' GMT 'GMT' Z 'Z' T x k .F .FFF";

export function customFormat(chance: Chance): string {
  const piece = () => chance.pick((chance.odds(0.87) ? SPECIFIERS : ODDITIES).split(" "));
  const gap = () => chance.pick([" ", " ", "/", ":", "-", ".", ", ", "", "", "\u202f", "' '"]);
  return chance.list(1, 6, () => piece() + (chance.odds(0.8) ? gap() : "")).join("");
}

const TYPOS = [" ", " ", "  ", "\u00a0", "\u202f", "\t", ..."0129.,-+/:TZ#\0xa"];

/** The text with one small slip, or with its case changed. */
export function mistyped(chance: Chance, text: string): string {
  const at = chance.int(0, text.length);
  return chance.either(
    () => text.slice(0, at) + chance.pick(TYPOS) + text.slice(at + chance.int(0, 1)),
    () => text.slice(0, at) + text.slice(at + chance.int(1, 3)),
    () => chance.pick(["", " ", "  "]) + text + chance.pick(["", " ", "\0", "Z", " +02:00", " GMT"]),
    () => text.replace(/\s/g, chance.pick([" ", "  ", "\u00a0", ""])),
    () => chance.pick([text.toUpperCase(), text.toLowerCase()]),
  );
}
