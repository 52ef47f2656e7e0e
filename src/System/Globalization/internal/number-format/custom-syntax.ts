// Parses a custom numeric format, such as `#,##0.00;(#,##0.00)`.

export type Token =
  | { readonly is: "digit" | "point" | "percent" | "permille" }
  | { readonly is: "literal"; readonly text: string }
  | { readonly is: "exponent"; readonly letter: string; readonly showsPlus: boolean; readonly minDigits: number };

export interface Section {
  readonly tokens: readonly Token[];
  /** How many `0` and `#` stand before the point, and after it. */
  readonly wholePlaces: number;
  readonly decimalPlaces: number;
  /** How many of those print a zero where the number has no digit. */
  readonly minWholeDigits: number;
  readonly minDecimals: number;
  readonly isGrouped: boolean;
  readonly isScientific: boolean;
  /** The power of ten by which percent signs and trailing commas scale the number. */
  readonly shift: number;
}

/** A section that is empty or missing is the same object as the first. */
export interface CustomFormat {
  readonly positive: Section;
  readonly negative: Section;
  readonly zero: Section;
}

/** A quoted text, an escape, an exponent, or any one character. */
const LEXEME = /'[^']*'?|"[^"]*"?|\\.?|[Ee][+-]?0+|./gs;
const MAX_EXPONENT_DIGITS = 10;

export function parseCustomFormat(format: string): CustomFormat {
  const sections: string[][] = [[]];
  for (const [lexeme] of format.matchAll(LEXEME)) {
    if (lexeme === ";") sections.push([]);
    else sections.at(-1)?.push(lexeme);
  }
  const positive = parseSection(sections[0] ?? []);
  const orFirst = (lexemes: string[] = []): Section => (lexemes.length > 0 ? parseSection(lexemes) : positive);
  return { positive, negative: orFirst(sections[1]), zero: orFirst(sections[2]) };
}

function parseSection(lexemes: string[]): Section {
  const point = lexemes.includes(".") ? lexemes.indexOf(".") : lexemes.length;
  const only = (characters: string[], among: string[]): string =>
    among.filter((lexeme) => characters.includes(lexeme)).join("");
  const whole = only(["0", "#"], lexemes.slice(0, point));
  const decimals = only(["0", "#"], lexemes.slice(point));
  // A comma between whole places asks for groups. One after the last divides by 1000, and one before the first is idle.
  const commas = only(["0", "#", ","], lexemes.slice(0, point)).replace(/^,+/, "");
  const trailingCommas = commas.length - 1 - Math.max(commas.lastIndexOf("0"), commas.lastIndexOf("#"));
  const firstExponent = lexemes.findIndex((lexeme) => /^[Ee]./.test(lexeme));
  return {
    tokens: lexemes.map((lexeme, i) => tokenOf(lexeme, i === firstExponent)),
    wholePlaces: whole.length,
    decimalPlaces: decimals.length,
    minWholeDigits: whole.includes("0") ? whole.length - whole.indexOf("0") : 0,
    minDecimals: decimals.lastIndexOf("0") + 1,
    isGrouped: /,[0#]/.test(commas),
    isScientific: firstExponent >= 0,
    shift: 2 * only(["%"], lexemes).length + 3 * (only(["\u2030"], lexemes).length - trailingCommas),
  };
}

function tokenOf(lexeme: string, isExponent: boolean): Token {
  const first = lexeme.charAt(0);
  if (isExponent) {
    const minDigits = Math.min(lexeme.length - lexeme.indexOf("0"), MAX_EXPONENT_DIGITS);
    return { is: "exponent", letter: first, showsPlus: lexeme.includes("+"), minDigits };
  }
  switch (first) {
    case "0":
    case "#":
      return { is: "digit" };
    case ".":
      return { is: "point" };
    case "%":
      return { is: "percent" };
    case "\u2030":
      return { is: "permille" };
    case ",":
      return { is: "literal", text: "" };
    case "\\":
      return { is: "literal", text: lexeme.slice(1) };
    case "'":
    case '"':
      return { is: "literal", text: lexeme.slice(1).replace(first, "") };
    default:
      return { is: "literal", text: lexeme };
  }
}
