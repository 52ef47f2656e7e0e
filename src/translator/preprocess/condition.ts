// Evaluates the expression of an `#if`, in 64 bits.
import { limits } from "../source/limits.js";
import { fail, Untranslatable } from "../source/problem.js";
import type { Expander } from "./expander.js";
import { characterValue, numberValue } from "./literals.js";
import type { MacroLookup } from "./macros.js";
import { binaryOperatorAt } from "./operators.js";
import type { Directive } from "./outline.js";
import { Token } from "./token.js";

interface Value {
  readonly bits: bigint;
  readonly isUnsigned: boolean;
}

const truth = (holds: boolean): Value => ({ bits: holds ? 1n : 0n, isUnsigned: false });

const wrap = (bits: bigint, isUnsigned: boolean): Value => ({
  bits: isUnsigned ? BigInt.asUintN(64, bits) : BigInt.asIntN(64, bits),
  isUnsigned,
});

const operations: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  "*": (a, b) => a * b,
  // A zero divisor is only valid in an operand that is not evaluated, where any result will do.
  "/": (a, b) => b && a / b,
  "%": (a, b) => b && a % b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<<": (a, b) => a << (b & 63n),
  ">>": (a, b) => a >> (b & 63n),
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n,
};

export function holds({ name, operands, span }: Directive, lookup: MacroLookup, expander: Expander): boolean {
  const invalid = (): never => fail("syntax", `The condition of this #${name} is not valid.`, span);
  if (name === "ifdef" || name === "ifndef") {
    return (lookup((operands[0] ?? invalid()).text) !== undefined) === (name === "ifdef");
  }
  const tokens = expander.expand(replaceDefined(operands, lookup), lookup);
  let position = 0;
  const accept = (text: string): boolean => tokens[position]?.text === text && ++position > 0;

  function conditional(depth: number): Value {
    const condition = binary(1, depth);
    if (!accept("?")) return condition;
    const whenTrue = conditional(depth + 1);
    if (!accept(":")) invalid();
    const whenFalse = conditional(depth + 1);
    return condition.bits ? whenTrue : whenFalse;
  }

  function binary(lowest: number, depth: number): Value {
    let left = unary(depth);
    for (;;) {
      const operator = binaryOperatorAt(tokens, position);
      const operation = operator && operations[operator.text];
      if (!operation || operator.precedence < lowest) return left;
      position += operator.length;
      const right = binary(operator.precedence + 1, depth + 1);
      const isUnsigned = left.isUnsigned || right.isUnsigned;
      const result = operation(wrap(left.bits, isUnsigned).bits, wrap(right.bits, isUnsigned).bits);
      left = typeof result === "boolean" ? truth(result) : wrap(result, isUnsigned);
    }
  }

  function unary(depth: number): Value {
    if (depth > limits.nesting) fail("limit", `This condition is nested more than ${limits.nesting} deep.`, span);
    const token = tokens[position++] ?? invalid();
    if (token.problem) throw new Untranslatable(token.problem);
    if (token.isWord) return truth(token.text === "true");
    if (token.kind === "character") return wrap(BigInt(characterValue(token).value), false);
    if (token.kind === "number") {
      const number = numberValue(token);
      return number.kind === "integer" ? wrap(number.value, number.isUnsigned || number.value >> 63n > 0n) : invalid();
    }
    if (token.text === "(") {
      const inner = conditional(depth + 1);
      return accept(")") ? inner : invalid();
    }
    if (!["!", "~", "-", "+"].includes(token.text)) invalid();
    const { bits, isUnsigned } = unary(depth + 1);
    if (token.text === "!") return truth(bits === 0n);
    return wrap(token.text === "~" ? ~bits : token.text === "-" ? -bits : bits, isUnsigned);
  }

  // Visual C++ only warns of tokens after the expression.
  return conditional(0).bits !== 0n;
}

/** Replaces `defined X` and `defined(X)`, before X can be expanded. */
function replaceDefined(tokens: readonly Token[], lookup: MacroLookup): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.text !== "defined") {
      result.push(token);
      continue;
    }
    const hasParentheses = tokens[index + 1]?.text === "(";
    const name = tokens[index + (hasParentheses ? 2 : 1)]?.text ?? "";
    index += hasParentheses ? 3 : 1;
    result.push(new Token("number", lookup(name) ? "1" : "0", token.file, token.start, token.end));
  }
  return result;
}
