// The values of number, character and string tokens.
import { fail } from "../source/problem.js";
import type { Token } from "./token.js";

export interface IntegerValue {
  readonly kind: "integer";
  readonly value: bigint;
  readonly radix: 2 | 8 | 10 | 16;
  readonly isUnsigned: boolean;
  readonly width: "int" | "long" | "long long";
}

export interface FloatingValue {
  readonly kind: "floating";
  readonly value: number;
  readonly isFloat: boolean;
}

export interface CharacterValue {
  readonly kind: "character";
  readonly value: number;
  readonly isWide: boolean;
}

const integer = /^(?:(0x[\da-f]+)|(0b[01]+)|0([0-7]+)|(0|[1-9]\d*))(u?(?:ll?|i8|i16|i32|i64)?|ll?u)$/;
const floating = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/;

export function numberValue(token: Token): IntegerValue | FloatingValue {
  const text = token.text.toLowerCase().replaceAll("'", "");
  const [, hex, binary, octal, decimal, suffix] = integer.exec(text) ?? [];
  if (suffix !== undefined) {
    const value = BigInt(hex ?? binary ?? decimal ?? `0o${octal ?? ""}`);
    if (value >> 64n) fail("syntax", "This integer does not fit in 64 bits.", token.span);
    return {
      kind: "integer",
      value,
      radix: hex ? 16 : binary ? 2 : octal ? 8 : 10,
      isUnsigned: suffix.includes("u"),
      width: suffix.includes("ll") || suffix.includes("i64") ? "long long" : suffix.includes("l") ? "long" : "int",
    };
  }
  const [, digits, width] = floating.exec(text) ?? fail("syntax", `${token.text} is not a number.`, token.span);
  return { kind: "floating", value: Number(digits), isFloat: width === "f" };
}

const escape = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))/g;
const named: Partial<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};

function decode(body: string, token: Token): string {
  return body.replace(escape, (whole, octal?: string, hex?: string, unit?: string, point?: string, other?: string) => {
    // Visual C++ only warns of an unknown escape, and drops its backslash.
    if (other !== undefined) return named[other] ?? other;
    const code = octal ? parseInt(octal, 8) : parseInt(hex ?? unit ?? point ?? "", 16);
    if (code > (point ? 0x10ffff : 0xffff)) fail("syntax", `${whole} is too large for a character.`, token.span);
    return String.fromCodePoint(code);
  });
}

export function stringValue(token: Token): { value: string; prefix: "" | "L" | "S" } {
  const quote = token.text.indexOf('"');
  const letters = token.text.slice(0, quote);
  const body = token.text.slice(quote + 1, -1);
  const prefix = letters === "S" ? "S" : /^[LuU]R?$/.test(letters) ? "L" : "";
  if (!letters.endsWith("R")) return { value: decode(body, token), prefix };
  const fence = body.indexOf("(") + 1;
  return { value: body.slice(fence, -fence), prefix };
}

export function characterValue(token: Token): CharacterValue | IntegerValue {
  const quote = token.text.indexOf("'");
  const units = decode(token.text.slice(quote + 1, -1), token);
  if (units.length === 0 || units.length > 4) {
    fail("syntax", "A character literal holds one to four characters.", token.span);
  }
  const isWide = quote > 0;
  if (isWide || units.length === 1) return { kind: "character", value: units.charCodeAt(0), isWide };
  let value = 0n;
  for (let i = 0; i < units.length; i++) value = (value << 8n) | BigInt(units.charCodeAt(i) & 0xff);
  return { kind: "integer", value, radix: 16, isUnsigned: false, width: "int" };
}
