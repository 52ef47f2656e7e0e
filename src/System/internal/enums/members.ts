// Names and numbers of an enum, whether it is a subclass of Enum or a plain table of flags.
import { FormatException } from "../../FormatException.js";
import { OverflowException } from "../../OverflowException.js";
import { ArgumentException } from "../../ArgumentException.js";
import { describe } from "../runtime/describe.js";

export interface Members {
  /** In the order of their unsigned values, then of declaration. */
  readonly list: readonly { readonly name: string; readonly value: number }[];
  readonly isFlags: boolean;
}

export function membersOf(entries: [name: string, value: number][], isFlags: boolean): Members {
  const list = entries.map(([name, value]) => ({ name, value }));
  return { list: list.sort((a, b) => (a.value >>> 0) - (b.value >>> 0)), isFlags };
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
    case "X":
      return (value >>> 0).toString(16).toUpperCase().padStart(8, "0");
    default:
      throw new FormatException(`${describe(format)} is not a format for an enum: use G, F, D or X.`);
  }
}

/** Reads a number, or names with commas between. Returns the exception rather than throw it, for TryParse's sake. */
export function parseEnum(members: Members, text: string, ignoreCase: boolean): number | Error {
  const digits = /^\p{White_Space}*([+-]?\d+)[\t-\r ]*\0*$/u.exec(text)?.[1];
  if (digits !== undefined) {
    const value = Number(digits);
    return (value | 0) === value ? value | 0 : new OverflowException(`${describe(text)} is too large for an enum.`);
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
  return value;
}
