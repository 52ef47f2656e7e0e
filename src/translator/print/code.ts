// TypeScript expressions. Each knows how tightly it binds, so that parentheses stand only where they are needed.

const BINARY = {
  "??": 4,
  "||": 4,
  "&&": 5,
  "|": 6,
  "^": 7,
  "&": 8,
  "==": 9,
  "!=": 9,
  "===": 9,
  "!==": 9,
  "<": 10,
  ">": 10,
  "<=": 10,
  ">=": 10,
  instanceof: 10,
  as: 10,
  "<<": 11,
  ">>": 11,
  ">>>": 11,
  "+": 12,
  "-": 12,
  "*": 13,
  "/": 13,
  "%": 13,
} as const;

export type Operator = keyof typeof BINARY;

const SEQUENCE = 1;
const ASSIGNMENT = 2;
const CONDITIONAL = 3;
const PREFIX = 15;
const POSTFIX = 16;
const PRIMARY = 18;

export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** Of a binary expression, so that `a = a + b` can be told to be `a += b`. */
  readonly parts?: { readonly operator: Operator; readonly left: Code; readonly right: Code };
}

/** A name, a keyword, or anything else that never needs parentheses. */
export const atom = (text: string): Code => ({ text, precedence: PRIMARY });

const atLeast = (code: Code, precedence: number): string =>
  code.precedence < precedence ? `(${code.text})` : code.text;

/** As an argument, an item or a variable's value. */
export const item = (code: Code): string => atLeast(code, ASSIGNMENT);

export const list = (codes: readonly Code[]): string => codes.map(item).join(", ");

export const typeArguments = (types: readonly string[]): string => (types.length > 0 ? `<${types.join(", ")}>` : "");

/** A digit before a dot would read as a fraction. */
const receiver = (code: Code): string => (/^\d/.test(code.text) ? `(${code.text})` : atLeast(code, PRIMARY));

export const member = (object: Code, name: string, isOptional = false): Code =>
  atom(`${receiver(object)}${isOptional ? "?." : "."}${name}`);
export const index = (object: Code, key: Code): Code => atom(`${receiver(object)}[${key.text}]`);
export const call = (callee: Code, args: readonly Code[] = [], types: readonly string[] = []): Code =>
  atom(`${receiver(callee)}${typeArguments(types)}(${list(args)})`);
export const optionalCall = (callee: Code, args: readonly Code[]): Code => atom(`${receiver(callee)}?.(${list(args)})`);
export const construct = (type: Code, args: readonly Code[] = [], types: readonly string[] = []): Code =>
  atom(`new ${call(type, args, types).text}`);
export const method = (object: Code, name: string, ...args: Code[]): Code => call(member(object, name), args);
export const array = (items: readonly Code[]): Code => atom(`[${list(items)}]`);
export const spread = (code: Code): Code => ({ text: `...${item(code)}`, precedence: ASSIGNMENT });
export const nonNull = (code: Code): Code => atom(`${atLeast(code, PRIMARY)}!`);
export const asType = (code: Code, type: string): Code => ({
  text: `${atLeast(code, PREFIX)} as ${type}`,
  precedence: CONDITIONAL,
});
export const sequence = (codes: readonly Code[]): Code =>
  codes.length === 1 ? (codes[0] as Code) : { text: list(codes), precedence: SEQUENCE };
export const postfix = (code: Code, operator: "++" | "--"): Code => ({
  text: atLeast(code, POSTFIX) + operator,
  precedence: POSTFIX,
});
export const assign = (target: Code, value: Code, operator = ""): Code => ({
  text: `${target.text} ${operator}= ${item(value)}`,
  precedence: ASSIGNMENT,
});
export const delegateTo = (generator: Code): Code => ({ text: `yield* ${item(generator)}`, precedence: ASSIGNMENT });

export const arrow = (parameters: string, body: Code | string): Code => ({
  text: `(${parameters}) => ${typeof body === "string" ? body : item(body)}`,
  precedence: ASSIGNMENT,
});

export function prefix(operator: "!" | "-" | "~" | "++" | "--" | "void ", operand: Code): Code {
  const wouldMerge = operator === "-" && operand.text.startsWith("-");
  return { text: operator + (wouldMerge ? `(${operand.text})` : atLeast(operand, PREFIX)), precedence: PREFIX };
}

export function binary(left: Code, operator: Operator, right: Code): Code {
  const precedence = BINARY[operator];
  // `??` may not be mixed with `||` and `&&`, and `a < b > (c)` would read as a call with type arguments.
  const [before, after] =
    operator === "??"
      ? [BINARY["|"], BINARY["|"]]
      : [left.parts?.operator === "??" || precedence === BINARY["<"] ? precedence + 1 : precedence, precedence + 1];
  return {
    text: `${atLeast(left, before)} ${operator} ${atLeast(right, after)}`,
    precedence,
    parts: { operator, left, right },
  };
}

export const conditional = (condition: Code, whenTrue: Code, whenFalse: Code): Code => ({
  text: `${atLeast(condition, CONDITIONAL + 1)} ? ${item(whenTrue)} : ${item(whenFalse)}`,
  precedence: CONDITIONAL,
});

const OPPOSITES: Partial<Record<Operator, Operator>> = { "==": "!=", "!=": "==", "===": "!==", "!==": "===" };

export function not(code: Code): Code {
  const opposite = code.parts && OPPOSITES[code.parts.operator];
  return opposite ? binary(code.parts.left, opposite, code.parts.right) : prefix("!", code);
}

export function numberLiteral(value: number | bigint, radix = 10, suffix = ""): Code {
  if (value < 0 || Object.is(value, -0)) return prefix("-", numberLiteral(-value, radix, suffix));
  const digits = value.toString(radix);
  const mark = { 2: "0b", 8: "0o", 16: "0x" }[radix] ?? "";
  return atom(
    (value === 0n && radix === 8
      ? "0"
      : mark + (radix === 16 ? digits.padStart(digits.length + (digits.length % 2), "0") : digits)) + suffix,
  );
}

const ESCAPES: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Escapes what would end the literal, and whatever cannot be seen. */
function escaped(text: string, special: RegExp): string {
  return text.replace(special, "\\$&").replace(/[\p{C}\p{Z}]/gu, (character, at: number, whole: string) => {
    if (character === " ") return character;
    if (character === "\0" && !/\d/.test(whole.charAt(at + 1))) return "\\0";
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`);
  });
}

export const stringLiteral = (text: string): Code => atom(`"${escaped(text, /["\\]/g)}"`);

/** The strings are the text between the values. */
export function template(parts: readonly (string | Code)[], tag?: Code): Code {
  const merged: (string | Code)[] = [];
  for (const part of parts)
    merged.push(typeof part === "string" && typeof merged.at(-1) === "string" ? (merged.pop() as string) + part : part);
  const inside = merged.map((part) =>
    typeof part === "string" ? escaped(part, /[`\\]|\$(?=\{)/g) : `\${${part.text}}`,
  );
  return atom(`${tag?.text ?? ""}\`${inside.join("")}\``);
}
