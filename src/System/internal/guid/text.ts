// The five spellings of a Guid. Its value is its 32 lower-case hexadecimal digits, in the order in which they print.
import { FormatException } from "../../FormatException.js";
import { trim } from "../../Globalization/internal/unicode/white-space.js";
import { describe } from "../runtime/describe.js";
import { checkString } from "../runtime/guards.js";

type Layout = "N" | "D" | "B" | "P" | "X";

const GROUP_WIDTHS = [8, 4, 4, 4, 12];

export function layoutOf(format: string): Layout | null {
  return /^[NDBPX]$/i.test(format) ? (format.toUpperCase() as Layout) : null;
}

export function requireLayout(format: unknown): Layout {
  checkString(format, "format");
  const layout = layoutOf(format);
  if (layout) return layout;
  throw new FormatException(`The format ${describe(format)} is not one of a Guid's: N, D, B, P or X.`);
}

export function formatGuid(hex: string, layout: Layout): string {
  if (layout === "N") return hex;
  const [a, b, c] = [hex.slice(0, 8), hex.slice(8, 12), hex.slice(12, 16)];
  if (layout === "X") return `{0x${a},0x${b},0x${c},{${hex.slice(16).replace(/../g, ",0x$&").slice(1)}}}`;
  const hyphenated = `${a}-${b}-${c}-${hex.slice(16, 20)}-${hex.slice(20)}`;
  return layout === "B" ? `{${hyphenated}}` : layout === "P" ? `(${hyphenated})` : hyphenated;
}

/** The digits, or null when the text is not in the layout. Without one, any layout will do. */
export function parseGuid(given: string, layout?: Layout): string | null {
  const text = trim(given);
  switch (layout ?? guessLayout(text)) {
    case "N":
      return /^[\da-f]{32}$/i.test(text) ? text.toLowerCase() : null;
    case "D":
      return parseHyphenated(text);
    case "B":
      return text.startsWith("{") && text.endsWith("}") ? parseHyphenated(text.slice(1, -1)) : null;
    case "P":
      return text.startsWith("(") && text.endsWith(")") ? parseHyphenated(text.slice(1, -1)) : null;
    case "X":
      return parseInitializer(text);
  }
}

/** Like `parseGuid`, but throws. */
export function digitsOfText(text: string, layout?: Layout): string {
  const hex = parseGuid(text, layout);
  if (hex !== null) return hex;
  const example = formatGuid("0".repeat(32), layout ?? "D");
  throw new FormatException(`Cannot read ${describe(text)} as a Guid: it is not of a form such as ${example}.`);
}

function guessLayout(text: string): Layout {
  if (text.startsWith("(")) return "P";
  if (text.startsWith("{")) return text.includes("-") ? "B" : "X";
  return text.includes("-") ? "D" : "N";
}

/**
 * .NET lets a group begin with `+` or `0x` in place of digits, so long as it keeps its width. In such a text, and in no
 * other, null characters may pad the last eight digits.
 */
function parseHyphenated(text: string): string | null {
  const whole = /[+x]/i.test(text)
    ? text.replace(
        /(?<=^.{28})([\da-f]+)(\0+)$/i,
        (_, digits: string, nulls: string) => "0".repeat(nulls.length) + digits,
      )
    : text;
  const groups = /^(.{8})-(.{4})-(.{4})-(.{4})-(.{4})([\da-f]{8})$/i.exec(whole)?.slice(1);
  const hex = groups?.map((group) => group.replace(/^\+?(0x)?/i, "").padStart(group.length, "0")).join("");
  return hex !== undefined && /^[\da-f]{32}$/i.test(hex) ? hex.toLowerCase() : null;
}

/** `{0x1,0x2,0x3,{0x4,...}}`, with white space anywhere. The two short fields drop what passes 16 bits, as in .NET. */
function parseInitializer(text: string): string | null {
  const [, head, tail] = /^\{([^{}]*),\{([^{}]*)\}\}$/.exec(text.replace(/\p{White_Space}+/gu, "")) ?? [];
  const [fields = [], bytes = []] = [head?.split(",", 4), tail?.split(",", 9)];
  if (fields.length !== 3 || bytes.length !== 8) return null;
  let hex = "";
  for (const [i, field] of [...fields, ...bytes].entries()) {
    const digits = /^0x(?=.)\+?(?:0x)?([\da-f]*)$/i.exec(field)?.[1]?.replace(/^0+/, "");
    if (digits === undefined || digits.length > (i < 3 ? 8 : 2)) return null;
    const width = i < 3 ? (GROUP_WIDTHS[i] as number) : 2;
    hex += digits.padStart(width, "0").slice(-width);
  }
  return hex.toLowerCase();
}
