// Evaluates constant expressions, as the compiler did.
import { float } from "../../language/numbers.js";
import type { ArithmeticOperator, ComparisonOperator } from "../parse/syntax.js";
import type { Constant } from "./symbols.js";
import type { Expression } from "./tree.js";
import { BOOL, DOUBLE, FLOAT, numericOf, type PrimitiveType } from "./types.js";

export function limitsOf(type: PrimitiveType): readonly [min: bigint, max: bigint] {
  if (type === BOOL) return [0n, 1n];
  const size = 1n << BigInt(type.bits);
  return type.isSigned ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

/** Undefined where C++ leaves the result open: for a floating value that the integer type cannot hold. */
export function convertConstant(value: Constant, to: PrimitiveType): Constant | undefined {
  if (to === DOUBLE) return Number(value);
  if (to === FLOAT) return float(value);
  if (to === BOOL) return Number(value) === 0 ? 0n : 1n;
  if (typeof value === "bigint") return to.isSigned ? BigInt.asIntN(to.bits, value) : BigInt.asUintN(to.bits, value);
  const [min, max] = limitsOf(to);
  return Math.trunc(value) >= min && Math.trunc(value) <= max ? BigInt(Math.trunc(value)) : undefined;
}

function integerResult(operator: ArithmeticOperator, a: bigint, b: bigint, bits: number): bigint | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "<<":
      return a << (b & BigInt(bits - 1));
    case ">>":
      return a >> (b & BigInt(bits - 1));
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
  }
}

function floatingResult(operator: ArithmeticOperator, a: number, b: number): number {
  if (operator === "+" || operator === "-") return operator === "+" ? a + b : a - b;
  return operator === "*" ? a * b : operator === "/" ? a / b : a % b;
}

function holds(operator: ComparisonOperator, a: Constant, b: Constant): boolean {
  return { "==": a === b, "!=": a !== b, "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b }[operator];
}

function evaluate(expression: Expression, type: PrimitiveType): Constant | undefined {
  switch (expression.kind) {
    case "constant":
    case "sizeof":
      return expression.value;
    case "default":
      return 0n;
    case "enumerator":
      return expression.enumerator.value;
    case "variable":
      return expression.variable.constant;
    case "macro":
      return constantOf(expression.macro.value);
    case "convert":
      return expression.conversion === "numeric" ? constantOf(expression.operand) : undefined;
    case "negate":
    case "complement":
    case "not": {
      const value = constantOf(expression.operand);
      if (value === undefined) return undefined;
      return expression.kind === "negate" ? -value : expression.kind === "complement" ? ~value : BigInt(!value);
    }
    case "conditional": {
      const [condition, whenTrue, whenFalse] = [expression.condition, expression.whenTrue, expression.whenFalse].map(
        constantOf,
      );
      if (condition === undefined || whenTrue === undefined || whenFalse === undefined) return undefined;
      return condition ? whenTrue : whenFalse;
    }
    case "arithmetic":
    case "compare":
    case "logical": {
      const a = constantOf(expression.left);
      const b = a === undefined ? undefined : constantOf(expression.right);
      if (a === undefined || b === undefined) return undefined;
      if (expression.kind === "logical") return expression.operator === "&&" ? a && b : a || b;
      if (expression.kind === "compare") return BigInt(holds(expression.operator, a, b));
      return typeof a === "bigint"
        ? integerResult(expression.operator, a, BigInt(b), type.bits)
        : floatingResult(expression.operator, a, Number(b));
    }
    default:
      return undefined;
  }
}

const known = new WeakMap<Expression, Constant | undefined>();

export function constantOf(expression: Expression): Constant | undefined {
  if (known.has(expression)) return known.get(expression);
  const type = numericOf(expression.type);
  const exact = type && evaluate(expression, type);
  const value = type && exact !== undefined ? convertConstant(exact, type) : undefined;
  known.set(expression, value);
  return value;
}
