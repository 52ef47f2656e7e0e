// Integers in base 2, 8, 10 or 16, with no regard to culture.
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { FormatException } from "../../FormatException.js";
import { Int64 } from "../../Int64.js";
import { doesNotFit } from "../numbers/integer-errors.js";
import { primitiveNameOf, unwrap } from "../runtime/boxed.js";
import { describe } from "../runtime/describe.js";
import { checkString, wrongType } from "../runtime/guards.js";
import { primitive } from "../runtime/symbols.js";
import { UInt64 } from "../../UInt64.js";
import type { IntegerTarget } from "./values.js";

interface Base {
  /** Matches a sign, the digits, and whatever follows them. */
  readonly shape: RegExp;
  /** What makes `BigInt` read the digits in this base. */
  readonly prefix: string;
}

const BASES: Partial<Record<number, Base>> = {
  2: { shape: /^([+-]?)([01]*)(.?)/s, prefix: "0b" },
  8: { shape: /^([+-]?)([0-7]*)(.?)/s, prefix: "0o" },
  10: { shape: /^([+-]?)(\d*)(.?)/s, prefix: "" },
  16: { shape: /^([+-]?)(?:0x)?([\da-f]*)(.?)/is, prefix: "0x" },
};

/** More digits than any type holds in any base. */
const TOO_MANY_DIGITS = 65;

function baseOf(radix: number): Base {
  const base = BASES[radix];
  if (!base) throw new ArgumentException(`The base is ${radix}, but must be 2, 8, 10 or 16.`);
  return base;
}

export function parseInBase<T extends number | bigint>(type: IntegerTarget<T>, text: unknown, radix: number): T {
  const { shape, prefix } = baseOf(radix);
  if (text == null) return type.CreateChecked(0);
  checkString(text, "value");
  if (text === "") throw new ArgumentOutOfRangeException("value", "The string is empty, but must hold a number.");

  const { name } = type[primitive];
  const [, sign, digits = "", stray] = shape.exec(text) ?? [];
  const isSigned = type.MinValue < 0;
  if (sign === "-" && radix !== 10)
    throw new ArgumentException(`Cannot read ${describe(text)} in base ${radix}: only base 10 takes a minus sign.`);
  if (sign === "-" && !isSigned) throw doesNotFit(describe(text), name);

  const magnitude = BigInt(`${prefix}0${digits.replace(/^0+/, "").slice(0, TOO_MANY_DIGITS)}`);
  // .NET reports digits that overflow 32 or 64 bits before it looks at what follows them.
  const word = name.endsWith("64") ? 1n << 64n : 1n << 32n;
  const givesBits = isSigned && radix !== 10;
  if (isSigned && radix === 10 ? magnitude > word / 2n : magnitude >= word) throw doesNotFit(describe(text), name);
  if (digits === "" || stray) {
    const cause = stray ? `${describe(stray)} is no digit` : "it has no digits";
    throw new FormatException(`Cannot read ${describe(text)} in base ${radix}: ${cause}.`);
  }

  const value = sign === "-" ? -magnitude : magnitude;
  const highest = BigInt(type.MaxValue) - (givesBits ? BigInt(type.MinValue) : 0n);
  if (value < type.MinValue || value > highest) throw doesNotFit(describe(text), name);
  return type.CreateTruncating(value);
}

export function formatInBase(source: unknown, radix: number): string {
  baseOf(radix);
  const type = primitiveNameOf(source);
  const value = type === "Char" ? (unwrap(source) as string).charCodeAt(0) : unwrap(source);
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) throw wrongType(source, "value", "an integer");
  const integer = value as number | bigint;
  if (integer < Int64.MinValue || integer > UInt64.MaxValue) throw doesNotFit(String(integer), "Int64");
  if (integer >= 0 || radix === 10) return integer.toString(radix);
  // An SByte has no overload of its own, and widens to Int16.
  const bits = type === "Int32" ? 32 : type === "Int16" || type === "SByte" ? 16 : 64;
  return BigInt.asUintN(bits, BigInt(integer)).toString(radix);
}
