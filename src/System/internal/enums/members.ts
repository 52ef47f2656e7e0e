// Names and numbers of an enum, whether it is a subclass of Enum or a plain table of flags.
import { FormatException } from "../../FormatException.js";
import { OverflowException } from "../../OverflowException.js";
import { ArgumentException } from "../../ArgumentException.js";
import { describe } from "../runtime/describe.js";
import { checkRange, wrongType } from "../runtime/guards.js";
import { INTEGER_RANGES, isIntegerName, type IntegerName, type PrimitiveType } from "../runtime/primitive.js";
import { primitive } from "../runtime/symbols.js";

export interface Members {
  /** In the order of their unsigned values, then of declaration. */
  readonly list: readonly { readonly name: string; readonly value: number }[];
  readonly isFlags: boolean;
  readonly underlying: IntegerName;
}

export function membersOf(
  entries: [name: string, value: number][],
  isFlags: boolean,
  underlying: IntegerName,
): Members {
  const list = entries.map(([name, value]) => ({ name, value }));
  return { list: list.sort((a, b) => (a.value >>> 0) - (b.value >>> 0)), isFlags, underlying };
}

export function underlyingName(type: PrimitiveType | undefined): IntegerName {
  const name = type === undefined ? "Int32" : ((Object(type) as Partial<PrimitiveType>)[primitive]?.name ?? "");
  if (!isIntegerName(name)) throw wrongType(type, "underlyingType", "an integer type, such as Byte");
  return name;
}

/** The numbers that an enum can have. They are combined by JavaScript's operators, and so have at most 32 bits. */
function rangeOf(underlying: IntegerName): { bits: number; min: number; max: number } {
  const narrowed = underlying === "Int64" ? "Int32" : underlying === "UInt64" ? "UInt32" : underlying;
  return INTEGER_RANGES[narrowed] as ReturnType<typeof rangeOf>;
}

export function checkMemberValue(value: unknown, underlying: IntegerName, name: string): void {
  const { min, max } = rangeOf(underlying);
  checkRange(value, min, max, name);
}

/** The low bits of an integer, as the cast to an enum keeps them. */
export function truncated(value: number, underlying: IntegerName): number {
  const { bits, min } = rangeOf(underlying);
  const unused = 32 - bits;
  return min < 0 ? (value << unused) >> unused : (value << unused) >>> unused;
}

export function nameOf(members: Members, value: number): string | null {
  return members.list.find((member) => member.value === value)?.name ?? null;
}

/** Names the flags that make up `value`, preferring the larger. Null when some bit has no name. */
function flagNames(members: Members, value: number): string | null {
  const names: string[] = [];
  let unnamed = value | 0;
  for (const { name, value: flag } of members.list.toReversed()) {
    if (flag === 0 || (unnamed & flag) !== (flag | 0)) continue;
    names.unshift(name);
    unnamed &= ~flag;
  }
  return unnamed === 0 && names.length > 0 ? names.join(", ") : null;
}

export function formatEnum(members: Members, value: number, format: string): string {
  switch (format.toUpperCase()) {
    case "G":
      return nameOf(members, value) ?? (members.isFlags ? flagNames(members, value) : null) ?? String(value);
    case "F":
      return nameOf(members, value) ?? flagNames(members, value) ?? String(value);
    case "D":
      return String(value);
    case "X": {
      const { bits } = INTEGER_RANGES[members.underlying];
      return BigInt.asUintN(bits, BigInt(value))
        .toString(16)
        .toUpperCase()
        .padStart(bits / 4, "0");
    }
    default:
      throw new FormatException(`${describe(format)} is not a format for an enum: use G, F, D or X.`);
  }
}

/** Reads a number, or names with commas between. Returns the exception rather than throw it, for TryParse's sake. */
export function parseEnum(members: Members, text: string, ignoreCase: boolean): number | Error {
  const digits = /^\p{White_Space}*([+-]?\d+)[\t-\r ]*\0*$/u.exec(text)?.[1];
  if (digits !== undefined) {
    const value = truncated(Number(digits), members.underlying);
    return value === Number(digits) ? value : new OverflowException(`${describe(text)} is out of this enum's range.`);
  }
  const fold = (name: string): string => (ignoreCase ? name.toUpperCase() : name);
  let value = 0;
  for (const part of text.split(",")) {
    const name = fold(/^\p{White_Space}*(\P{White_Space}+)\p{White_Space}*$/u.exec(part)?.[1] ?? "");
    const member = members.list.find((candidate) => fold(candidate.name) === name);
    if (!member) {
      const message = `${describe(text)} is none of ${members.list.map((known) => known.name).join(", ")}.`;
      return new ArgumentException(message, /\P{White_Space}/u.test(text) ? null : "value");
    }
    value |= member.value;
  }
  return truncated(value, members.underlying);
}
